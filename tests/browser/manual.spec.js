// The site tool's own tests follow every link of the manual. These check what only a browser shows.
import { readdirSync } from "node:fs";
import { PHONE, expect, expectAccessible, expectValue, fromRoot, test } from "./support.js";

const PAGES = readdirSync(fromRoot("dist/manual")).filter((name) => name.endsWith(".html"));
const title = (page) => page.getByRole("heading", { level: 1 });
const link = (page, name) => page.getByRole("link", { name, exact: true });

test("in a sub-folder, the manual loads only its own files and leads back to the playground", async ({ page, site }) => {
  const strays = [];
  page.on("response", (response) => {
    if (!response.ok() || !response.url().startsWith(site)) strays.push(response.url());
  });
  await page.goto(`${site}manual/`);
  await page.getByRole("main").getByRole("link", { name: "Casement in ten minutes" }).click();
  await expect(page.locator('[aria-current="page"]')).toHaveText("Casement in ten minutes");
  await expect(page.locator("main img").first()).toHaveJSProperty("naturalWidth", 1280);
  await page.getByRole("link", { name: /^Next/ }).click();
  await expect(title(page)).toHaveText("Concepts");
  await link(page, "Teaching").first().click();
  await link(page, "#example=fig1").first().click();
  await expectValue(page, "v1", "73/100");
  await page.goto(`${site}manual/format.html#numbers`);
  await expect(page.getByRole("heading", { name: "Numbers", exact: true })).toBeInViewport();
  await link(page, "Playground").click();
  await expect(page).toHaveURL(new RegExp(`^${site}(#|$)`));
  expect(strays).toEqual([]);
});

test("the manual follows the system's theme, unless the playground has chosen one", async ({ page }) => {
  const [light, dark] = ["rgb(255, 255, 255)", "rgb(25, 29, 38)"];
  await page.goto("./manual/tutorial.html");
  await expect(page.locator("body")).toHaveCSS("background-color", light);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("body")).toHaveCSS("background-color", dark);
  await expectAccessible(page);
  await page.evaluate(() => localStorage.setItem("casement.theme", "light"));
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", light);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("no page is wider than the screen", async ({ page }) => {
    expect(PAGES).toContain("index.html");
    for (const name of PAGES) {
      await page.goto(`./manual/${name}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(PHONE.viewport.width);
    }
  });

  for (const name of ["index.html", "library.html"]) {
    test(`${name} is accessible`, async ({ page }) => {
      await page.goto(`./manual/${name}`);
      await expectAccessible(page);
    });
  }
});
