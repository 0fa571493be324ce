import { deflateRawSync } from "node:zlib";
import { PHONE, expect, expectAccessible, open, test } from "./support.js";

const linkToStep = (words) => `./#deck=1.${deflateRawSync(Buffer.from(`--- step Maths\ngame: fig1\n\n${words}`)).toString("base64url")}`;
const fontStatus = (page) => page.evaluate(() => [...document.fonts].find((font) => font.family.includes("Math")).status);

test("the maths font is loaded only for a formula, and a formula is never markup", async ({ page }) => {
  await open(page, linkToStep("From $v1$ it is {value v1}."));
  await expect(page.locator(".lesson-body")).toContainText("73/100");
  expect(await fontStatus(page)).toBe("unloaded");

  await open(page, linkToStep(String.raw`$\frac{1}{2}$ and $\text{<img src=x>}$ and $\operatorname{<img src=x>}$`));
  const body = page.locator(".lesson-body");
  await expect(body.locator("mfrac")).toBeVisible();
  await expect.poll(() => fontStatus(page)).toBe("loaded");
  await expect(body.locator("mtext")).toHaveText("<img src=x>");
  await expect(body.locator(".formula-source")).toHaveText(String.raw`$\operatorname{<img src=x>}$`);
  await expect(body.locator("img")).toHaveCount(0);
  await expectAccessible(page);
});

test("a prime is about as large as TeX sets it", async ({ page }) => {
  await open(page, linkToStep("${x'}$"));
  await expect.poll(() => fontStatus(page)).toBe("loaded");
  await page.addStyleTag({ content: "math { font-size: 100px; }" });
  const letter = await page.locator("msup mi").boundingBox();
  const prime = await page.locator("msup mo").boundingBox();
  expect(prime.height / letter.height).toBeGreaterThan(0.6);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a long formula breaks across lines", async ({ page }) => {
    await open(page, linkToStep(`So $${[..."abcdefghijklmnopqrstuvwxyz"].join(" + ")}$.`));
    const parts = page.locator(".lesson-body math");
    await expect(parts.first()).toBeVisible();
    const rightEdges = await parts.evaluateAll((all) => all.map((part) => part.getBoundingClientRect().right));
    expect(Math.max(...rightEdges)).toBeLessThan(PHONE.viewport.width);
  });
});
