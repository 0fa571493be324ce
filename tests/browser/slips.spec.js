// Slips of the hand, and keyboards, that only a browser shows.
import { button, clickVertex, expect, gameText, linkTo, open, openTab, openToEdit, placeOf, drag, source, test, vertex } from "./support.js";

const GAME = "threshold: -1\nwindow: 3\nplayer1: a b\na -> b -1\nb -> a 1\nat a 0 0\nat b 160 0\n";
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const focusIsWithin = (page, selector) => page.evaluate((within) => Boolean(document.activeElement.closest(within)), selector);

async function fromFileMenu(page, item) {
  await button(page, "File").click();
  await button(page, item).click();
}

async function withSavedGames(page, ...titles) {
  await open(page, linkTo(GAME));
  for (const title of titles) {
    await fromFileMenu(page, "New game");
    await field(page, "Title").fill(title);
  }
  await fromFileMenu(page, "My games…");
  await expect(page.locator(".saved-games li")).toHaveCount(titles.length);
}

test("a double click on Delete deletes one game", async ({ page }) => {
  await withSavedGames(page, "One", "Two", "Three");
  await button(page, "Delete").first().dblclick();
  await expect(page.locator(".bin li")).toHaveCount(1);
  await expect(page.locator(".saved-games li")).toHaveCount(2);
});

test("a double click on Delete deletes one step", async ({ page }) => {
  await open(page, linkTo(GAME));
  await fromFileMenu(page, "Start a deck");
  for (let step = 0; step < 3; step++) await button(page, "Add this game as a step").click();
  await button(page, "Delete step 1").dblclick();
  await expect(page.locator(".deck-step-title")).toHaveCount(2);
});

test("a full store offers to empty the bin, and then saves", async ({ page }) => {
  await withSavedGames(page, "x".repeat(3000));
  await button(page, "Delete").click();
  await page.keyboard.press("Escape");
  await page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size >= 1; count++) {
      try {
        localStorage[`filler${count}`] = "x".repeat(size);
      } catch {
        size >>= 1;
      }
    }
  });
  await fromFileMenu(page, "New game");
  await field(page, "Title").fill("Late");
  await button(page, "Empty the bin").click();
  await button(page, "Delete for good").click();
  await expect(page.getByRole("region", { name: "Saving" })).toHaveCount(0);
  await fromFileMenu(page, "My games…");
  await expect(page.locator(".shelf li strong")).toHaveText(["Late"]);
});

test("a refused number leaves the old value in force", async ({ page }) => {
  await open(page, linkTo(GAME));
  for (const [name, typed, old] of [["Threshold", "1,000", "-1"], ["Window", "1.5", "3"]]) {
    await field(page, name).focus();
    await page.keyboard.type(typed);
    await expect(field(page, name)).toHaveAttribute("aria-invalid", "true");
    await field(page, name).blur();
    await expect(field(page, name)).toHaveValue(old);
  }
  expect(await gameText(page)).toBe(GAME);
});

test("letters name the vertex at the end of a new edge", async ({ page }) => {
  await openToEdit(page, linkTo(GAME));
  await button(page, "Edge").click();
  const from = await placeOf(page, "a");
  await drag(page, from, { x: from.x, y: from.y + 90 }, { x: from.x, y: from.y + 180 });
  await page.keyboard.type("shop\n");
  expect(await gameText(page)).toContain("a -> shop");
});

test("Ctrl+Z and Ctrl+D work on a Russian keyboard", async ({ page }) => {
  await openToEdit(page, linkTo(GAME));
  await clickVertex(page, "a");
  const session = await page.context().newCDPSession(page);
  const pressWithCtrl = (key, code) => session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code, modifiers: 2 });
  await pressWithCtrl("в", "KeyD");
  await expect(vertex(page, "a2")).toBeVisible();
  await pressWithCtrl("я", "KeyZ");
  await expect(vertex(page, "a2")).toHaveCount(0);
});

test("Escape during a composition leaves the field open", async ({ page }) => {
  await openToEdit(page, linkTo(GAME));
  await clickVertex(page, "a");
  await page.keyboard.press("F2");
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await page.keyboard.press("Escape");
  await session.send("Input.imeSetComposition", { text: "", selectionStart: 0, selectionEnd: 0 });
  await expect(field(page, "Name")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(field(page, "Name")).toHaveCount(0);
});

test("Undo in the Text tab takes the caret to the change", async ({ page }) => {
  await open(page, linkTo(GAME + "# filler\n".repeat(80)));
  await openTab(page, "Text");
  await source(page).focus();
  for (const key of ["ControlOrMeta+Home", "End", "7", "ControlOrMeta+End", "ControlOrMeta+z"]) await page.keyboard.press(key);
  await expect(source(page)).toHaveValue(/^threshold: -1\n/);
  await expect(source(page)).toBeFocused();
  expect(await source(page).evaluate((area) => area.selectionStart)).toBe("threshold: -1".length);
  await expect.poll(() => page.locator(".source").evaluate((scroller) => scroller.scrollTop)).toBeLessThan(30);
});

test("renaming or deleting by keyboard keeps the keyboard's place", async ({ page }) => {
  await openToEdit(page, linkTo(GAME));
  await clickVertex(page, "b");
  await page.keyboard.type("c\n");
  await expect.poll(() => focusIsWithin(page, ".surface")).toBe(true);
  await button(page, "Delete").press("Enter");
  await expect(vertex(page, "c")).toHaveCount(0);
  await expect.poll(() => focusIsWithin(page, ".surface")).toBe(true);

  await fromFileMenu(page, "My games…");
  await button(page, "Rename").press("Enter");
  await page.keyboard.type("Named\n");
  await expect.poll(() => focusIsWithin(page, ".saved-games")).toBe(true);
  await page.getByRole("dialog").getByRole("button", { name: "Delete", exact: true }).press("Enter");
  await expect.poll(() => focusIsWithin(page, "dialog")).toBe(true);
});

test("the export of a model with an open constant names the constant", async ({ page }) => {
  await page.goto("./#example=supplier");
  await openTab(page, "Text");
  await source(page).fill("mdp\nconst int SIZE;\nmodule m\nx: [0..SIZE];\n[] true -> true;\nendmodule\n");
  await button(page, "Export").click();
  await page.getByRole("button", { name: /^DOT/ }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Give SIZE a value.");
});
