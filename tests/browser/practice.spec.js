import { readFileSync } from "node:fs";
import { LANDSCAPE, PORTRAIT, expectClearGame } from "./layout.js";
import { PHONE, button, clickVertex, expect, expectAccessible, gameText, openGallery, read, test } from "./support.js";

const task = (page) => page.getByRole("group", { name: "Task" });
const frozen = read("tests/data/frozen/practice-1.txt").trim().split("\n").map((line) => line.split(" | "));

async function openExercise(page, fragment) {
  const keys = new URLSearchParams(fragment);
  await page.goto(`./#${fragment}`);
  await expect(page.getByText(`Practice: level ${keys.get("level")}, exercise ${keys.get("seed")}`)).toBeVisible();
}

test("a student picks a topic, is told why a guess fails, and goes on", async ({ page }) => {
  await page.goto("./#example=supplier");
  await openGallery(page, "Practice");
  await button(page, "The three regions").click();
  await expect(task(page)).toBeVisible();
  const seed = Number(/#practice=regions&seed=(\d+)&level=1$/.exec(page.url())[1]);
  await expect(page.locator("[data-vertex][data-region]")).toHaveCount(0);
  for (const name of "abcdef") await clickVertex(page, name);
  await expect(button(page, "f: Sure")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Check").click();
  await expect(page.locator(".judgement.wrong")).toContainText("“Sure” is wrong for");
  await expectAccessible(page);

  await button(page, "Another").click();
  await expect(page).toHaveURL(new RegExp(`seed=${seed + 1}&level=1$`));
  await expect(page.locator(".judgement")).toHaveCount(0);
});

test("a sheet and its key are printed and saved apart", async ({ page }) => {
  await openExercise(page, "practice=attractors&seed=1&level=1");
  await button(page, "Print a sheet…").click();
  await page.getByRole("textbox", { name: "Sheet number" }).fill("7");
  const paper = page.frameLocator("dialog iframe").locator("body");
  await expect(paper).toContainText("Window games: sheet 7");
  await expect(paper.locator("svg")).toHaveCount(6);
  await expect(paper).not.toContainText("The vertices are");

  await button(page, "Key").click();
  await expect(paper).toContainText("#practice=attractors&seed=701&level=1");
  await paper.evaluate(() => (window.print = () => (document.body.dataset.printed = "yes")));
  await button(page, "Print the key").click();
  await expect(paper).toHaveAttribute("data-printed", "yes");
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Save as LaTeX").click()]);
  expect(file.suggestedFilename()).toBe("sheet-7-key.tex");
  expect(readFileSync(await file.path(), "utf8")).toContain("key to sheet 7");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("frozen links give the games that the native build gives, whole and legible either way up", async ({ page }) => {
    test.setTimeout(300_000);
    for (const [fragment, game] of frozen) {
      await openExercise(page, fragment);
      for (const screen of [LANDSCAPE, PORTRAIT]) {
        await page.setViewportSize(screen);
        await expectClearGame(page, fragment);
      }
      const lines = (await gameText(page)).split("\n").filter((line) => line && !/^(title:|at )/.test(line));
      expect(lines.map((line) => line.replace(/ angle=.*/, "")).join("; ")).toBe(game);
    }
  });
});
