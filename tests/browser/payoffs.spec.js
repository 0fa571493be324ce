import { attributes, button, clickVertex, expect, expectAccessible, expectValue, gameText, open, openTab, test, vertex } from "./support.js";

const heightOf = async (page, bar) => (await button(page, bar).locator(".fill").boundingBox()).height;

test("the sentence asks for an expectation, which shades the vertices on a scale", async ({ page }) => {
  await open(page, "./#example=fig1");
  const barHeight = async () => (await page.locator(".question-bar").boundingBox()).height;
  expect(await barHeight()).toBeLessThan(60);
  await button(page, "Measure: probability").click();
  await page.getByRole("button", { name: "a high expected mean" }).click();
  await expectValue(page, "v1", "-27/100");
  expect(await barHeight()).toBeLessThan(60);
  await expect(page.locator("[data-region]")).toHaveCount(0);
  await expect(page.getByRole("textbox", { name: "Threshold" })).toHaveCount(0);
  await expect(vertex(page, "v1").locator(".shade")).toHaveCSS("fill-opacity", "0.73");
  await expect(page.locator(".legend .scale")).toHaveText("−10");

  await clickVertex(page, "v1");
  await expect(page.locator(".claims")).toContainText("With probability 27/100 the play settles");
  await expectAccessible(page);
  expect(await gameText(page)).toContain("measure: expected");
  await button(page, "Undo").click();
  await expect.poll(async () => (await attributes(page, "region")).v1).toBe("positive");
});

test("the chart ends in bounded and mean, whose bars set the question", async ({ page }) => {
  await open(page, "./#example=fair-coin");
  await button(page, "More about the value").click();
  expect(await heightOf(page, "The mean payoff: 1")).toBeGreaterThan(10 * (await heightOf(page, "Any bounded window: 0")));
  await page.goto("./#example=three-answers");
  await expectValue(page, "day", "-4");
  for (const [bar, value] of [["Any bounded window: −1/2", "-1/2"], ["The mean payoff: 3/4", "3/4"]]) {
    await button(page, bar).click();
    await expectValue(page, "day", value);
  }
});

test("a play under the mean payoff shows its running mean", async ({ page }) => {
  await page.goto("./#example=better-loop&play=a,b,a,a");
  await openTab(page, "Play");
  await expect(page.locator(".running-mean b")).toHaveText(["−1", "1", "2/3"]);
  await expectAccessible(page);
});
