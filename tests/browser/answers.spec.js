import { attributes, button, clickVertex, drag, expect, expectRegions, expectValue, linkTo, open, openGallery, openTab, placeOf, read, source, test, vertex } from "./support.js";

const FIGURE_1 = {
  v1: "positive", v2: "positive", v3: "almost-sure", v4: "sure", v5: "lost",
  v6: "almost-sure", v7: "sure", v8: "positive", v9: "positive",
};
const regionsShown = async (page) => [...new Set(Object.values(await attributes(page, "region")))];

async function pickObjective(page, name) {
  await page.locator(".objective .menu > button").click();
  await page.locator(".menu-list").getByRole("button", { name }).click();
}

/** Selects `old` in the Text tab and types over it. */
async function retype(page, old, typed) {
  await source(page).evaluate((area, old) => {
    area.focus();
    area.setSelectionRange(area.value.indexOf(old), area.value.indexOf(old) + old.length);
  }, old);
  await page.keyboard.type(typed);
}

test("a longer window changes the colours", async ({ page }) => {
  await open(page, "./#example=supplier");
  await expectValue(page, "bid", "3/5");
  await expect(vertex(page, "mill")).toHaveAttribute("data-region", "lost");
  await button(page, "Longer window").click();
  await expectValue(page, "bid", "1");
  await expect(vertex(page, "mill")).toHaveAttribute("data-region", "sure");
});

test("Figure 1 is solved again as its text is typed", async ({ page }) => {
  await open(page, "./#example=fig1");
  await expectRegions(page, FIGURE_1);
  await expectValue(page, "v1", "73/100");
  await openTab(page, "Text");
  await retype(page, "v5 -> v5 -1", "v5 -> v5 0");
  await expectRegions(page, { ...FIGURE_1, v2: "sure", v5: "sure", v8: "sure", v9: "sure", v1: "almost-sure" });
});

test("Figure 4 goes from won to lost with a window of 3", async ({ page }) => {
  await open(page, "./#example=fig4");
  expect(await regionsShown(page)).toEqual(["sure"]);
  await button(page, "Shorter window").click();
  await expect.poll(() => regionsShown(page)).toEqual(["lost"]);
});

test("every figure of the gallery opens with the answer that is expected of it", async ({ page }) => {
  const rows = read("tests/data/expected.jsonl").trim().split("\n").map((line) => JSON.parse(line));
  await open(page, "./#example=fig1");
  for (const name of ["2a", "2b", "3", "4", "5", "6", "7", "10", "11", "1"]) {
    const text = read(`www/games/fig${name}.game`);
    const setting = (key) => new RegExp(`^${key}: (.*)$`, "m").exec(text)?.[1];
    const isAsked = (row) => row.objective === setting("objective") && String(row.window) === String(setting("window"));
    const { vertices } = rows.find((row) => row.file === `paper/fig${name}.game` && isAsked(row));
    await openGallery(page, "The paper’s figures");
    await page.getByRole("button", { name: new RegExp(`^Figure ${name}\\b`) }).click();
    const values = Object.fromEntries(Object.entries(vertices).map(([vertex, { value }]) => [vertex, value]));
    await expect.poll(() => attributes(page, "value")).toEqual(values);
    await expect(page).toHaveURL(new RegExp(`#example=fig${name}$`));
  }
});

test("an error shows at its line, and the last drawing stays, out of date", async ({ page }) => {
  await open(page, "./#example=fig1");
  await openTab(page, "Text");
  await retype(page, "v9 -> v8 0", "v9 -> v88 0");
  const line = (await source(page).inputValue()).split("\n").indexOf("v9 -> v88 0") + 1;
  await expect(page.locator(".diagnostics")).toContainText(new RegExp(`Line ${line}: .*v88`));
  await expect(page.locator(`.error-line[data-line="${line}"]`).first()).toBeVisible();
  await expect(page.getByText("Out of date")).toBeVisible();
  await expect(page.locator("[data-vertex]")).toHaveCount(9);
  expect(await regionsShown(page)).toEqual([null]);
  await retype(page, "v88", "v8");
  await expectRegions(page, FIGURE_1);
});

test("the objective, the target, the threshold and chance's side change the values", async ({ page }) => {
  await open(page, "./#example=fig1");
  await page.getByRole("textbox", { name: "Threshold" }).fill("-1/2");
  await expectValue(page, "v9", "1");
  await expectValue(page, "v2", "1/10");
  await pickObjective(page, "to reach the target");
  await expectValue(page, "v1", "0");
  await button(page, "Edit").click();
  await clickVertex(page, "v5");
  await button(page, "Target").click();
  await expect(vertex(page, "v5").locator(".target")).toBeVisible();
  await expectValue(page, "v1", "27/100");
  await page.getByRole("switch", { name: "Player 2 plays chance" }).click();
  await expectValue(page, "v1", "0");
  await expectValue(page, "v5", "1");
});

test("a window that is no window is refused with its reason", async ({ page }) => {
  await open(page, "./#example=fig1");
  const window = page.getByRole("textbox", { name: "Window" });
  for (const [typed, reason] of [["0", /at least 1|whole/], ["1e999999999", /limit/], ["2000000", /limit of 1,000,000 steps/]]) {
    await window.fill(typed);
    await expect(page.locator(".field-error")).toContainText(reason);
  }
  await window.blur();
  await expect(window).toHaveValue("2");
});

test("a vertex is explained, and compared with a probability", async ({ page }) => {
  await open(page, "./#example=fig1");
  await clickVertex(page, "v2");
  await expect(page.locator(".claims")).toContainText("0.1 × 1 + 0.9 × 0 = 1/10.");
  await button(page, "More about the value").click();
  const bound = page.getByRole("textbox", { name: "A probability to reach" });
  await bound.fill("10%");
  await expect(page.locator(".reaches")).toHaveText("Yes");
  await bound.fill("0.100000000000000000001");
  await expect(page.locator(".reaches")).toHaveText("No");
});

test("a value just short of 1 is shortened, never to 1, and is whole a click away", async ({ page }) => {
  await open(page, linkTo("player1: good bad\nrandom: coin\ngood -> good\nbad -> bad -1\ncoin -> bad p=1e-12\ncoin -> good"));
  await expect(vertex(page, "coin").locator(".badge")).toHaveText("> 0.9999");
  await clickVertex(page, "coin");
  await expect(page.locator(".exact")).toContainText("999999999999/1000000000000");
});

test("a large model shows proved bounds, and its long fractions only when they are asked for", async ({ page }) => {
  await open(page, "./#example=fig1");
  const model = read("benches/models/field.prism").replace("int N;", "int N = 48;");
  await page.locator("input[type=file]").first().setInputFiles({ name: "field.prism", mimeType: "text/plain", buffer: Buffer.from(model) });
  await page.getByRole("combobox", { name: "Target" }).selectOption({ label: "home" });

  await expect(page.locator(".verdict")).toContainText(/probability 0\.\d{6} ± 0\.000001, proved\./, { timeout: 30_000 });
  const start = vertex(page, "s0");
  const [lower, upper] = [Number(await start.getAttribute("data-lower")), Number(await start.getAttribute("data-upper"))];
  await expect(start).not.toHaveAttribute("data-value");
  await button(page, "Proved bounds").click();
  await expect(page.locator(".conditions li")).toHaveCount(5);

  await button(page, "Find the exact fractions").click();
  await expect(page.locator(".exact .cut")).toHaveText(/^\d{500,}\/\d{500,}$/, { timeout: 60_000 });
  await expect(start).not.toHaveAttribute("data-lower");
  const [numerator, denominator] = (await start.getAttribute("data-value")).split("/").map(BigInt);
  const value = Number((numerator * 10n ** 15n) / denominator) / 1e15;
  expect(lower > 0 && lower <= value && value <= upper && upper <= lower * (1 + 1e-6)).toBe(true);
  await button(page, "Hide the fraction").click();
  await expect(page.locator(".exact")).toHaveText(/^The value is ≈ 0\.\d{12}\. Show the exact fraction$/);
});

test("the certificate shows its classes and their boundary", async ({ page }) => {
  await open(page, "./#example=fig1");
  await button(page, "Exact, and checked").click();
  await expect(page.locator(".classes tbody th")).toHaveText(["1", "73/100", "1/10", "0"]);
  const boundary = await page.locator(".vertex.boundary").evaluateAll((all) => all.map((one) => one.dataset.vertex));
  expect(boundary).toEqual(["v1", "v2"]);
  await expect(page.locator(".conditions li")).toHaveCount(5);
  await button(page, "Back to the answer").click();
  await expect(page.locator(".vertex.boundary")).toHaveCount(0);
});

test("the chart names the least window, and its bars set the question", async ({ page }) => {
  await open(page, "./#example=fig4");
  await button(page, "More about the value").click();
  await expect(page.locator(".chart-note")).toContainText("The least window that reaches the bounded value, 1, is 4 steps.");
  await button(page, "Window 3: 0").click();
  await expectValue(page, "u0", "0");
  await button(page, "Any bounded window: 1").click();
  await expectValue(page, "u0", "1");
  await expect(page.locator(".objective")).toContainText("BWMP");
  await page.goto(linkTo(read("tests/data/traps/patient-window.game")));
  await expect(page.locator(".chart-note")).toContainText("No window of up to 1,024 steps reaches");
});

test("hidden answers leave no trace until they are revealed", async ({ page }) => {
  await open(page, "./#example=fig1");
  await button(page, "Hide answers").click();
  await expect(page.locator("[data-region], [data-value], .badge, .chart, .vertex.sure, .edge.marked, .overlaid, .reason, .memory")).toHaveCount(0);
  expect(await page.locator("main").innerHTML()).not.toContain("73/100");
  await button(page, "Reveal the answers").click();
  await expectRegions(page, FIGURE_1);
});

test("the canvas pans, zooms and fits", async ({ page }) => {
  await open(page, "./#example=fig1");
  const width = async () => (await placeOf(page, "v3")).x - (await placeOf(page, "v9")).x;
  const [home, fitted] = [await placeOf(page, "v1"), await width()];
  await page.getByRole("application").focus();
  await page.keyboard.down("Space");
  await drag(page, { x: 500, y: 240 }, { x: 440, y: 270 });
  await page.keyboard.up("Space");
  const panned = await placeOf(page, "v1");
  expect([panned.x - home.x, panned.y - home.y].map(Math.round)).toEqual([-60, 30]);
  await button(page, "Zoom in").click();
  await expect.poll(width).toBeCloseTo(fitted * 1.25, 0);
  await button(page, "Fit").click();
  await expect.poll(() => placeOf(page, "v1")).toEqual(home);
});
