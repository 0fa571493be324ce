import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { PHONE, button, expect, read, test } from "./support.js";

const paperOf = (page) => page.frameLocator("dialog iframe").locator("body");

test("a deck from a link is saved as slides, and printed with and without its key", async ({ page }) => {
  const deck = deflateRawSync(Buffer.from(read("tests/data/decks/tasks.lesson"))).toString("base64url");
  await page.goto(`./#deck=1.${deck}`);
  await button(page, "Slides and handout…").click();
  const paper = paperOf(page);
  await expect(paper).toContainText("1. Mark a region");
  await expect(paper.locator("math").first()).toBeVisible();
  await expect(paper.getByRole("img", { name: "QR code" })).toBeAttached();
  await expect(paper).not.toContainText("The answer is");

  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Save the slides").click()]);
  expect(file.suggestedFilename()).toBe("every-kind-of-task-slides.tex");
  expect(readFileSync(await file.path(), "utf8")).toContain("{beamer}");

  await button(page, "Key").click();
  await expect(paper).toContainText("The answer is");
  await paper.evaluate(() => (window.print = () => (document.body.dataset.printed = "yes")));
  await button(page, "Print the key").click();
  await expect(paper).toHaveAttribute("data-printed", "yes");

  // The keys print the preview too, whether the focus is in the dialog or in the preview.
  await paper.evaluate(() => (window.print = () => (document.body.dataset.printed += " again")));
  await page.keyboard.press("Control+p");
  await expect(paper).toHaveAttribute("data-printed", "yes again");
  await page.locator("dialog iframe").focus();
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");
  await page.keyboard.press("Meta+p");
  await expect(paper).toHaveAttribute("data-printed", "yes again again");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a lesson's handout fits the dialog, whose buttons are in view", async ({ page }) => {
    await page.goto("./#lesson=windows");
    await button(page, "Slides and handout…").tap();
    await expect(paperOf(page)).toContainText("1. Opening and closing");
    for (const name of ["Save the slides", "Print the handout"]) await expect(button(page, name)).toBeInViewport();
    expect(await paperOf(page).evaluate((body) => body.scrollWidth <= innerWidth)).toBe(true);
  });
});
