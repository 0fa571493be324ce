import { PHONE, button, clickVertex, expect, expectAccessible, linkTo, open, placeOf, test } from "./support.js";

const edge = (page, from, to) => page.locator(`[aria-label^="Edge from ${from} to ${to},"]`);
const move = (page, from, to) => page.getByRole("img", { name: new RegExp(`^From ${from} to ${to}: Player .’s optimal move`) });
const stroke = (figure) => figure.locator(".line").evaluate((line) => getComputedStyle(line).stroke);

test("a selected vertex has its reason drawn, and a click replays it", async ({ page }) => {
  await open(page, "./#example=fig1");
  await expect(move(page, "v8", "v2")).toHaveClass(/hers/);
  const colours = await Promise.all([move(page, "v8", "v2"), move(page, "v6", "v3"), edge(page, "v8", "v9")].map(stroke));
  expect(new Set(colours).size).toBe(3);
  await button(page, "Memory and other moves").click();
  await page.locator(".memory").scrollIntoViewIfNeeded();
  await clickVertex(page, "v3");
  await expect(page.locator(".edge-note.pin")).toHaveCount(3);
  await expect(page.locator(".claims li").first()).toBeInViewport();
  await expect(edge(page, "v8", "v2")).toHaveCSS("stroke-opacity", "0.3");
  await expect(move(page, "v8", "v2").locator("..")).toHaveCSS("opacity", "0.3");
  await expect(page.locator(".sum-plot")).toContainText("1 short");
  await button(page, "Replay this").click();
  await expect(page.locator(".token")).toHaveAttribute("data-at", "v7");
});

test("the keyboard reaches a move's cost and the window that closes too late, and a screen reader is told", async ({ page }) => {
  await open(page, "./#example=fig3");
  await page.keyboard.press("/");
  await page.keyboard.press("Alt+g");
  await page.keyboard.type("v\n");
  const told = page.locator(".reason [aria-live]");
  await expect(told).toContainText("in state B");
  await expect(edge(page, "v", "v4")).toHaveAttribute("aria-label", /Player 1’s optimal move in state B/);
  await page.keyboard.press("Alt+o");
  await expect(told).toContainText("it will not do every time");
  await button(page, "More about the value").press("Enter");
  await button(page, "Window 3: 0").press("Enter");
  await expect(told).toContainText("one step too late");
  await expect(page.getByRole("img", { name: /add up to −4: overruns.*too late/ })).toBeVisible();
});

test("the smallest machine is labelled, and the construction is a click away", async ({ page }) => {
  await open(page, "./#example=fig3");
  await button(page, "Memory and other moves").click();
  await expect(page.locator(".memory")).toContainText("2 states, the fewest possible; the construction uses 4");
  await expect(page.locator(".diagram .state text")).toHaveText(["A", "B"]);
  await button(page, "Enlarge").click();
  await expect(page.locator("dialog .diagram")).toHaveAttribute("aria-label", /From A to A: v\/v1, .*u1\/u2.*From A to B: u2\/v\./);
  await page.keyboard.press("Escape");
  await button(page, "Show the paper’s construction for Player 1").click();
  await expect(page.locator(".machine .diagram .state")).toHaveCount(4);
});

test("a folded list opens in place, and keeps the keyboard", async ({ page }) => {
  const names = ["a", "b", "c", "d", "e", "f", "g"];
  const ring = names.map((name, at) => `${name} -> ${names[(at + 1) % names.length]}`).join("\n");
  await open(page, linkTo(`player1: ${names.join(" ")}\n${ring}`));
  const claim = page.locator(".claims li");
  await expect(claim).toContainText("among a, b, c, d, e and 2 more");
  await button(page, "2 more").press("Enter");
  await expect(claim).toContainText("among a, b, c, d, e, f and g");
  await expect(claim.locator(".fold")).toBeFocused();
});

test.describe("on a phone, in the dark", () => {
  test.use({ ...PHONE, colorScheme: "dark" });

  test("a tap draws an accessible reason that fits", async ({ page }) => {
    await open(page, "./#example=fig3");
    const { x, y } = await placeOf(page, "v");
    await page.touchscreen.tap(x, y);
    await expect(page.locator(".glow.closing-band")).toHaveCount(4);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});
