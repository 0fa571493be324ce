import { readdirSync } from "node:fs";
import { PHONE, button, expect, expectLegible, fromRoot, open, openTab, read, smallLabels, test } from "./support.js";

test.use(PHONE);

const named = (folder, ending) =>
  readdirSync(fromRoot(folder)).filter((file) => file.endsWith(ending)).map((file) => file.slice(0, -ending.length));

test("every bundled game is whole, with no label under 11 pixels", async ({ page }) => {
  for (const name of named("www/games", ".game")) {
    await open(page, `./#example=${name}`);
    await expect(page).toHaveTitle(`${/^title: (.*)$/m.exec(read(`www/games/${name}.game`))[1]} · Casement`);
    await expect(page.locator(".reason.pending")).toHaveCount(0);
    await expectLegible(page, name);
  }
});

test("no bundled model has a label under 11 pixels", async ({ page }) => {
  for (const name of named("www/models", ".prism")) {
    await page.goto("about:blank");
    await open(page, `./#example=${name}`);
    expect(await smallLabels(page), name).toEqual([]);
  }
});

for (const name of named("www/app/src/lessons/texts", ".lesson")) {
  test(`every step of the lesson ${name} is whole and legible`, async ({ page }) => {
    const titles = [...read(`www/app/src/lessons/texts/${name}.lesson`).matchAll(/^--- step (.*)$/gm)].map((match) => match[1]);
    for (const [index, title] of titles.entries()) {
      await page.goto(`./#lesson=${name}&step=${index + 1}`);
      await expect(page.getByRole("heading", { name: title, exact: true })).toBeVisible();
      if (await button(page, "Show the answer").count()) await button(page, "Show the answer").click();
      await expect(page.locator(".pending")).toHaveCount(0);
      await expectLegible(page, title);
    }
  });
}

test("the value above the topmost vertex is not cut off", async ({ page }) => {
  for (const step of ["games&step=5", "expectations&step=5"]) {
    await open(page, `./#lesson=${step}`);
    await expect(page.locator('[data-vertex="v1"] .badge'), step).toBeInViewport({ ratio: 0.99 });
  }
});

test("the reason that a wrong answer draws is legible", async ({ page }) => {
  await page.goto("./#lesson=games&step=4");
  await button(page, "Check").tap();
  await expect(page.locator(".feedback .sum-plot")).toBeVisible();
  await expectLegible(page, "the reason");
});

test("a game that does not fit stays legible, until the whole of it is asked for", async ({ page }) => {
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
  const { x, y, width, height } = await page.locator('[data-vertex="mill"] .body').boundingBox();
  await page.touchscreen.tap(x + width / 2, y + height / 2);
  await expect(page.locator(".verdict")).toContainText("From mill");
  await expect(page.locator(".verdict")).toBeInViewport({ ratio: 1 });
  await button(page, "Replay this").tap();
  await expect(button(page, "Restart")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".selection-bar")).toBeHidden();
});
