// Large games, long work, and things going wrong.
import { button, expect, expectValue, gameText, linkTo, open, openTab, source, test, vertex } from "./support.js";

const range = (count) => Array.from({ length: count }, (_, index) => index);
/** Every row of Algorithm 3 changes at every vertex, a million times over. */
const SLOW = [
  "window: 1000000\nplayer1: debt\ndebt -> v0 -999999e100\nv0 -> debt",
  ...range(300).map((v) => `player1: v${v}\nv${v} -> v${(v + 1) % 300} 1e100\nat v${v} ${(v % 20) * 120} ${Math.floor(v / 20) * 120}`),
].join("\n");
/** Too much work for the page's own thread, and soon done in a worker. */
const MIDDLING = SLOW.replace("window: 1000000", "window: 4000").replace("-999999", "-3999").replaceAll("e100", "");

const openText = (page, text) => page.locator("input[type=file]").first().setInputFiles({ name: "large.game", mimeType: "text/plain", buffer: Buffer.from(text) });

test("a path of 100,000 vertices is solved, searched and drawn in part", async ({ page }) => {
  const last = 99_999;
  const path = range(last).map((v) => `${["player1", "player2", "random"][v % 3]}: v${v}\nv${v} -> v${v + 1} -1`);
  await open(page, "./#example=supplier");
  await openText(page, `${path.join("\n")}\nrandom: v${last}\nplayer1: good bad\nv${last} -> good p=1/3\nv${last} -> bad\ngood -> good\nbad -> bad -1\n`);
  await expect(vertex(page, "v0")).toHaveAttribute("data-value", "1/3", { timeout: 120_000 });
  await expect(page.locator(".hint")).toContainText("100,002 vertices is too large to draw");
  await page.getByRole("searchbox", { name: "Find a vertex" }).fill("v99999");
  await button(page, "v99999").click();
  await expectValue(page, "good", "1");
  await expect(page.locator("[data-vertex]")).toHaveCount(4);
});

test("long work shows progress, can be stopped, and gives way to a newer edit", async ({ page }) => {
  await page.goto(linkTo(SLOW));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.locator("[data-region]")).toHaveCount(0);
  await button(page, "Stop").click();
  await expect(page.getByText("Stopped.")).toBeVisible();
  await button(page, "Try again").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.getByRole("textbox", { name: "Window" }).fill("2");
  await expectValue(page, "v0", "1");
});

test("past the unfolding limit, what is known shows and the rest is unknown", async ({ page }) => {
  const steps = range(24).map((v) => `random: c${v} d${v}\nc${v} -> c${v + 1} ${-(2 ** v)}\nc${v} -> d${v} -1\nd${v} -> c${v + 1} 0`);
  const text = `objective: good-window\nwindow: 60\n${steps.join("\n")}\nrandom: c24\nplayer1: good bad\nc24 -> good ${2 ** 23}\nc24 -> bad -1\ngood -> good\nbad -> bad -1`;
  await page.goto(linkTo(text));
  await expect(page.locator(".status")).toContainText(/limit of [\d,]+ states in an unfolded game/, { timeout: 120_000 });
  await expect(vertex(page, "good")).toHaveAttribute("data-region", "sure");
  await expect(vertex(page, "c0")).toHaveAttribute("data-region", "unknown");
  await expect(vertex(page, "c0")).not.toHaveAttribute("data-value");
});

test("a number past its limit is refused at its line", async ({ page }) => {
  await open(page, "./#example=supplier");
  await openTab(page, "Text");
  await source(page).fill("player1: a\na -> a 1e999999999");
  await expect(page.locator(".diagnostics")).toContainText(/Line 2: .*limit of 999 for the size of an exponent/);
});

test("a worker that fails to load is reported, and tried again", async ({ page, context, faults }) => {
  await context.route("**/start-worker.js", (route) => route.abort());
  await page.goto(linkTo(MIDDLING));
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(vertex(page, "v1")).toBeVisible();
  await context.unroute("**/start-worker.js");
  await button(page, "Try again").click();
  await expectValue(page, "v1", "1");
  faults.length = 0;
});

// Each of these breaks something in the workers that the solver relies on.
for (const [fault, sabotage, cause] of [
  ["throws", () => { Date.now = () => { throw new Error("sabotage"); }; }, /stopped because it failed/],
  ["runs out of memory", () => { Date.now = () => { throw new WebAssembly.RuntimeError("unreachable"); }; }, /ran out of memory/],
]) {
  test(`a worker that ${fault} is reported and replaced, with the game intact`, async ({ page, faults }) => {
    await open(page, linkTo(MIDDLING));
    await expect(page.locator(".chart-note")).toContainText("A window of 1 step gives");
    await Promise.all(page.workers().map((worker) => worker.evaluate(sabotage)));
    await button(page, "Longer window").click();
    await expect(page.locator(".status")).toContainText(cause);
    await expect(page.locator("[data-region]")).toHaveCount(0);
    await expect(async () => {
      if (await page.locator(".status").getByRole("button", { name: "Try again" }).isVisible()) await page.locator(".status button").click();
      await expect(vertex(page, "v1")).toHaveAttribute("data-value", "1", { timeout: 10_000 });
    }).toPass();
    expect(await gameText(page)).toContain("window: 4001");
    faults.length = 0;
  });
}

test("if the page panics, a plain message offers the game", async ({ page, faults }) => {
  const text = "player1: <b>\n# precious\n";
  await open(page, "./#example=supplier");
  await openTab(page, "Text");
  await source(page).fill(text);
  // Yew panics when the browser refuses it an element.
  await page.evaluate(() => {
    for (const [owner, name] of [[document, "createElement"], [Node.prototype, "cloneNode"]]) {
      const real = owner[name];
      owner[name] = function (...parts) {
        if (String(this.localName ?? parts[0]) === "dialog") throw new Error("sabotage");
        return real.apply(this, parts);
      };
    }
  });
  await button(page, "File").click();
  await button(page, "Help and shortcuts").click();
  await expect(page.getByRole("heading", { name: "Casement has stopped" })).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Your game" })).toHaveValue(text);
  faults.length = 0;
});

for (const seed of [1, 2]) {
  test(`random clicks and keys leave a game that loads (seed ${seed})`, async ({ page }) => {
    let state = seed * 7919;
    const random = (below) => (state = (state * 48271) % 2147483647) % below;
    const pick = (list) => list[random(list.length)];
    const KEYS = [..."cbdelstyaofgh1-3/.,pr", "Enter", "Enter", "Escape", "Escape", "Delete", "Tab", "ArrowLeft", "ArrowRight", "ArrowDown", "Shift+ArrowUp", "Shift+D", "Alt+e", "Alt+c", "Control+d", "Control+z", "Control+y", "Control+a", "Control+c", "Control+v"];
    const anywhere = () => ({ x: random(1280), y: random(800) });
    const figure = async () => {
      const boxes = await page.locator(".body, .label, main button").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
      const box = pick(boxes.filter(({ width, x, y }) => width > 0 && x > 0 && x < 1270 && y > 0 && y < 790));
      return box ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : anywhere();
    };
    page.on("filechooser", () => {});
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await open(page, "./#example=supplier");
    await button(page, "Edit").click();
    for (let turn = 0; turn < 300; turn++) {
      const kind = random(10);
      if (kind < 4) {
        await page.keyboard.press(pick(KEYS));
        continue;
      }
      const [from, to] = [await pick([figure, figure, anywhere])(), await pick([figure, anywhere])()];
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      if (kind > 7) await page.mouse.move(to.x, to.y, { steps: 2 });
      await page.mouse.up();
    }
    for (const key of ["Escape", "Escape", "Escape"]) await page.keyboard.press(key);
    const text = await gameText(page);
    // A step's game lives in the address, which takes up to a beat to follow.
    if (await page.getByRole("tab", { name: "Lesson" }).isVisible()) await page.waitForTimeout(1000);
    await page.reload();
    // The default example stands in for an exercise until that is made again.
    await expect(page.getByRole("tab", { name: "Text" })).toBeVisible();
    await expect(page.getByRole("group", { name: "The next exercise" })).toBeHidden();
    expect(await gameText(page)).toBe(text);
  });
}
