// The three rounds with which a first visit opens, and `play` tasks in lessons.
import { PHONE, button, clickVertex, expect, expectAccessible, expectRegions, expectValue, smallLabels, test, vertex } from "./support.js";

const move = (page, words) => page.getByRole("button", { name: words });
const heading = (page) => page.getByRole("heading", { level: 2 });
const controls = (page) => page.locator(":is(button, a[href], input, select, summary):visible");
const atRest = (page) => expect(page.locator(".offers:not(.waiting) button").first()).toBeVisible();

/** Presses Tab until `target` has the keyboard, and then Enter. */
async function pressByKeys(page, target) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 24; presses++) {
    if (await target.evaluate((one) => one === document.activeElement)) break;
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
  await page.keyboard.press("Enter");
}

/** Takes the three rounds with `press`, and calls `check` at each stage. */
async function takeRounds(page, press, check) {
  await page.goto("./");
  await atRest(page);
  await check();
  await press(move(page, "Go by the mill"));
  await expect(page.getByText("After 2 steps you were still 3 short. It took 3 steps to reach +3.")).toBeVisible();
  await atRest(page);
  await expect(page.locator(".balance .too-late")).toContainText("too late");
  await check();
  for (let kept = 0; kept < 3; kept++) {
    await atRest(page);
    await press(move(page, "Deliver from stock"));
    await expect(page.locator(".goals")).toContainText(`${kept + 1} of 3`);
  }
  await expect(page.getByText("one step too late")).toBeVisible();
  await check();

  await press(button(page, "Next round"));
  await expectRegions(page, { shop: "lost", desk: "lost", mill: "lost" });
  await expect(page.locator(".windows .too-late")).toHaveCount(2);
  await check();
  await press(button(page, "Longer window"));
  await expectRegions(page, { shop: "sure", desk: "sure", mill: "sure" });
  await expect(page.locator(".windows .in-time")).toHaveCount(1);
  await check();

  await press(button(page, "Next round"));
  await expectValue(page, "luck", "3/5");
  await expect(page.getByText("The diamond’s value is 3/5")).toBeVisible();
  await check();
  await press(button(page, "Run 1,000 plays"));
  await expect(page.locator(".batch[data-finished=true] .batch-key")).toContainText(/of 1,000 plays.*3\/5 \(60%\)/);
  await check();
}

test("the rounds are taken by keys alone, with few controls in view", async ({ page }) => {
  await takeRounds(
    page,
    (target) => pressByKeys(page, target),
    async () => {
      expect(await controls(page).count()).toBeLessThanOrEqual(12);
      await expectAccessible(page);
    },
  );
  await pressByKeys(page, move(page, "Take the course"));
  await expect(heading(page).first()).toHaveText("A token on a graph");
});

for (const [width, height] of [[390, 664], [844, 340]]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true, colorScheme: "dark" });
    test("each round is legible, and needs no scrolling", async ({ page }) => {
      await takeRounds(
        page,
        (target) => target.tap(),
        async () => {
          expect(await smallLabels(page)).toEqual([]);
          for (const one of await page.locator(".round button:visible, [data-vertex]").all()) await expect(one).toBeInViewport({ ratio: 0.99 });
        },
      );
      await expectAccessible(page);
    });
  });
}

test("the first round needs no code that loads on demand, and takes clicks on the game", async ({ page, context }) => {
  const asked = [];
  context.on("request", (request) => asked.push(request.url()));
  await page.goto("./");
  await atRest(page);
  await clickVertex(page, "mill");
  await expect(page.getByText("It took 3 steps")).toBeVisible();
  expect(asked.filter((address) => address.includes("extras"))).toEqual([]);
  expect(new URL(page.url()).hash).toBe("");
});

test("the paper, the examples and the playground are each one click away", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByRole("link", { name: "Stochastic Window Mean-Payoff Games" })).toHaveAttribute("href", /^https:\/\/doi\.org\/10\.46298/);
  await button(page, "Examples").click();
  await expect(page.getByRole("dialog")).toContainText("Figure 1");
  await page.keyboard.press("Escape");
  await button(page, "Open the playground").click();
  await expectValue(page, "desk", "1");
  await expect(button(page, "File")).toBeVisible();
  await page.goBack();
  await expect(heading(page)).toHaveText("Can you keep a promise?");
});

test("a lesson's token is moved on the canvas, and its timeline follows", async ({ page }) => {
  await page.goto("./#lesson=windows");
  await expect(vertex(page, "a")).toHaveAttribute("aria-label", /The token is here/);
  for (const name of ["b", "c", "a"]) await clickVertex(page, name);
  await expect(page.locator(".moral")).toContainText("You have followed a window");
  await expect(page.locator(".balance .in-time")).toBeVisible();
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);
  test("a lesson leads to its task before it leads on", async ({ page }) => {
    await page.goto("./#lesson=windows&step=2");
    await expect(page.locator(".window-picture")).toBeVisible();
    await expect(button(page, "Check")).not.toBeInViewport();
    await button(page, "Go to the task").tap();
    await expect(button(page, "Check")).toBeInViewport({ ratio: 1 });
    await button(page, "Show the answer").tap();
    await expect(button(page, "Go to the task")).toHaveCount(0);
  });
});
