import { PHONE, button, clickVertex, copyLink, expect, expectAccessible, open, openGallery, test } from "./support.js";

const task = (page) => page.getByRole("group", { name: "Task" });

for (const [screen, options] of [["laptop", {}], ["phone", PHONE]]) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);

    test("a link to the chart opens with the chart in view", async ({ page }) => {
      await open(page, "./#example=supplier&vertex=mill&reason=whole&chart=1");
      await expect(page.locator(".reason .claims").first()).toBeAttached();
      await expect(page.locator(".chart")).toBeInViewport({ ratio: 0.95 });
    });

    test("a solved task looks solved on return, and can be tried again", async ({ page }) => {
      await page.goto("./#lesson=bounded&step=1");
      await task(page).getByLabel("ℓ").fill("6");
      await button(page, "Check").click();
      await expect(task(page)).toContainText("Right.");
      await button(page, "Step 4, with a task to do").click();
      await expect(page).toHaveURL(/#lesson=bounded&step=4$/);

      await page.goto("about:blank");
      await page.goto("./#lesson=bounded");
      await expect(task(page)).toContainText("Solved.");
      await expect(button(page, "Step 1, solved")).toBeVisible();
      await expect(button(page, "Continue at step 4, where you left off")).toBeVisible();
      await expectAccessible(page);
      await button(page, "Reset the task").click();
      await expect(task(page).getByLabel("ℓ")).toHaveValue("");
    });
  });
}

test("a click on a vertex goes into the link, and adds nothing to the history", async ({ page }) => {
  await open(page, "./#example=fig1");
  const entries = await page.evaluate(() => history.length);
  await clickVertex(page, "v2");
  expect(await copyLink(page)).toMatch(/#example=fig1&vertex=v2$/);
  await expect(page).toHaveURL(/&vertex=v2$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("the gallery opens a lesson at its last step, if it was left there", async ({ page }) => {
  await page.goto("./#lesson=windows&step=5");
  await button(page, "Leave the lesson").click();
  await openGallery(page, "Course");
  await page.getByRole("button", { name: /^Lesson 2 / }).click();
  await expect(page).toHaveURL(/#lesson=windows&step=5$/);
});
