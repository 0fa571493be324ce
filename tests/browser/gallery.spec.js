import { button, expect, expectAccessible, open, openGallery, test } from "./support.js";

const GROUPS = ["Course", "The paper’s figures", "Models", "Practice"];
const gallery = (page) => page.getByRole("dialog", { name: "Lessons and examples" });
const tab = (page, name) => gallery(page).getByRole("tab", { name });

/** Presses Tab until the element has the focus, at most five times. */
async function tabTo(page, locator) {
  const isFocused = () => locator.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 5 && !(await isFocused()); presses++) await page.keyboard.press("Tab");
  await expect(locator).toBeFocused();
}

test("the gallery works by keys alone, and opens again where it was left", async ({ page }) => {
  await open(page, "./#example=fig7");
  await button(page, "Lessons and examples").press("Enter");
  await expect(tab(page, "Course")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  const card = button(page, "Figure 1 A stochastic game");
  await expect(card).toHaveAccessibleDescription(/^Both players and chance/);
  await tabTo(page, card);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#example=fig1$/);
  await expect(button(page, "Lessons and examples")).toBeFocused();

  await page.keyboard.press("Enter");
  await expect(tab(page, "The paper’s figures")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(gallery(page)).toHaveCount(0);
  await expect(button(page, "Lessons and examples")).toBeFocused();
});

test("one button starts the course, and later continues it", async ({ page }) => {
  await open(page, "./#example=fig1");
  await openGallery(page, "Course");
  await button(page, "Start the course").click();
  await expect(page).toHaveURL(/#lesson=games/);

  await page.goto("./#lesson=bounded&step=2");
  await page.goto("./#example=fig1");
  await openGallery(page, "Course");
  await expect(gallery(page)).toContainText("0 of 17 lessons solved");
  await button(page, "Continue: Bounded windows").click();
  await expect(page).toHaveURL(/#lesson=bounded&step=2$/);
});

test("closing a sheet leads back to the gallery", async ({ page }) => {
  await open(page, "./#example=fig1");
  await openGallery(page, "Practice");
  await button(page, "Print a sheet…").click();
  await expect(page.getByRole("textbox", { name: "Sheet number" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Print a sheet…")).toBeFocused();
});

// The accessibility check is slow, so the screens share out the groups.
const SCREENS = [
  { width: 1280, height: 800, colorScheme: "light", checked: ["Course", "Models"] },
  { width: 390, height: 664, colorScheme: "dark", checked: ["Course", "The paper’s figures"] },
  { width: 844, height: 340, colorScheme: "light", checked: ["Practice"] },
];
for (const { width, height, colorScheme, checked } of SCREENS) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, colorScheme, hasTouch: width < 1000, isMobile: width < 1000 });

    test("every group is accessible, and shows its tabs and a whole card", async ({ page }) => {
      await page.addInitScript(() => localStorage.setItem("casement.lessons", "bounded 4 1 4\nvalues 2\n"));
      await open(page, "./#example=fig1");
      await openGallery(page, "Course");
      for (const group of GROUPS) {
        await expect(tab(page, group)).toBeInViewport({ ratio: 0.99 });
        await tab(page, group).click();
        await expect(gallery(page).getByRole("tabpanel", { name: group })).toBeVisible();
        await expect(page.locator(".card").first(), group).toBeInViewport({ ratio: 0.99 });
        const overflows = (all) => all.filter((one) => one.scrollWidth > one.clientWidth).length;
        expect(await page.locator(".card, .dialog-body").evaluateAll(overflows), group).toBe(0);
        if (checked.includes(group)) await expectAccessible(page);
        await page.locator(".card").last().scrollIntoViewIfNeeded();
      }
    });
  });
}
