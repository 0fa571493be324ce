// The page on a phone, held either way. The exercises are measured in practice.spec.js.
import { readdirSync } from "node:fs";
import { LANDSCAPE, PORTRAIT, expectClearGame, expectPhoneFrame } from "./layout.js";
import { PHONE, button, expect, expectAccessible, expectValue, fromRoot, open, openTab, placeOf, read, smallLabels, solved, test } from "./support.js";

test.use({ ...PHONE, reducedMotion: "reduce" });

const named = (folder, ending) =>
  readdirSync(fromRoot(folder)).filter((file) => file.endsWith(ending)).map((file) => file.slice(0, -ending.length));
const questionLine = (page) => page.getByRole("button", { name: /^The question: / });
const heightOf = async (page, selector) => (await page.locator(selector).boundingBox()).height;
/** Figure 3 is the largest figure, and the only game here that may need panning. */
const isLargest = async (page) => (await page.locator(".top-bar .title").evaluate((title) => title.value ?? title.textContent)).includes("(Figure 3)");

async function tapVertex(page, name) {
  const { x, y } = await placeOf(page, name);
  await page.touchscreen.tap(x, y);
}

async function expectLaidOut(page, place) {
  await expect(page.locator(".pending")).toHaveCount(0);
  await expectClearGame(page, place, { mayPan: await isLargest(page) });
  await expectPhoneFrame(page, place);
}

for (const [way, viewport] of Object.entries({ portrait: PORTRAIT, landscape: LANDSCAPE })) {
  test.describe(way, () => {
    test.use({ viewport });

    // Only the fragment changes from one address to the next, so each walk loads the page once.
    test("every bundled game is clear: as it opens, with a vertex selected, in a play and in a guess", async ({ page }) => {
      test.setTimeout(600_000);
      for (const name of named("www/games", ".game")) {
        const title = `${/^title: (.*)$/m.exec(read(`www/games/${name}.game`))[1]} · Casement`;
        await page.goto(`./#example=${name}`);
        await expect(page).toHaveTitle(title);
        await openTab(page, "Answer");
        await solved(page);
        await expectLaidOut(page, name);

        await page.getByRole("application").press("ArrowRight");
        await expect(page.locator(".vertex .selection")).toHaveCount(1);
        await expectLaidOut(page, `${name}, selected`);
        await page.keyboard.press("Escape");

        await openTab(page, "Play");
        await expect(page.locator(".timeline")).toBeInViewport({ ratio: 1 });
        await expectLaidOut(page, `${name}, played`);

        await openTab(page, "Answer");
        await page.keyboard.press("Alt+h");
        await button(page, "Make a guess").tap();
        await expectLaidOut(page, `${name}, guessed`);
        await page.keyboard.press("Alt+h");
      }
    });

    test("every bundled model is legible and uncovered", async ({ page }) => {
      for (const name of named("www/models", ".prism")) {
        await page.goto("about:blank");
        await open(page, `./#example=${name}`);
        await expectClearGame(page, name, { mayPan: true });
      }
    });

    test("every step of every lesson is clear", async ({ page }) => {
      test.setTimeout(600_000);
      // The welcome has a page of its own, with no canvas or panel.
      for (const name of named("www/app/src/lessons/texts", ".lesson").filter((name) => name !== "welcome")) {
        const titles = [...read(`www/app/src/lessons/texts/${name}.lesson`).matchAll(/^--- step (.*)$/gm)].map((match) => match[1]);
        for (const [index, title] of titles.entries()) {
          await page.goto(`./#lesson=${name}&step=${index + 1}`);
          await expect(page.getByRole("heading", { name: title, exact: true })).toBeVisible();
          if (await button(page, "Show the answer").count()) await button(page, "Show the answer").click();
          await expectLaidOut(page, `${name}, step ${index + 1}`);
          expect(await page.locator(".lesson-body").evaluate((body) => body.scrollWidth - body.clientWidth), title).toBe(0);
        }
      }
    });

    test("the question opens for editing, and the game stays clear", async ({ page }) => {
      await open(page, "./#example=fig1");
      await expect(questionLine(page)).toHaveText("Mean ≥ 0 within 2 steps, from some point on");
      await questionLine(page).tap();
      await button(page, "Shorter window").tap();
      await expect(questionLine(page)).toContainText("within 1 step,");
      await button(page, "Longer window").tap();
      await expectValue(page, "v1", "73/100");
      await expectClearGame(page, "the open question");
      await expectAccessible(page);
      await questionLine(page).tap();
      await expectPhoneFrame(page, "the folded question");
    });

    test("the tools, the selection's buttons, a notice and the storage banner cover nothing", async ({ page }) => {
      await open(page, "./#example=supplier");
      await button(page, "Edit").tap();
      await tapVertex(page, "mill");
      await expect(button(page, "Rename mill")).toBeInViewport({ ratio: 1 });
      await expectClearGame(page, "the tools");
      await button(page, "Select several").tap();
      await expect(page.locator(".notice")).toBeVisible();
      await expectClearGame(page, "a notice");

      const height = await heightOf(page, ".canvas");
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("full", "QuotaExceededError");
        };
      });
      await button(page, "Start").tap();
      await expect(button(page, "Download the game")).toBeInViewport({ ratio: 1 });
      expect(await heightOf(page, ".canvas")).toBe(height);
    });
  });
}

test("the sheet grows for reading and shrinks again, by tap and by keyboard", async ({ page }) => {
  await open(page, "./#example=fig1");
  await expect(page.locator(".legend .stroke").first()).toBeVisible();
  const usual = await heightOf(page, ".panel");
  await button(page, "Raise the panel").press("Enter");
  await expect.poll(() => heightOf(page, ".panel")).toBeGreaterThan(0.6 * PORTRAIT.height);
  await expect(button(page, "Raise the panel")).toBeFocused();
  for (const one of await page.locator(".vertex .body").all()) await expect(one).toBeInViewport({ ratio: 1 });
  await tapVertex(page, "v1");
  await expect.poll(() => heightOf(page, ".surface")).toBeGreaterThan(0.4 * PORTRAIT.height - 1);

  await page.keyboard.press("Escape");
  await button(page, "Lower the panel").tap();
  await expect.poll(() => heightOf(page, ".panel")).toBe(usual);
  await button(page, "Lower the panel").press("Space");
  await expect(page.getByRole("tabpanel")).toBeHidden();
  await page.getByRole("tab", { name: "Answer" }).tap();
  await expect.poll(() => heightOf(page, ".panel")).toBe(usual);
});

test("the reason that a wrong answer draws is legible", async ({ page }) => {
  await page.goto("./#lesson=games&step=4");
  await button(page, "Check").tap();
  await expect(page.locator(".feedback .sum-plot")).toBeVisible();
  await expectClearGame(page, "the reason");
});

test("a game that does not fit stays legible, until the whole of it is asked for", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 560 });
  await open(page, "./#example=fig3");
  await openTab(page, "Play");
  await expect(button(page, "Whole game")).toBeVisible();
  expect(await smallLabels(page)).toEqual([]);
  await button(page, "Whole game").tap();
  for (const one of await page.locator("[data-vertex] .body").all()) await expect(one).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Whole game")).toHaveCount(0);
});

test("a tapped vertex's reason comes into view, and its replay starts at the controls", async ({ page }) => {
  await open(page, "./#example=supplier");
  await tapVertex(page, "mill");
  await expect(page.locator(".verdict")).toContainText("From mill");
  await expect(page.locator(".verdict")).toBeInViewport({ ratio: 1 });
  await button(page, "Replay this").tap();
  await expect(button(page, "Restart")).toBeInViewport({ ratio: 1 });
});
