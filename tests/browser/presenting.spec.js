// Presenting: a clicker's keys in every control, the size of the game, a reload, and the QR code.
import { readFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { expectClearGame } from "./layout.js";
import { button, centreOf, clickVertex, expect, expectAccessible, fromRoot, openTab, PHONE, read, test } from "./support.js";

const DECK = read("tests/data/six-steps.lesson");

// Left to itself, the decoder would fetch its wasm from another host.
const decoder = readFileSync(fromRoot("tests/browser/node_modules/zxing-wasm/dist/reader/zxing_reader.wasm"));
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(decoder).buffer } });

/** @typedef {import("@playwright/test").Page} Page */

/** @param {number} step */
const deckAt = (step) => `./#deck=1.${deflateRawSync(Buffer.from(DECK)).toString("base64url")}&step=${step}`;

/**
 * @param {Page} page
 * @param {string} address
 */
async function present(page, address) {
  await page.goto(address);
  await button(page, "Present").click();
}

/**
 * @param {Page} page
 * @param {number} step
 * @param {"hidden" | "revealed"} answers
 */
async function expectSlide(page, step, answers) {
  await expect(page.getByRole("navigation", { name: "Presenting" })).toContainText(`Step ${step} of`);
  await expect(page.locator("[data-region]").first()).toBeAttached({ attached: answers === "revealed" });
}

/**
 * The zoom at which the game is drawn.
 * @param {Page} page
 */
const zoomOf = (page) => page.locator("[data-vertex]").first().evaluate((vertex) => vertex.getScreenCTM().a);

/**
 * The texts of the QR codes in a screenshot of the whole page.
 * @param {Page} page
 */
async function scan(page) {
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const codes = await readBarcodes(await page.screenshot(), { formats: ["QRCode"], tryInvert: false });
  return codes.map((code) => code.text);
}

test("a clicker works whatever has the focus", async ({ page }) => {
  const controls = {
    "the task's field": () => page.getByRole("group", { name: "Task" }).getByRole("textbox").click(),
    "a button": () => button(page, "Check").focus(),
    "a tab": () => openTab(page, "Lesson"),
    "the canvas": () => clickVertex(page, "van"),
    "an open menu": () => page.locator(".objective .menu > button").click(),
    "a dialog": () => page.keyboard.press("?"),
  };
  await present(page, deckAt(4));
  for (const [name, focus] of Object.entries(controls)) {
    for (const [forward, back] of [["PageDown", "PageUp"], ["ArrowRight", "ArrowLeft"]]) {
      await test.step(`${forward} in ${name}`, async () => {
        await focus();
        await page.keyboard.press(forward);
        await expectSlide(page, 4, "revealed");
        await expect(page.locator("dialog, .menu-list, .lesson-departure")).toHaveCount(0);
        await page.keyboard.press(back);
        await expectSlide(page, 4, "hidden");
      });
    }
  }

  await page.keyboard.press("PageDown");
  await openTab(page, "Algorithm");
  const select = page.getByRole("combobox").first();
  const chosen = await select.inputValue();
  await select.press("ArrowUp");
  await expectSlide(page, 4, "hidden");
  await page.keyboard.press("ArrowDown");
  await expect(select).toHaveValue(chosen);
  const slider = page.getByRole("slider");
  await slider.press("Shift+ArrowRight");
  await expect(slider).toHaveValue("2");
  await slider.press("ArrowRight");
  await expectSlide(page, 5, "hidden");

  await page.getByRole("textbox", { name: "Threshold" }).press("Escape");
  await expect(button(page, "Copy link")).toBeVisible();
});

test("typing goes on in a field, and no key loses it", async ({ page }) => {
  await present(page, deckAt(4));
  const field = page.getByRole("group", { name: "Task" }).getByRole("textbox");
  await field.pressSequentially("05");
  for (const key of ["ArrowLeft", ".", "ArrowRight"]) await page.keyboard.press(key);
  await expectSlide(page, 4, "hidden");
  await page.keyboard.press("ArrowRight");
  await expectSlide(page, 4, "revealed");
  await page.keyboard.press("ArrowLeft");
  await field.press("b");
  await expect(page.locator(".blank-screen")).toBeVisible();
  await page.keyboard.press("b");
  await expect(field).toHaveValue("0.5");

  const { x, y } = await centreOf(page.locator(".surface text", { hasText: "−1" }));
  await page.mouse.click(x, y);
  await page.keyboard.type("oops");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".prompt-error")).toBeVisible();
  await expectSlide(page, 4, "hidden");
  await page.locator(".prompt input").fill("-7");
  await page.keyboard.press("PageDown");
  await expectSlide(page, 4, "revealed");

  // The answer is to the task's own game, so that game is back, and the typed payoff is one Undo away.
  await expect(page.getByText("Undo returns to yours")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.locator(".surface text", { hasText: "−7" })).toBeVisible();
});

for (const [width, height] of [[1024, 768], [1280, 800], [1920, 1080]]) {
  test(`the game and the text grow at ${width} by ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    // A wide game, a small one, a game with a large machine, and one with a table.
    for (const [lesson, step, hasPictures] of [["games", 1], ["games", 4], ["bounded", 1], ["reset", 4, true], ["counting", 3, true]]) {
      await page.goto(`./#lesson=${lesson}&step=${step}`);
      await expect(page.getByRole("navigation", { name: "Steps of the lesson" })).toContainText(`Step ${step} of`);
      if (hasPictures) await expect(page.locator(".pictures:not(.pending)")).toBeVisible();
      await expect(page.locator(".pending")).toHaveCount(0);
      const usual = await zoomOf(page);

      await button(page, "Present").click();
      for (const key of ["PageDown", "Escape"]) {
        await expect(page.locator(".pending")).toHaveCount(0);
        await expect.poll(() => zoomOf(page), lesson).toBeGreaterThanOrEqual(usual);
        const text = page.locator(".lesson-body");
        await expect.poll(() => text.evaluate((body) => body.scrollHeight - body.clientHeight + body.scrollWidth - body.clientWidth), lesson).toBe(0);
        expect(await text.evaluate((body) => parseFloat(getComputedStyle(body).fontSize))).toBeGreaterThanOrEqual(height / 45);
        await page.keyboard.press(key);
      }
    }
  });
}

test("a presented play stays whole as its news grows", async ({ page }) => {
  const game = "--- game g\nwindow: 2\nstart: a\nplayer1: b c\nplayer2: a\na -> b -2\nb -> a 2\nb -> c -1\nc -> a 6\n";
  const deck = `${game}--- step S\ngame: g\ntask: play close 2\n\n${"Words.\n".repeat(5)}? Go.\n`;
  await present(page, `./#deck=1.${deflateRawSync(Buffer.from(deck)).toString("base64url")}`);
  await page.locator(".offers:not(.waiting)").getByRole("button", { name: /Move to c/ }).click();
  await expect(page.locator(".outcome")).toContainText("Too late");
  await expect.poll(() => page.locator(".lesson-body").evaluate((body) => body.scrollHeight - body.clientHeight)).toBe(0);
});

test("a reload goes on presenting, and Escape then leads back to the editor", async ({ page }) => {
  await page.goto(deckAt(1));
  await button(page, "Edit this deck").click();
  await button(page, "Present").click();
  await expectAccessible(page);
  for (const key of ["PageDown", "PageDown"]) await page.keyboard.press(key);
  await page.reload();
  await expectSlide(page, 2, "hidden");
  await expectClearGame(page, "after a reload");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("textbox", { name: "Step title" })).toHaveValue("What a window is");
});

for (const colorScheme of ["light", "dark"]) {
  test(`the end screen's code opens the deck, in the ${colorScheme} theme`, async ({ page, context, site }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.emulateMedia({ colorScheme });
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await present(page, deckAt(6));
    for (const key of ["PageDown", "PageDown"]) await page.keyboard.press(key);

    const [link] = await scan(page);
    const [, address, packed] = /^(.*)#deck=1\.([^&]*)&step=1$/.exec(link);
    expect([address, inflateRawSync(Buffer.from(packed, "base64url")).toString()]).toEqual([site, DECK]);
    await button(page, "Copy").click();
    await expect(page.getByText("Copied")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
    await expect(page.getByText("This link works only on this computer")).toBeVisible();
    await expectAccessible(page);

    await page.keyboard.press("ArrowLeft");
    await expectSlide(page, 6, "revealed");
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a lesson is presented by tapping, up to its code", async ({ page, site }) => {
    await present(page, "./#lesson=games&step=5");
    for (const name of ["Reveal", "Finish"]) await button(page, name).tap();
    expect(await scan(page)).toEqual([`${site}#lesson=games&step=1`]);
    await button(page, "Next lesson").tap();
    await expectSlide(page, 1, "hidden");
  });

  test("held sideways, the presenter's buttons are in one row", async ({ page }) => {
    await page.setViewportSize({ width: 844, height: 340 });
    await present(page, "./#lesson=games&step=5");
    const first = await button(page, "Stop presenting").boundingBox();
    const last = await button(page, "Reveal").boundingBox();
    expect(last.y).toBe(first.y);
  });
});
