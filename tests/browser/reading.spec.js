// A link or an example on a laptop, before and after Edit.
import { controlsInView, expectClearGame } from "./layout.js";
import { button, centreOf, clickVertex, drag, expect, expectValue, open, openTab, placeOf, test } from "./support.js";

test("a figure has about 25 controls around it", async ({ page }) => {
  await open(page, "./#example=fig1");
  await expect(page.locator(".pending")).toHaveCount(0);
  const { frame, tab } = await controlsInView(page);
  expect(frame).toHaveLength(21);
  expect(tab.length, tab.join(", ")).toBeLessThanOrEqual(7);
  await expect(page.getByRole("link", { name: "Manual" })).toHaveAttribute("href", "manual/index.html");
});

test("while reading, a drag pans and a payoff can still be changed", async ({ page }) => {
  await open(page, "./#example=fig1");
  const [v1, v3] = [await placeOf(page, "v1"), await placeOf(page, "v3")];
  await drag(page, v1, { x: v1.x, y: v1.y + 60 });
  await expect.poll(async () => (await placeOf(page, "v3")).y).toBeCloseTo(v3.y + 60, -1);
  await expect(button(page, "Undo")).toBeDisabled();

  const { x, y } = await centreOf(page.getByRole("img", { name: "Edge from v5 to v5," }).locator(".label"));
  await page.mouse.click(x, y);
  await page.keyboard.type("0\n");
  await expectValue(page, "v2", "1");
  await expect(page.getByRole("group", { name: "Tools" })).toHaveCount(0);
});

test("nothing covers the game in a short window, and selecting does not move it", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 620 });
  await open(page, "./#example=supplier");
  await button(page, "Edit").click();
  await expect(page.getByRole("group", { name: "Tools" })).toBeVisible();
  await expectClearGame(page, "the tools");
  const before = await placeOf(page, "mill");
  await clickVertex(page, "mill");
  await expect(button(page, "Rename mill")).toBeVisible();
  expect(await placeOf(page, "mill")).toEqual(before);

  await button(page, "Edit").click();
  await openTab(page, "Play");
  await expect(page.locator(".timeline")).toBeVisible();
  await expectClearGame(page, "a play");
});
