import { deflateRawSync } from "node:zlib";
import { button, expect, expectAccessible, open, PHONE, test } from "./support.js";

const step = (title, settings) => `--- step ${title}\ngame: fig1\nanswers: hidden\n${settings}\n\n? Go.\n`;
const DECK = [step("Sound", "task: mark sure"), step("Hopeless", "task: least-window v5")].join("\n");

/**
 * @param {string} deck
 * @param {number} number
 */
const linkTo = (deck, number) => `./#deck=1.${deflateRawSync(Buffer.from(deck)).toString("base64url")}&step=${number}`;

test("a warning shows in the text, in the list and on handing out, and an error covers no field", async ({ page, context }) => {
  await open(page, "./#example=fig1");
  await button(page, "File").click();
  await button(page, "Start a deck").click();
  await button(page, "Edit as text").click();
  await page.getByRole("textbox", { name: "The deck as a .lesson text" }).fill(DECK);
  await expect(page.locator(".diagnostics")).toContainText("Warning, line 11: This task cannot be solved");
  await button(page, "Back to the steps").click();
  await expect(page.locator(".deck-tag")).toHaveText(["task", "warning"]);
  await expect(page.locator(".deck-reminder")).toHaveText("The task of step 2 has a warning.");

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy for students").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  await expect(page.getByRole("alert").filter({ hasText: "The task of step 2 has a warning." })).toBeVisible();
  await expectAccessible(page);
  await button(page, "See why").click();
  await expect(page.locator(".deck-form").getByText("no window is long enough for Player 1 to win from v5")).toBeInViewport();

  await page.getByRole("textbox", { name: "Words", exact: true }).fill("$x$ and $y$");
  const errors = page.locator(".deck > .deck-errors");
  await expect(errors).toContainText("no vertex x");
  await expect(errors).toBeInViewport();
  const form = await page.locator(".deck-body").boundingBox();
  expect((await errors.boundingBox()).y).toBeGreaterThanOrEqual(form.y + form.height - 1);
});

test("the token goes along the winning play", async ({ page }) => {
  await page.goto("./#lesson=her-memory&step=3");
  const token = page.locator(".task-token");
  const start = await token.getAttribute("style");
  await button(page, "Show the answer").click();
  await expect(token).not.toHaveAttribute("style", start);
  await expect(page.locator(".judgement")).toContainText("This play wins.", { timeout: 15_000 });
  await button(page, "Play it yourself").click();
  await expect(page.getByRole("group", { name: "Task" })).toContainText("Move to");
  await expect(button(page, "Show the answer")).toBeVisible();
});

test("a presented task stays in one box, and keeps back a later task's answer until asked", async ({ page }) => {
  await page.goto(linkTo([step("Regions", "task: mark almost-sure"), step("Values", "task: values v1")].join("\n"), 1));
  await button(page, "Present").click();
  const task = page.locator(".text-below .exercise");
  const expectOneBox = () => expect.poll(() => task.evaluate((box) => box.getClientRects().length)).toBe(1);
  await expectOneBox();
  await page.keyboard.press("PageDown");
  await expect(task.getByRole("button")).toHaveText(["Show them"]);
  await expect(page.locator("[data-region]")).toHaveCount(0);
  await expectOneBox();
  await button(page, "Show them").click();
  await expect(page.locator(".surface")).toContainText("73/100");

  for (const text of ["Check", "73/100"]) {
    await page.keyboard.press("PageDown");
    await expect(task).toContainText(text);
    await expectOneBox();
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the outcome of a move is scrolled into view", async ({ page }) => {
    const game = "--- game g\nwindow: 2\nstart: a\nplayer1: b c\nplayer2: a\na -> b -2\nb -> a 2\nb -> c -1\nc -> a 6\n";
    await page.goto(linkTo(`${game}--- step S\ngame: g\ntask: play close 2\n\n${"Words.\n".repeat(9)}? Go.\n`, 1));
    const move = page.getByRole("button", { name: /Move to c/ });
    await expect(page.locator(".offers:not(.waiting)")).toContainText("Move to c");
    await move.evaluate((element) => element.scrollIntoView({ block: "end" }));
    await move.tap();
    await expect(page.locator(".outcome")).toContainText("Too late");
    await expect(page.locator(".outcome")).toBeInViewport({ ratio: 0.95 });
  });

  test("a failed check is in view, and a deck ends with the way to its unsolved task", async ({ page }) => {
    await page.goto(linkTo(DECK, 2));
    const task = page.getByRole("group", { name: "Task" });
    await task.getByLabel("ℓ").fill("5");
    await button(page, "Check").tap();
    await expect(task.getByRole("alert")).toBeInViewport({ ratio: 1 });
    await button(page, "Show the answer").tap();
    await expect(task.locator("> :last-child")).toHaveText("Reset the task");

    await expect(page.getByText("Tasks solved: 0 of 2.")).toBeInViewport();
    await expect(button(page, "The end")).toBeDisabled();
    await expectAccessible(page);
    await button(page, "Go to the first unsolved").tap();
    await expect(page.getByRole("heading", { name: "Sound" })).toBeVisible();
  });
});
