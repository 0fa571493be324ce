import { PHONE, button, expect, expectAccessible, open, test } from "./support.js";

const verdict = (page) => page.locator(".verdict .lead");
const claims = (page) => page.locator(".claims li");

/** Whether the verdict's first and last lines are on the screen, with nothing over them. */
const isUncovered = (page) =>
  verdict(page).evaluate((element) => {
    const { left, top, bottom } = element.getBoundingClientRect();
    return [top + 4, bottom - 4].every((y) => element.contains(document.elementFromPoint(left + 8, y)));
  });

const SCREENS = {
  laptop: { viewport: { width: 1280, height: 800 } },
  "upright phone": { ...PHONE, viewport: { width: 390, height: 664 } },
  "phone on its side": { ...PHONE, viewport: { width: 844, height: 340 } },
};

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use(screen);

    test("the verdict is in view after every change of the question", async ({ page }) => {
      await open(page, "./#example=supplier");
      for (const section of ["More about the value", "All vertices"]) await button(page, section).click();
      if (screen.isMobile) await page.locator(".question-line").click();

      const changes = [
        [() => button(page, "Longer window").click(), "surely"],
        [() => button(page, "Window 2: 3/5").click(), "3/5"],
        [() => page.getByText("Player 2 plays chance").click(), "probability 0"],
        [() => page.getByRole("textbox", { name: "Threshold" }).fill("-9"), "surely"],
        [() => button(page, "The mean payoff: 1").click(), "surely"],
        [async () => {
          await page.locator(".objective .menu > button").click();
          await page.getByRole("button", { name: /to reach the target/ }).click();
        }, "probability 0"],
      ];
      for (const [change, words] of changes) {
        await page.locator(".vertices tr").last().scrollIntoViewIfNeeded();
        expect(await page.getByRole("tabpanel").evaluate((panel) => panel.scrollTop)).toBeGreaterThan(0);
        await change();
        await expect(verdict(page)).toContainText(words);
        await expect.poll(() => isUncovered(page), change.toString()).toBe(true);
      }
    });
  });
}

test("the tab opens on three claims and few controls, and keys unfold the rest", async ({ page }) => {
  await open(page, "./#example=fig1");
  await expect(claims(page)).toHaveCount(3);
  await expect(page.getByRole("tabpanel").locator("button, input").filter({ visible: true })).toHaveCount(7);

  await button(page, "Draw it").press("Enter");
  await expect(page.locator(".edge-note.pin")).toHaveCount(3);
  await button(page, "The rest of the reason").press("Enter");
  await expect(claims(page)).toHaveCount(4);
  await expect(page.locator(".edge-note.pin")).toHaveCount(4);

  for (const section of ["More about the value", "Memory and other moves", "All vertices"]) {
    await button(page, section).press("Enter");
    await expect(button(page, section)).toHaveAttribute("aria-expanded", "true");
  }
  await expectAccessible(page);
});

test("red is only the overrun, and a negative payoff is ink like any other", async ({ page }) => {
  await open(page, "./#example=fig7");
  await button(page, "Draw it").click();
  await expect(page.locator(".glow.overrun-band")).toHaveCount(3);
  const red = await page.locator(".surface :is(path, text, tspan, rect)").evaluateAll((shapes) => {
    const isRed = (colour) => {
      const [r, g, b] = colour.match(/^rgb\((\d+), (\d+), (\d+)/)?.slice(1).map(Number) ?? [0, 0, 0];
      return r > 150 && g < 60 && b < 80;
    };
    const painted = shapes.filter((shape) => ["fill", "stroke"].some((paint) => isRed(getComputedStyle(shape)[paint])));
    return [...new Set(painted.map((shape) => shape.getAttribute("class")))];
  });
  expect(red).toEqual(["glow overrun-band"]);
  const fills = await page.locator(".edge .payoff").evaluateAll((all) => all.map((payoff) => getComputedStyle(payoff).fill));
  expect(new Set(fills).size).toBe(1);
});
