import { readdirSync } from "node:fs";
import {
  PHONE, attributes, button, clickVertex, copyLink, expect, expectAccessible, expectValue, fromRoot, gameText, linkTo, open,
  openGallery, openTab, read, source, test, vertex,
} from "./support.js";

const lesson = (page) => page.locator(".lesson");
const task = (page) => page.getByRole("group", { name: "Task" });
const heading = (page) => lesson(page).getByRole("heading");
const openStep = async (page, name, step, keys = "") => {
  await page.goto(`./#lesson=${name}&step=${step}${keys}`);
  await settled(page);
};
const settled = async (page) => {
  await expect(heading(page)).toBeVisible();
  await expect(page.locator(".fact.pending, .pictures.pending")).toHaveCount(0);
};
const savedGames = (page) => page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith("casement.game")));
async function retype(page, from, to) {
  await source(page).fill((await gameText(page)).replace(from, to));
  await openTab(page, "Lesson");
}

async function walkAllLessons(page) {
  test.setTimeout(300_000);
  const files = readdirSync(fromRoot("www/app/src/lessons/texts")).filter((file) => file.endsWith(".lesson") && file !== "welcome.lesson");
  const titles = files.flatMap((file) => [...read(`www/app/src/lessons/texts/${file}`).matchAll(/^--- step (.*)$/gm)].map((match) => match[1]));
  const seen = [];
  await openStep(page, "games", 1);
  for (;;) {
    await settled(page);
    seen.push(await heading(page).textContent());
    if (await task(page).count()) {
      await page.getByRole("button", { name: /^(Show the answer|Skip the play)$/ }).click();
      await expect(page.locator(".moral")).toBeVisible();
      await settled(page);
    }
    await expect(page.locator(".fact.unknown, .lesson-departure, .notice.error")).toHaveCount(0);
    expect(await page.locator(".lesson-body").evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
    const next = lesson(page).getByRole("button", { name: /^Next/ });
    if (!(await next.count())) break;
    await next.click();
    await expect(heading(page)).not.toHaveText(seen.at(-1));
  }
  expect(seen.toSorted()).toEqual(titles.toSorted());
  expect(await savedGames(page)).toEqual([]);
}

test("Next leads through every step of every lesson", ({ page }) => walkAllLessons(page));

test("a region is marked on the canvas, and a wrong try is told why", async ({ page }) => {
  await openStep(page, "games", 4);
  expect(Object.values(await attributes(page, "region"))).toEqual(Array(9).fill(null));
  for (const name of ["v3", "v4", "v7"]) await clickVertex(page, name);
  await button(page, "Check").click();
  await expect(task(page)).toContainText("v6 is missing. From there Player 1 wins almost surely.");
  await expect(task(page).locator(".claims")).toContainText("v7");
  await expect(page.locator(".edge.good-luck")).toHaveAttribute("aria-label", /^Edge from v3 to v7/);
  await expectAccessible(page);
  await button(page, "v6").click();
  await expect(task(page)).not.toContainText("is missing");
  await button(page, "Check").click();
  await expect(task(page)).toContainText("Right.");
  await expectValue(page, "v1", "73/100");
  await expectAccessible(page);

  await page.reload();
  await openGallery(page, "Course");
  await expect(page.getByRole("button", { name: /^Lesson 1 Games.*solved/ })).toBeVisible();
});

test("what a step speaks of is in view, and an aside waits until it is opened", async ({ page }) => {
  const pictures = page.getByRole("group", { name: "The step’s pictures" });
  for (const [name, step, picture] of [
    ["windows", 2, ".window-picture"], ["solving", 1, "table"], ["counting", 4, ".diagram"], ["her-memory", 3, ".diagram"],
    ["reset", 1, ".diagram"], ["reset", 4, ".diagram"],
  ]) {
    await openStep(page, name, step);
    await expect(pictures.locator(picture).first(), `${name} ${step}`).toBeInViewport({ ratio: 0.99 });
  }
  await expectAccessible(page);
  await openStep(page, "solving", 2);
  await expect(lesson(page)).not.toContainText("2015");
  await page.getByRole("button", { name: /^Aside/ }).click();
  await expect(lesson(page)).toContainText("2015");
  await expect(pictures).toContainText("The wrong table");
  await expectAccessible(page);
});

test("the drawing tools wait until they are asked for", async ({ page }) => {
  await openStep(page, "games", 1);
  await expect(page.getByRole("group", { name: "Tools" })).toHaveCount(0);
  await button(page, "Edit").click();
  await expect(page.getByRole("group", { name: "Tools" })).toBeVisible();
});

test("a flawed machine is beaten move by move", async ({ page }) => {
  await openStep(page, "reset", 2);
  await expect(page.locator(".diagram .state.lit")).toHaveText("q0");
  for (const name of ["v2", "v4", "v8"]) await clickVertex(page, name);
  await expect(task(page)).toContainText("Not yet. The window along v2 → v4 → v6 → v8 overruns");
  await button(page, "Start again").click();
  for (const name of ["v2", "v5", "v7"]) await button(page, name).click();
  await expect(task(page)).toContainText("Right. The loop v8 → v8");
  await expect(task(page)).toContainText("Player 1 wins with probability 1, in a game whose value is 0");
  await expectAccessible(page);
});

test("the least window, a payoff and values are typed", async ({ page }) => {
  const answer = async (label, text) => {
    await task(page).getByLabel(label).fill(text);
    await page.keyboard.press("Enter");
  };
  await openStep(page, "windows", 5);
  await answer("ℓ", "4");
  await expect(task(page)).toContainText("With ℓ = 4 Player 1 wins with probability 0");
  await expect(task(page).locator(".sum-plot")).toContainText("overruns");
  await answer("ℓ", "5");
  await expectValue(page, "a", "1");
  await expect(task(page)).toContainText("Right.");

  await openStep(page, "bounded", 4);
  await answer("The payoff to change", "3");
  await expect(task(page)).toContainText("Not yet. From a Player 1 wins with probability 0.");
  await answer("The payoff to change", "1000");
  await expect(task(page)).toContainText("a smaller payoff will do");
  await answer("The payoff to change", "4");
  await expect(task(page)).toContainText("Right. From a Player 1 wins surely.");
  expect(await gameText(page)).toContain("c -> b 4");
  await openStep(page, "windows", 2);
  await button(page, "Show the answer").click();
  await expectValue(page, "a", "1");

  await openStep(page, "costs", 3);
  await task(page).getByLabel("x =").fill("1/2");
  await answer("y =", "1/2");
  await expect(task(page)).toContainText("x is too low");
  await expectAccessible(page);
});

test("changing another payoff does not solve the task", async ({ page }) => {
  await openStep(page, "windows", 2);
  await retype(page, "a -> b -3", "a -> b 0");
  await button(page, "Check").click();
  await expect(task(page)).toContainText("You have changed the game. The task is about the original");
  await expect(task(page)).toContainText("Not yet.");
  await button(page, "Restore").click();
  await expect(task(page)).not.toContainText("You have changed");
});

test("leaving a changed step says how to get the change back", async ({ page }) => {
  await openStep(page, "games", 5);
  await retype(page, "v5 -> v5 -1", "v5 -> v5 0");
  await button(page, "Next lesson").click();
  await button(page, "Go back to it").click();
  await expectValue(page, "v5", "1");
});

test("an edit changes the text's numbers, survives a reload, and can be restored or kept", async ({ page }) => {
  await openStep(page, "games", 5);
  await expect(lesson(page)).toContainText("gives 73/100");
  await retype(page, "v5 -> v5 -1", "v5 -> v5 0");
  await expect(lesson(page)).toContainText("gives 1.");
  await expect.poll(() => page.url()).toContain("edited=");
  await page.reload();
  await expect(lesson(page)).toContainText("You have changed the game");
  await expectAccessible(page);
  await button(page, "Restore").click();
  await expect(lesson(page)).toContainText("gives 73/100");
  expect(await copyLink(page)).toMatch(/#lesson=games&step=5$/);

  await button(page, "Undo").click();
  await button(page, "Keep as my own").click();
  await expect(page.getByRole("tab", { name: "Lesson" })).toHaveCount(0);
  await expectValue(page, "v1", "1");
  expect(await savedGames(page)).toHaveLength(1);
});

test("a game that is broken or replaced leaves the lesson standing", async ({ page }) => {
  await openStep(page, "counting", 2);
  await retype(page, /[^]*/, "player1: a\na -> a");
  await expect(task(page)).toContainText("the play waits until that is back");
  await retype(page, "a -> a", "a ->");
  await expect(lesson(page)).toContainText("The game is not whole");
  await button(page, "Restore").click();
  await expect(task(page)).toContainText("Move to");
});

test("a lesson leaves the user's game as it was", async ({ page }) => {
  await open(page, linkTo("player1: mine\nrandom: r\nmine -> r 1\nr -> mine"));
  await source(page).fill(`${await gameText(page)}\n# my note`);
  await expect.poll(() => savedGames(page)).toHaveLength(1);
  const before = await savedGames(page);
  await openGallery(page, "Course");
  await page.getByRole("button", { name: /^Lesson 9 The reset/ }).click();
  await settled(page);
  await page.goBack();
  await expectValue(page, "mine", "1");
  expect(await copyLink(page)).not.toContain("adversarial");
  await page.goForward();
  await settled(page);
  await retype(page, "v2 -> v4 -1", "v2 -> v4 -7");
  await button(page, "Leave the lesson").click();
  await expect(vertex(page, "mine")).toBeVisible();
  expect(await savedGames(page)).toEqual(before);
});

test("the families grow with their controls", async ({ page }) => {
  await openStep(page, "his-memory", 3);
  await button(page, "Increase k").click();
  await button(page, "Increase ℓ").click();
  await expect(lesson(page)).toContainText("This game has 9 vertices and ℓ = 4");
  await expect(page.locator("[data-region=lost]")).toHaveCount(9);
  await expect(page.locator(".lesson-departure")).toHaveCount(0);
  await openStep(page, "her-memory", 1);
  await button(page, "Decrease ℓ").click();
  await expect(page.locator("[data-region=sure]")).toHaveCount(6);
});

test("a step sets up its play, or its algorithm", async ({ page }) => {
  await openStep(page, "reset", 3);
  await button(page, "Play this game").click();
  await expect(page.getByRole("combobox", { name: "Player 2", exact: true }).locator(":checked")).toHaveText(/machine/);
  await openTab(page, "Lesson");
  await expect(heading(page)).toHaveText("Forget, and start again");
  await openStep(page, "regions", 5);
  await button(page, "Watch the algorithm").click();
  await expect(page.getByRole("combobox", { name: "What to compute" }).locator(":checked")).toHaveText(/Algorithm 5/);
});

test("links to no lesson and to no step say so", async ({ page }) => {
  await page.goto("./#lesson=wombat");
  await expect(page.getByText("there is no lesson called “wombat”. The lessons are games, windows")).toBeVisible();
  await openStep(page, "windows", 99);
  await expect(page.getByText("This lesson has no step 99")).toBeVisible();
  await expect(lesson(page)).toContainText("Step 5 of 5");
});

test("an embedded lesson works, and stores nothing", async ({ page }) => {
  await openStep(page, "bounded", 1, "&embed=1");
  await task(page).getByLabel("ℓ").fill("6");
  await button(page, "Check").click();
  await expect(task(page)).toContainText("Right.");
  await button(page, "Next").click();
  await expectValue(page, "a", "0");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("progress is remembered, and Back goes to the step before", async ({ page }) => {
  await openStep(page, "windows", 2);
  await button(page, "Next").click();
  await expect(heading(page)).toHaveText("The threshold");
  await page.goto("./#example=fig1");
  await openGallery(page, "Course");
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Lesson 2 Windows.*step 3 of 5/ }).click();
  await button(page, "Next").click();
  await expect(heading(page)).toHaveText("Which windows count?");
  await page.goBack();
  await expect(heading(page)).toHaveText("The threshold");
});

test("terms are explained in place and in the glossary", async ({ page }) => {
  await openStep(page, "attractors", 3);
  await button(page, "trap").click();
  await expect(lesson(page).getByRole("definition")).toContainText("cannot get out of");
  await button(page, "Glossary").click();
  await expect(page.getByRole("dialog")).toContainText("Mealy machine");
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a task is solved by tapping", async ({ page }) => {
    await openStep(page, "solving", 3);
    for (const name of ["v2", "v3"]) {
      const box = await vertex(page, name).locator(".body").boundingBox();
      await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
    }
    await button(page, "Check").tap();
    await expect(task(page).getByText("Right.")).toBeInViewport();
    await expectAccessible(page);
  });
});

test("a payoff that cannot be read is not judged as the old one", async ({ page }) => {
  await page.goto("./#lesson=windows&step=2");
  const field = page.getByLabel("The payoff to change");
  await field.fill("abc");
  await button(page, "Check").click();
  await expect(field).toHaveValue("abc");
  await field.fill("3");
  await expect(page.locator(".judgement")).toHaveCount(0);
  await button(page, "Check").click();
  await expect(page.locator(".judgement")).toContainText("Right.");
});
