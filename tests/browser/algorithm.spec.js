import { PHONE, button, expect, expectAccessible, expectValue, linkTo, open, openTab, source, test, vertex } from "./support.js";

const narration = (page) => page.locator(".algorithm .narration");
const position = (page) => page.getByRole("slider", { name: "Position in the trace" });
const calls = (page) => page.locator(".call strong");
const marked = (page, selector) => page.locator(`.vertex${selector}`).evaluateAll((all) => all.map((one) => one.dataset.vertex).sort());

async function trace(page, address, routine) {
  await open(page, address);
  await openTab(page, "Algorithm");
  if (routine) await page.getByLabel("What to compute").selectOption({ label: routine });
  await expect(position(page)).toHaveValue("1");
}

async function stepUntil(page, locator) {
  while (!(await locator.count())) {
    await expect(button(page, "Last")).toBeEnabled();
    await page.keyboard.press(">");
  }
}

test("steps into, out of and over calls, and ends in the sure region", async ({ page }) => {
  await trace(page, "./#example=fig1");
  await expect(calls(page)).toHaveText(["SureWin(G)"]);
  await stepUntil(page, page.locator(".trace-table"));
  await expect(calls(page)).toHaveText(["SureWin(G)", "DirectWin(G)", "GoodWin(G)"]);
  await expect(page.locator(".lines [aria-current]")).toHaveCount(1);
  await button(page, "Out").click();
  await expect(calls(page)).toHaveText(["SureWin(G)", "DirectWin(G)"]);

  await button(page, "First").click();
  await button(page, "Step").click();
  const calling = await narration(page).textContent();
  await button(page, "Step").click();
  await expect(position(page)).toHaveValue("3");
  await expect(calls(page)).toHaveCount(1);
  await page.keyboard.press(",");
  await expect(narration(page)).toHaveText(calling);
  await button(page, "Into").click();
  await expect(calls(page)).toHaveText(["SureWin(G)", "DirectWin(G)"]);
  await expect(position(page)).toHaveAttribute("aria-valuetext", /^inside 2 of/);

  await button(page, "Last").click();
  await expect.poll(() => marked(page, ".set-won")).toEqual(["v4", "v7"]);
  await button(page, "Back").click();
  await expect.poll(() => marked(page, ".dimmed")).toEqual(["v4", "v7"]);
});

test("table C fills in a row at a time", async ({ page }) => {
  await trace(page, linkTo("player1: a b\na -> b -2\nb -> a 3"), "Closing the first window (Algorithm 3)");
  await stepUntil(page, page.locator(".trace-table tbody tr:nth-child(2)"));
  await expect(page.locator(".trace-table tbody tr:last-child td")).toHaveText(["−2", "3"]);
  await button(page, "Step").click();
  await expect(page.locator(".trace-table tbody tr:last-child td")).toHaveText(["1", "3"]);
  await expect(vertex(page, "a").locator(".badge")).toHaveText("1");
});

test("an attractor grows round by round, along lit edges", async ({ page }) => {
  const game = "player1: a b goal\na -> b -1\nb -> goal -1\ngoal -> goal";
  await trace(page, linkTo(game));
  await stepUntil(page, page.locator(".vertex.set-drawn"));
  await expect(vertex(page, "b").locator(".badge")).toHaveText("round 1");
  await expect(page.locator(".edge.lit")).toHaveCount(1);
  await button(page, "Step").click();
  await expect(vertex(page, "a").locator(".badge")).toHaveText("round 2");
  await expect(page.locator(".edge.lit")).toHaveCount(2);
});

test("the values and the peaks can be traced", async ({ page }) => {
  await trace(page, "./#example=fig1", "The values");
  await page.keyboard.press("Shift+R");
  await expect(vertex(page, "v1").locator(".badge")).toHaveText("73/100");
  await trace(page, linkTo("objective: bounded\nplayer1: a b\na -> b -2\nb -> a 3"), "The peaks");
  await button(page, "Last").click();
  await expect(page.locator(".trace-table tbody tr:last-child td")).toHaveText(["∞", "∞"]);
});

test("another tab keeps the place, and an edit starts again", async ({ page }) => {
  await trace(page, "./#example=fig1");
  await position(page).fill("5");
  await openTab(page, "Answer");
  await expectValue(page, "v1", "73/100");
  await expect(page.locator(".vertex.dimmed, .vertex[class*=set-]")).toHaveCount(0);
  await openTab(page, "Algorithm");
  await expect(position(page)).toHaveValue("5");
  await openTab(page, "Text");
  await source(page).fill("player1: a\na -> a");
  await openTab(page, "Algorithm");
  await expect(position(page)).toHaveValue("1");
  await openTab(page, "Text");
  await source(page).fill("player1: a");
  await openTab(page, "Algorithm");
  await expect(page.getByText("need a whole game")).toBeVisible();
});

test("a long trace stops at its limit and says so", async ({ page }) => {
  await trace(page, linkTo("window: 1000000\nplayer1: a b\na -> b -900000\nb -> b 1"));
  await expect(page.getByText("This trace stops before the algorithm ends")).toContainText("past the limit");
  await button(page, "Last").click();
  await expect(narration(page)).toContainText("limit");
});

for (const [name, options] of [["light", {}], ["dark, on a phone", { ...PHONE, colorScheme: "dark" }]]) {
  test.describe(name, () => {
    test.use(options);
    test("the tab is accessible", async ({ page }) => {
      await trace(page, "./#example=fig1");
      await stepUntil(page, page.locator(".trace-table td", { hasText: "−" }));
      await expectAccessible(page);
    });
  });
}
