import { createServer } from "node:http";
import { PHONE, test as base, button, centreOf, expect, expectAccessible, expectValue, linkTo, open, openTab, read, source, vertex } from "./support.js";

const test = base.extend({
  /** Opens someone else's long page with `snippet` in it, and gives the frame. */
  embed: async ({ page }, use) => {
    let html;
    const server = createServer((_, response) => response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(html));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    await use(async (snippet) => {
      html = `<!doctype html><meta name="viewport" content="width=device-width"><body style="max-width: 900px; height: 4000px">${snippet}`;
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return page.frameLocator("iframe");
    });
    server.close().closeAllConnections();
  },
});

const frameOf = (site, keys = "") => `<iframe src="${site}#example=fig1&embed=1${keys}" style="width: 100%; height: 560px"></iframe>`;
const scrolled = (page) => page.evaluate(() => scrollY);

test("the snippet shows the game in another page, where it can be played", async ({ page, embed }) => {
  await open(page, linkTo(read("www/games/fig1.game").replace("A stochastic game", '"><b>Mine & yours')));
  await button(page, "Export").click();
  await page.getByRole("button", { name: /^Embed / }).click();
  await expectAccessible(page);
  const frame = await embed(await page.getByRole("textbox", { name: "The snippet" }).inputValue());
  await expect(page.locator("iframe")).toHaveAttribute("title", '"><b>Mine & yours (Figure 1)');
  await expectValue(frame, "v1", "73/100");
  await expect(button(frame, "Export")).toHaveCount(0);

  const entries = await page.evaluate(() => history.length);
  await openTab(frame, "Play");
  await button(frame, "Step").click();
  await expect(frame.getByRole("link", { name: "Open in Casement" })).toHaveAttribute("href", /^(?!.*embed).*play=v1,v[23]/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("nothing floats over the game in a narrow frame, with a play or without", async ({ page, embed, site }) => {
  await page.setViewportSize({ width: 580, height: 800 });
  for (const keys of ["", "&play=v1,v3"]) {
    const frame = await embed(frameOf(site, keys));
    await expectValue(frame, "v1", "73/100");
    const covered = () =>
      frame.locator(".canvas").evaluate((canvas) => {
        const boxes = (selector) => [...canvas.querySelectorAll(selector)].map((one) => one.getBoundingClientRect());
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return boxes(".body, .label").filter((part) => boxes(".legend, .zoom").some((bar) => meet(part, bar))).length;
      });
    await expect.poll(covered).toBe(0);
  }
});

test("an embed leaves the visitor's saved games alone", async ({ page, embed, site }) => {
  await open(page, "./#example=fig6");
  await openTab(page, "Text");
  await source(page).fill("player1: mine\nmine -> mine");
  await expectValue(page, "mine", "1");
  const stored = async () => JSON.stringify((await page.context().storageState()).origins);
  await expect.poll(stored).toContain("mine");
  const before = await stored();

  const frame = await embed(frameOf(site, "&hide=1"));
  await expect(vertex(frame, "v1")).not.toHaveAttribute("data-region");
  await button(frame, "Reveal answers").click();
  await expectValue(frame, "v1", "73/100");
  await frame.getByRole("textbox", { name: /threshold/i }).fill("-1");
  await expectValue(frame, "v1", "1");
  expect(await stored()).toBe(before);
});

test("the wheel over an embed scrolls the host page", async ({ page, embed, site }) => {
  const frame = await embed(frameOf(site));
  await expectValue(frame, "v1", "73/100");
  const { x, y } = await centreOf(vertex(frame, "v1"));
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => scrolled(page)).toBe(200);
});

test("an embed further down does not pull the host page to it", async ({ page, embed, site }) => {
  await expectValue(await embed(`<p style="height: 2000px"></p>${frameOf(site)}`), "v1", "73/100");
  expect(await scrolled(page)).toBe(0);
});

test("the compact page is accessible", async ({ page }) => {
  await open(page, "./#example=fig1&embed=1");
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a swipe over an embed scrolls the host page", async ({ page, context, embed, site }) => {
    const frame = await embed(frameOf(site));
    await expectValue(frame, "v1", "73/100");
    const { x, y } = await centreOf(vertex(frame, "v4"));
    const browser = await context.newCDPSession(page);
    await browser.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (let step = 1; step <= 10; step++) {
      await browser.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y - 12 * step }] });
    }
    await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => scrolled(page)).toBeGreaterThan(50);
  });
});
