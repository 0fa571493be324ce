import { attributes, button, centreOf, clickVertex, drag, expect, expectAccessible, expectValue, gameText, linkTo, openGallery, openTab, openToEdit, placeOf, source, test, vertex } from "./support.js";

const GAME = `# Mine
player1: a   # hers
player2: b
random: c

a -> b -1  # a debt
b -> a 1
b -> c
c -> a
c -> c

at a 0 0
at b 200 0
at c 400 0
`;
const edge = (page, from, to) => page.getByRole("img", { name: `Edge from ${from} to ${to},` });
const offset = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });
const expectText = (page, text) => expect(source(page)).toHaveValue(text);

test.beforeEach(async ({ page }) => {
  await openToEdit(page, linkTo(GAME));
  await openTab(page, "Text");
});

test("a drag snaps, keeps the text's comments, and is one step", async ({ page }) => {
  const [a, b] = [await placeOf(page, "a"), await placeOf(page, "b")];
  const zoom = (b.x - a.x) / 200;
  await drag(page, b, offset(b, 30, 50), offset(b, 43 * zoom, 97 * zoom));
  await expectText(page, GAME.replace("at b 200 0", "at b 240 100"));
  await page.keyboard.press("Control+z");
  await expectText(page, GAME);
  await expect(button(page, "Undo")).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await expectText(page, /at b 240 100/);
});

test("edges come from the ring, from a drop on a vertex, and with a new vertex in empty space", async ({ page }) => {
  const [a, c] = [await placeOf(page, "a"), await placeOf(page, "c")];
  await drag(page, a, offset(c, 0, 120), c);
  await expectText(page, /a -> c/);
  await expectText(page, /at a 0 0/);
  const radius = (await vertex(page, "a").locator(".body").boundingBox()).width / 2;
  await drag(page, offset(a, 0, radius + 10), offset(a, 0, 170));
  await expectText(page, /a -> v1/);
  await expect(vertex(page, "v1").locator(".problem-mark")).toBeVisible();
  await expect(page.locator("[data-region], .vertex.sure")).toHaveCount(0);
  await page.getByRole("group", { name: "Problems" }).getByRole("button").first().click();
  await expectValue(page, "v1", "1");
});

test("an edge bends and a loop turns", async ({ page }) => {
  const middle = await centreOf(edge(page, "b", "c").locator(".label"));
  await drag(page, middle, offset(middle, 0, 70));
  await expectText(page, /b -> c.* bend=-\d+/);
  await drag(page, await centreOf(edge(page, "c", "c").locator(".label")), offset(await placeOf(page, "c"), 0, 100));
  await expectText(page, /c -> c.* angle=(270|-90)/);
  await button(page, "Reset curve").click();
  await expect(source(page)).not.toHaveValue(/angle/);
});

test("probabilities that miss 1 are marked, and fixed in a click", async ({ page }) => {
  await source(page).fill(GAME.replace("c -> a", "c -> a p=0.5").replace("c -> c", "c -> c p=0.25"));
  await expect(vertex(page, "c").locator(".problem-mark")).toBeVisible();
  const problems = page.getByRole("group", { name: "Problems" });
  await expect(problems).toContainText("add up to 0.75");
  await problems.getByRole("button").first().click();
  await expect(vertex(page, "c")).toHaveAttribute("data-region");
});

test("a new edge of a chance vertex shares what is left", async ({ page }) => {
  await drag(page, await placeOf(page, "c"), await placeOf(page, "b"));
  await expect(edge(page, "c", "b")).toHaveAccessibleName(/probability 1\/3/);
  await expect(edge(page, "c", "a")).toHaveAccessibleName(/probability 1\/3/);
});

test("several vertices are selected, copied, pasted and deleted", async ({ page }) => {
  const [a, b] = [await placeOf(page, "a"), await placeOf(page, "b")];
  await drag(page, offset(a, -60, -110), offset(b, 60, 110));
  await expect(page.locator(".selection-bar")).toContainText("2 vertices");
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await expect(page.locator("[data-vertex]")).toHaveCount(5);
  await expect(page.locator(".edge")).toHaveCount(7);
  await page.keyboard.press("Delete");
  await expect.poll(async () => Object.keys(await attributes(page, "region"))).toEqual(["a", "b", "c"]);
});

test("typing renames the selected vertex, and Ctrl+D duplicates it", async ({ page }) => {
  await clickVertex(page, "b");
  await page.keyboard.type("north\n");
  await expectText(page, /north -> a 1/);
  await page.keyboard.press("Control+d");
  await expect(page.locator("[data-vertex]")).toHaveCount(4);
});

test("what is pasted comes into view", async ({ page }) => {
  await page.goto("about:blank");
  await openToEdit(page, "./#example=fig1");
  await page.keyboard.down("Shift");
  await drag(page, offset(await placeOf(page, "v3"), -110, -70), offset(await placeOf(page, "v7"), 45, 30));
  await page.keyboard.up("Shift");
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await expect(page.locator("[data-vertex]")).toHaveCount(12);
  for (const body of await page.locator(".vertex .body").all()) await expect(body).toBeInViewport({ ratio: 1 });
});

test("probabilities that go with a change of owner are told of", async ({ page }) => {
  await page.goto("about:blank");
  await openToEdit(page, "./#example=fig1");
  await clickVertex(page, "v2");
  await page.keyboard.press("Alt+Shift+B");
  await expect(page.getByText("Undo brings them back")).toBeVisible();
  await button(page, "Undo").click();
  await expectValue(page, "v1", "73/100");
});

test("owner and start change by button and by key", async ({ page }) => {
  await clickVertex(page, "b");
  await button(page, "Give to Chance").click();
  await button(page, "Start").click();
  await expect(vertex(page, "b")).toHaveAccessibleName(/^b, Chance. Start/);
  await page.keyboard.press("/");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Alt+Shift+B");
  await page.keyboard.press("Alt+s");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(vertex(page, "a")).toHaveAccessibleName(/^a, Player 2. Start/);
  await expectText(page, /at a 0 20/);
});

test("a name stays text, a taken one is refused, and Backspace in a field deletes no vertex", async ({ page }) => {
  const name = "<b>é & ü</b>";
  const { x, y } = await placeOf(page, "a");
  await page.mouse.dblclick(x, y);
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("b\n");
  await expect(page.locator(".prompt-error")).toHaveText("There is already a vertex named b.");
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await page.keyboard.press("Enter");
  await expect(vertex(page, name).locator(".vertex-name")).toHaveText(name);
  await page.getByRole("textbox", { name: "Threshold" }).press("Backspace");
  await page.getByRole("textbox", { name: "Title" }).fill(name);
  await openTab(page, "Answer");
  await expect(page.locator(".verdict")).toContainText(name);
  await expect(page.locator("[data-vertex]")).toHaveCount(3);
  await expect(page.locator("b")).toHaveCount(0);
  await page.reload();
  await expectValue(page, name, "0");
});

test("a title is typed with its spaces", async ({ page }) => {
  await page.getByRole("textbox", { name: "Title" }).pressSequentially("My own game");
  await expectText(page, /^title: My own game$/m);
});

test("undo covers typing and Tidy, and waits for a game that was left", async ({ page }) => {
  await source(page).press("Control+End");
  await page.keyboard.type("# typed");
  const steps = [GAME, `${GAME}# typed`];
  await button(page, "Tidy").click();
  await expect(source(page)).not.toHaveValue(steps[1]);
  const tidied = await gameText(page);
  await button(page, "New").click();
  await expect(button(page, "Undo")).toBeDisabled();
  await openGallery(page, "The paper’s figures");
  await button(page, "Figure 7 Why Player 2 resets").click();
  await expectText(page, /Figure 7/);
  await expect(button(page, "Undo")).toBeDisabled();
  for (const text of ["", tidied]) {
    await page.goBack();
    await expectText(page, text);
  }
  await button(page, "Undo").click();
  await expectText(page, steps[1]);
  // A slow machine may have paused long enough to split the typing into steps.
  while (await button(page, "Undo").isEnabled()) await source(page).press("Control+z");
  await expectText(page, GAME);
});

test("a screen reader hears each vertex with its owner, edges and answer", async ({ page }) => {
  await page.goto("./#example=fig1");
  await expectValue(page, "v1", "73/100");
  await page.getByRole("application").press("ArrowRight");
  const active = await page.getByRole("application").getAttribute("aria-activedescendant");
  await expect(page.locator(`#${active}`)).toHaveAccessibleName(
    "v1, Chance. Start. Edges to v2, payoff 0, probability 0.3; to v3, payoff 0, probability 0.7. Player 1 wins positively, value 73/100",
  );
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await source(page).fill(`${GAME}a -> nowhere`);
    await expectAccessible(page);
    await page.goto("./#example=fig1");
    await openTab(page, "Answer");
    await clickVertex(page, "v1");
    await expect(page.locator(".chart-note")).toContainText("A window of 1 step gives");
    await page.keyboard.press("Enter");
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await button(page, "Exact, and checked").click();
    await expectAccessible(page);
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog")).toContainText("Add a loop");
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await button(page, "File").click();
    await button(page, "My games…").click();
    await expect(page.locator(".saved-games li")).toHaveCount(1);
    await expectAccessible(page);
  });
}

test("the theme can be switched, and is remembered", async ({ page }) => {
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await paper();
  await button(page, "File").click();
  await button(page, "Switch light and dark").click();
  const dark = await paper();
  expect(dark).not.toEqual(light);
  await page.reload();
  await expect.poll(paper).toEqual(dark);
});
