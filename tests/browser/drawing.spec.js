// Figure 1, drawn from an empty canvas in three ways.
import { PHONE, attributes, button, centreOf, copyLink, drag, expect, expectValue, gameText, open, openToEdit, placeOf, test } from "./support.js";

// In the order that gives each its name.
const VERTICES = [
  ["Chance", 500, 0], ["Chance", 300, 0], ["Chance", 700, 0], ["Player 1", 220, 140], ["Player 1", 380, 140],
  ["Player 2", 620, 140], ["Player 1", 780, 140], ["Player 1", 140, 0], ["Player 1", 0, 0],
];
const EDGES = [
  ["v1", "v2", "0", "0.3"], ["v1", "v3"], ["v2", "v4", "0", "0.1"], ["v2", "v5"], ["v3", "v6", "0", "20%"], ["v3", "v7"],
  ["v4", "v4"], ["v5", "v5", "-1"], ["v6", "v3", "-1"], ["v6", "v6"], ["v7", "v7"], ["v8", "v2"], ["v8", "v9", "-1"], ["v9", "v8"],
];
const VALUES = { v1: "73/100", v2: "1/10", v3: "1", v4: "1", v5: "0", v6: "1", v7: "1", v8: "1/10", v9: "1/10" };

const tool = (page, name) => page.getByRole("group", { name: "Tools" }).getByRole("button", { name });
const labelOf = (page, from, to) => centreOf(page.getByRole("img", { name: `Edge from ${from} to ${to},` }).locator(".label"));

/** A loop goes out and comes back. */
async function pathOf(page, from, to) {
  const [start, end] = [await placeOf(page, from), await placeOf(page, to)];
  return from === to ? [start, { x: start.x, y: start.y + 60 }, start] : [start, end];
}

async function expectFigure1AndItsLink(page, browser) {
  await expectValue(page, "v1", "73/100");
  expect(await attributes(page, "value")).toEqual(VALUES);
  const link = await copyLink(page);
  const elsewhere = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await open(elsewhere, link);
  expect(await attributes(elsewhere, "value")).toEqual(VALUES);
  expect(await gameText(elsewhere)).toEqual(await gameText(page));
  await elsewhere.context().close();
}

test("by mouse", async ({ page, browser }) => {
  await open(page, "./#example=supplier");
  await button(page, "New").click();
  for (const [owner, x, y] of VERTICES) {
    await tool(page, owner).click();
    await page.mouse.click(60 + x, 330 + y);
  }
  for (const [from, to] of EDGES) await drag(page, ...(await pathOf(page, from, to)));
  for (const [from, to, payoff, probability] of EDGES.filter((edge) => edge[2])) {
    const { x, y } = await labelOf(page, from, to);
    await page.mouse.click(x, y);
    await page.keyboard.type(payoff);
    if (probability) await page.getByRole("textbox", { name: "Probability", exact: true }).fill(probability);
    await page.keyboard.press("Enter");
  }
  await expectFigure1AndItsLink(page, browser);
});

test("by keyboard alone", async ({ page, browser }) => {
  // With a racing clock, Yew pauses every update as it would on a slow machine, and the pause outlasts a key.
  await page.addInitScript(() => {
    const [now, later] = [Date.now, setTimeout];
    let ahead = 0;
    Date.now = () => now() + (ahead += 20);
    window.setTimeout = (act, delay, ...rest) => later(act, delay || 50, ...rest);
  });
  await open(page, "./#example=supplier");
  const { keyboard } = page;
  const answer = async (key, text) => {
    await keyboard.press(key);
    await keyboard.type(`${text}\n`);
  };
  await keyboard.press("Alt+n");
  for (const [owner] of VERTICES) await keyboard.press({ "Player 1": "Alt+c", "Player 2": "Alt+b", Chance: "Alt+d" }[owner]);
  for (const [from, to, payoff, probability] of EDGES) {
    await answer("Alt+g", from);
    await (from === to ? keyboard.press("Alt+l") : answer("Alt+e", to));
    if (!payoff) continue;
    await keyboard.type(payoff);
    if (probability) await keyboard.press("Tab").then(() => keyboard.type(probability));
    await keyboard.press("Enter");
  }
  await keyboard.press("Alt+y");
  await expectFigure1AndItsLink(page, browser);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  /** Moves each finger along its own list of points. */
  async function touch(page, ...fingers) {
    const devtools = await page.context().newCDPSession(page);
    const send = (type, touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    const between = (a, b, share) => ({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });
    await send("touchStart", fingers.map((path, id) => ({ ...path[0], id })));
    for (let leg = 1; leg < fingers[0].length; leg++) {
      for (const share of [0.3, 0.7, 1]) {
        await send("touchMove", fingers.map((path, id) => ({ ...between(path[leg - 1], path[leg], share), id })));
      }
    }
    await send("touchEnd", []);
    await devtools.detach();
  }

  test("by touch", async ({ page, browser }) => {
    await open(page, "./#example=supplier");
    await button(page, "File").tap();
    await button(page, "New game").tap();
    await page.getByRole("button", { name: "Lower the panel" }).tap();
    await touch(page, [{ x: 95, y: 480 }, { x: 150, y: 480 }], [{ x: 295, y: 480 }, { x: 240, y: 480 }]);
    await expect(page.locator("[data-vertex]")).toHaveCount(0);
    for (const [owner, x, y] of VERTICES) {
      await tool(page, owner).tap();
      await page.touchscreen.tap(26 + x * 0.43, 330 + y * 0.8);
    }
    const first = await page.locator('[data-vertex="v4"] .body').boundingBox();
    expect(first.width).toBeLessThan(26);
    for (const [from, to] of EDGES) await touch(page, await pathOf(page, from, to));
    for (const [from, to, payoff, probability] of EDGES.filter((edge) => edge[2])) {
      const { x, y } = await labelOf(page, from, to);
      await page.touchscreen.tap(x, y);
      await page.getByRole("textbox", { name: "Payoff", exact: true }).fill(payoff);
      if (probability) await page.getByRole("textbox", { name: "Probability", exact: true }).fill(probability);
      await button(page, "OK").tap();
    }
    await expectFigure1AndItsLink(page, browser);
  });

  test("every control is 44 pixels across, and within the screen", async ({ page }) => {
    await openToEdit(page, "./#example=fig1");
    const { x, y } = await placeOf(page, "v8");
    await page.touchscreen.tap(x + 3, y + 20);
    await expect(button(page, "Rename v8")).toBeVisible();
    const controls = page.locator(":is(.top-bar, .question-bar, .board, .tabs) :is(button, .switch):visible");
    const misfits = await controls.evaluateAll((all) =>
      all.filter((one) => {
        const { width, height, left, right } = one.getBoundingClientRect();
        return Math.min(width, height) < 43.5 || left < 0 || right > innerWidth;
      }).map((one) => one.outerHTML),
    );
    expect(misfits).toEqual([]);
  });
});
