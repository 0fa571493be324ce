import { readFileSync } from "node:fs";
import { PHONE, attributes, button, clickVertex, expect, expectAccessible, expectValue, fromRoot, open, test } from "./support.js";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const steps = (page) => page.locator(".deck-step-title");
const heading = (page) => page.locator(".lesson").getByRole("heading");
const expectNoAnswers = async (page) => expect(new Set(Object.values(await attributes(page, "region")))).toEqual(new Set([null]));
const MARKUP = '<img src="x" onerror="alert(1)"> & <b>plain</b>';

async function choose(page, entry) {
  await button(page, "File").click();
  await button(page, entry).click();
}

test("a deck is made with no code, kept, and taken from its link and from its file", async ({ page, context, browser }) => {
  await open(page, "./#example=fig1");
  await choose(page, "Start a deck");
  await field(page, "Deck title").pressSequentially("Week 1");
  await button(page, "Add this game as a step").click();
  await field(page, "Step title").fill("A look");
  await field(page, "Words").fill(`${MARKUP}\n$v1$ is worth {value v1}.`);
  await button(page, "Add this game as a step").click();
  await field(page, "Step title").fill("A task");
  await page.getByRole("combobox", { name: "Task" }).selectOption("Mark where Player 1 wins surely");
  await expect(page.locator(".deck-solution")).toHaveText("The answer is v4 and v7.");
  await button(page, "Move step 2 up").click();
  await expectAccessible(page);
  await page.reload();
  await expect(steps(page)).toHaveText(["A task", "A look"]);

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy for students").click();
  await expect(page.getByText("Link copied. It works only on this computer.")).toBeVisible();
  const student = await browser.newPage();
  await student.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(heading(student)).toHaveText("A task");
  await expectNoAnswers(student);
  for (const name of ["v4", "v7"]) await clickVertex(student, name);
  await button(student, "Check").click();
  await expect(student.locator(".judgement.right")).toBeVisible();
  await button(student, "Next").click();
  await expect(student.locator(".lesson-body")).toContainText(`${MARKUP}v1 is worth 73/100.`);
  await expect(student.locator(".lesson-body").locator("img, b")).toHaveCount(0);
  await student.close();

  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Save the deck as a file").click()]);
  expect(file.suggestedFilename()).toBe("week-1.lesson");
  await button(page, "Close the deck").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose(page, "Open a file…")]);
  await chooser.setFiles({ name: "week-1.lesson", mimeType: "text/plain", buffer: readFileSync(await file.path()) });
  await expect(heading(page)).toHaveText("A task");
});

test("the form lists vertices in order, and leads to a machine to beat", async ({ page }) => {
  await open(page, "./#example=fig1");
  await choose(page, "Start a deck");
  await button(page, "Add this game as a step").click();
  const menu = (name) => page.getByRole("combobox", { name, exact: true });
  await menu("Task").selectOption("Find the least payoff of an edge");
  await expect(menu("From").locator("option")).toHaveText([..."123456789"].map((digit) => `v${digit}`));
  await expect(menu("Edge").locator("option").first()).toHaveText("v1 → v2");

  await menu("Task").selectOption("Beat my machine");
  await expect(page.getByText("press “Write and check your own” in the Play tab")).toBeVisible();
  await page.getByRole("tab", { name: "Play" }).click();
  await button(page, "Write and check your own").first().click();
  await expect(page.getByRole("heading", { name: "Change this machine to make it yours" })).toBeVisible();
  await page.locator(".editor table select").first().selectOption("v9");
  await expect(page.getByRole("heading", { name: "Your machine" })).toBeVisible();
  await page.getByRole("tab", { name: "Deck" }).click();
  await button(page, "Try it").click();
  await expect(page.getByText("You are Player 2, and move at the boxes. To win, reach a loop")).toBeVisible();
});

test("an error in a deck's text leads to its line, and what is pasted there stays there", async ({ page, context }) => {
  await open(page, "./#example=fig1");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose(page, "Open a file…")]);
  await chooser.setFiles({ name: "a.lesson", mimeType: "text/plain", buffer: Buffer.from("--- step One\r\ngame: fig1\r\nanwsers: hidden\r\n") });
  await page.getByRole("button", { name: /^Line 3: .*anwsers/ }).click();
  const text = field(page, "The deck as a .lesson text");
  expect(await text.evaluate((area) => area.selectionStart)).toBe("--- step One\ngame: fig1\n".length);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("--- step Two\ngame: fig1\n"));
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await button(page, "Back to the steps").click();
  await expect(steps(page)).toHaveText(["Two"]);
});

test("one game is presented, and a guess is checked while the rest stays hidden", async ({ page }) => {
  await open(page, "./#example=fig1");
  await button(page, "File").click();
  await button(page, "Present").click();
  await expect(button(page, "File")).toBeHidden();
  await button(page, "Make a guess").click();
  for (const name of ["v3", "v4"]) await clickVertex(page, name);
  await button(page, "Check").click();
  await expect(page.getByRole("group", { name: "Your guess" })).toContainText("It does not hold at v3. At least one vertex is missing.");
  await expectNoAnswers(page);
  await expectAccessible(page);
  await page.keyboard.press("PageDown");
  await expectValue(page, "v1", "73/100");
  await page.keyboard.press("Escape");
  await expect(button(page, "File")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the editor fits every step of the frozen deck", async ({ page }) => {
    await open(page, "./#example=fig1");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose(page, "Open a file…")]);
    await chooser.setFiles(fromRoot("tests/data/frozen/deck.lesson"));
    await button(page, "Edit this deck").tap();
    await expect(steps(page)).toHaveCount(7);
    for (const step of await steps(page).all()) {
      await step.tap();
      await expect(field(page, "Step title")).toHaveValue(await step.textContent());
      expect(await page.locator(".deck-body").evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
    }
  });
});
