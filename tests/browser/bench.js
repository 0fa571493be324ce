// Measures the page, and prints one JSON line a figure. benches/run.py puts them in its table.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deflateRawSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "./playwright.config.js";
import { serve } from "./serve.js";

/** @typedef {import("@playwright/test").Page} Page */

const fromRoot = (/** @type {string} */ path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const median = (/** @type {number[]} */ numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** @type {(work: string, measured: string, goal: string, met: boolean) => void} */
const report = (work, measured, goal, met) => console.log(JSON.stringify({ work, measured, goal, met }));

const rooms = (/** @type {number} */ size) =>
  execFileSync("python3", [fromRoot("benches/families.py"), "rooms", String(size)], { maxBuffer: Infinity });

/**
 * Opens the benchmark game `rooms` on the page.
 * @param {Page} page
 * @param {string} site
 * @param {number} size
 */
async function openRooms(page, site, size) {
  await page.goto(`${site}#g=1.${deflateRawSync(rooms(size)).toString("base64url")}`);
  await page.locator("[data-region]").nth(size - 1).waitFor();
  await page.waitForTimeout(1500);
}

/**
 * Times from the next `event` to the first frame after it in which every vertex has its current colour.
 * @param {Page} page
 * @param {string} event
 * @param {() => Promise<void>} act
 */
async function timeToColours(page, event, act) {
  const timing = await page.evaluateHandle((event) => {
    /** @type {Promise<number>} */
    const time = new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error("the colours never came")), 20_000);
      // A frame's callbacks run before it is painted, and a task that they queue runs after.
      const onFrame = (/** @type {number} */ start) => {
        if (document.querySelector("[data-vertex]:not([data-region])")) return void requestAnimationFrame(() => onFrame(start));
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        port2.postMessage(null);
      };
      addEventListener(event, ({ timeStamp }) => requestAnimationFrame(() => onFrame(timeStamp)), { once: true, capture: true });
    });
    return { time };
  }, event);
  await page.waitForTimeout(300);
  const before = await page.locator(".surface").textContent();
  await act();
  const time = await timing.evaluate(({ time }) => time);
  if ((await page.locator(".surface").textContent()) === before) throw new Error("the edit changed nothing on the canvas");
  return time;
}

/** @type {(work: string, times: number[], goal: number) => void} */
const reportTimes = (work, times, goal) => report(work, `${median(times).toFixed(0)} ms`, `${goal} ms`, median(times) <= goal);

/**
 * Changes one payoff after another. Every other key types over a digit, and the rest add one, which makes the label wider.
 * @param {Page} page
 */
async function typing(page) {
  await page.getByRole("tab", { name: "Text" }).click();
  const times = [];
  for (let edit = 0; edit < 21; edit++) {
    // The key that takes the optimal moves off the canvas is the slowest.
    await page.locator(".overlaid").first().waitFor({ state: "attached" });
    await page.locator(".source textarea").evaluate((/** @type {HTMLTextAreaElement} */ area, edit) => {
      const payoff = [...area.value.matchAll(/(?<=-> \w+ -?)[1-8](?!\d)/g)][edit * 3];
      area.focus();
      area.setSelectionRange(payoff.index + (edit % 2), payoff.index + 1);
    }, edit);
    times.push(await timeToColours(page, "keydown", () => page.keyboard.press("9")));
  }
  reportTimes("in Chromium, from a key in a payoff to its colours, 100 vertices", times, 25);
}

/**
 * On the canvas, with the Answer tab showing: gives an edge another payoff, or a vertex a loop, by turns.
 * @param {Page} page
 */
async function editingOnCanvas(page) {
  const { keyboard } = page;
  // Chance has no probability to spare for a loop.
  const loopless = await page.locator('[data-vertex][aria-label*=", Player"]').evaluateAll((all) =>
    all.map((one) => one.getAttribute("data-vertex") ?? "").filter((name) => !document.querySelector(`[aria-label^="Edge from ${name} to ${name},"]`)),
  );
  const times = [];
  await keyboard.press("/");
  for (let edit = 0; edit < 21; edit++) {
    await keyboard.press("Alt+g");
    await keyboard.type(`${loopless[edit * 2]}\n`);
    if (edit % 2) {
      await keyboard.press("Alt+o");
      await keyboard.type("17");
    } else {
      await keyboard.down("Alt");
    }
    times.push(await timeToColours(page, "keydown", () => keyboard.press(edit % 2 ? "Enter" : "l")));
    await keyboard.up("Alt");
  }
  reportTimes("in Chromium, from an edit on the canvas to its colours, 100 vertices", times, 33);
}

/**
 * Drags a vertex in circles with the whole game in view, and counts the frames in which it moved.
 * @param {Page} page
 */
async function dragging(page) {
  const body = page.locator("[data-vertex] .body").nth(150);
  const box = /** @type {NonNullable<Awaited<ReturnType<typeof body.boundingBox>>>} */ (await body.boundingBox());
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  // The circles are in the clear above the game: a vertex over another stays put, and dropping it there adds an edge.
  const clear = 230;
  await page.keyboard.down("Alt");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, clear);
  const watch = await page.evaluateHandle(() => {
    const seen = { frames: /** @type {number[]} */ ([]), jobs: 0 };
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (/** @type {unknown} */ message) {
      seen.jobs++;
      post.call(this, message);
    };
    let moved = false;
    addEventListener("pointermove", () => (moved = true));
    const frame = (/** @type {number} */ time) => {
      if (moved) seen.frames.push(time);
      moved = false;
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
    return seen;
  });
  // A mouse reports 125 times a second, whether or not the page keeps up.
  const devtools = await page.context().newCDPSession(page);
  const moves = [];
  for (let step = 0; step < 400; step++) {
    const at = { x: x + 30 * Math.cos(step / 20), y: clear + 30 * Math.sin(step / 20) };
    moves.push(devtools.send("Input.dispatchMouseEvent", { type: "mouseMoved", button: "left", buttons: 1, modifiers: 1, ...at }));
    await new Promise((resolve) => setTimeout(resolve, 8));
  }
  await Promise.all(moves);
  const { frames } = await watch.jsonValue();
  await page.mouse.up();
  await page.waitForTimeout(500);
  const { jobs } = await watch.jsonValue();
  const rate = Math.round(((frames.length - 1) * 1000) / (frames[frames.length - 1] - frames[0]));
  report("dragging a vertex, 300 vertices", `${rate} frames a second, ${jobs} runs of the solver`, "60, and none", rate >= 60 && jobs === 0);
}

/**
 * Opens a file, without waiting for its answer.
 * @param {Page} page
 * @param {string} name
 * @param {Buffer} buffer
 */
async function openFile(page, name, buffer) {
  await page.locator("input[type=file]").first().setInputFiles({ name, mimeType: "text/plain", buffer });
}

/** @param {Page} page */
async function answered(page) {
  await page.getByRole("button", { name: /^(Exact, and checked|Proved bounds)$/ }).waitFor({ timeout: 120_000 });
  // The game is saved and its address is written a moment later.
  await page.waitForTimeout(2500);
}

/**
 * Reports the longest task of the main thread while `act` runs. The browser lists those of 50 ms and more.
 * @param {Page} page
 * @param {string} work
 * @param {() => Promise<void>} act
 */
async function reportLongestTask(page, work, act) {
  const watch = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const durations = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    return durations;
  });
  await act();
  const longest = Math.max(0, ...(await watch.jsonValue()));
  report(`the longest task, ${work}`, longest ? `${longest.toFixed(0)} ms` : "under 50 ms", "200 ms", longest <= 200);
}

/** @param {Page} page */
async function changingALargeQuestion(page) {
  await openFile(page, "rooms.game", rooms(100_000));
  await page.locator('[data-vertex="v0"]').waitFor({ timeout: 60_000 });
  await answered(page);
  await reportLongestTask(page, "on changing the question of `rooms 100000`", async () => {
    await page.getByRole("textbox", { name: "Threshold" }).fill("1");
    await answered(page);
    await page.locator(".objective .menu > button").click();
    await page.locator(".menu-list").getByRole("button", { name: "to stay bounded" }).click();
    await answered(page);
    await page.getByText("Player 2 plays chance").click();
    await answered(page);
  });
}

/** @param {Page} page */
async function openingALargeModel(page) {
  const source = readFileSync(fromRoot("benches/models/field.prism"), "utf8").replace("int N;", "int N = 60;");
  await reportLongestTask(page, "on opening field.prism with N=60, and then finding its fractions", async () => {
    await openFile(page, "field.prism", Buffer.from(source));
    await page.getByRole("combobox", { name: "Target" }).selectOption({ label: "home" });
    await page.getByRole("button", { name: "Find the exact fractions" }).click({ timeout: 60_000 });
    await page.getByRole("button", { name: "Hide the fraction" }).waitFor({ timeout: 120_000 });
  });
}

const server = await serve(fromRoot("dist"));
const browser = await chromium.launch(launchOptions);
for (const [size, measure] of /** @type {const} */ ([[100, typing], [100, editingOnCanvas], [300, dragging]])) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
  await openRooms(page, server.url, size);
  await page.getByRole("button", { name: "Edit", exact: true }).click();
  await measure(page);
  await page.close();
}
for (const measure of [changingALargeQuestion, openingALargeModel]) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
  await page.goto(`${server.url}#example=fig1`);
  await answered(page);
  await measure(page);
  await page.close();
}
await browser.close();
server.close();
