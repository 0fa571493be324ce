import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "./serve.js";
import { PHONE, test as base, button, centreOf, expect, expectValue, fromRoot, gameText, open, openTab, source, vertex } from "./support.js";

const SITE_TOOL = join(process.env.CARGO_TARGET_DIR ?? fromRoot("target"), "tool/site");

/** A copy of the site that a test can deploy to, or take off the air. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use, { outputDir }) => {
    const folder = join(outputDir, "site");
    cpSync(fromRoot("dist"), folder, { recursive: true });
    const server = await serve(folder, { base: "/casement/" });
    const scriptName = () => readdirSync(folder).find((name) => /^app-.*\.js$/.test(name));
    const workerScript = () => join(folder, scriptName());
    const deploy = () => {
      const page = join(folder, "index.html");
      const html = readFileSync(page, "utf8").replace("<body", '<body data-new="yes"');
      writeFileSync(page, html.replaceAll(scriptName(), "app-next.js"));
      renameSync(workerScript(), join(folder, "app-next.js"));
      appendFileSync(workerScript(), "// new\n");
      execFileSync(SITE_TOOL, ["seal", folder]);
    };
    await use({ ...server, folder, deploy, workerScript });
    server.close();
  },
});
test.use({ serviceWorkers: "allow" });

async function visit(page, host) {
  await open(page, `${host.url}#example=fig1`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Gives the state that the new service worker ends in. It listens first, since the browser also looks by itself. */
async function afterDeploying(page, deploy) {
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    window.outcome = new Promise((resolve) => {
      registration.onupdatefound = () => {
        const worker = registration.installing;
        worker.onstatechange = () => ["activated", "redundant"].includes(worker.state) && resolve(worker.state);
      };
    });
  });
  deploy();
  return page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
    return window.outcome;
  });
}

const cacheCount = (page) => page.evaluate(async () => (await caches.keys()).length);
const ownWorkerScript = (page) =>
  page.evaluate(async () => (await fetch(document.querySelector("link[rel=modulepreload]").href)).text());

test("after one visit the site solves and exports with the network off", async ({ page, context, host }) => {
  await visit(page, host);
  host.close();
  await context.setOffline(true);
  await page.reload();
  await expectValue(page, "v1", "73/100");

  const other = await context.newPage();
  await other.goto(`${host.url}index.html?from=mail#example=fig11`);
  await expectValue(other, "v1", "1/10");
  await button(other, "Export").click();
  await other.getByRole("button", { name: /^PNG / }).click();
  await expect(button(other, "Download")).toBeVisible();
});

test("after one visit the manual can be read with the network off", async ({ page, context, host }) => {
  await visit(page, host);
  host.close();
  await context.setOffline(true);
  for (const address of ["manual/", "manual/index.html"]) {
    await page.goto(host.url + address);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("The Casement manual");
  }
  await page.getByRole("main").getByRole("link", { name: "Casement in ten minutes" }).click();
  await expect(page.locator("main img").first()).toHaveJSProperty("naturalWidth", 1280);
  await expect(page.locator("body")).toHaveCSS("font-size", "16px");
});

test("files that the host keeps to itself do not stop a release", async ({ page, host }) => {
  const keptBack = ["_headers", "fonts/.DS_Store"].map((file) => join(host.folder, file));
  for (const file of keptBack) writeFileSync(file, "");
  host.deploy();
  for (const file of keptBack) rmSync(file);
  await visit(page, host);
  const stored = await page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url));
  const served = readdirSync(host.folder, { recursive: true }).filter((file) => file.includes(".") && file !== "service-worker.js");
  expect(stored.sort()).toEqual(served.map((file) => host.url + file.replace("index.html", "")).sort());
});

test("the browser finds the site installable", async ({ page, context, host }) => {
  await visit(page, host);
  const browser = await context.newCDPSession(page);
  const { errors, data } = await browser.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  for (const { src, sizes } of JSON.parse(data).icons.filter(({ type }) => type === "image/png")) {
    const icon = await (await context.request.get(host.url + src)).body();
    expect(`${icon.readUInt32BE(16)}x${icon.readUInt32BE(20)}`).toBe(sizes);
  }
  const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
  // Every test runs in a private window.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
});

test("a new release replaces the old one whole, and no work is lost", async ({ page, context, host }) => {
  await visit(page, host);
  const edited = (await gameText(page)).replace("v5 -> v5 -1", "v5 -> v5 1 # mine");
  await source(page).fill(edited);
  await expectValue(page, "v1", "1");
  const oldTab = await context.newPage();
  await visit(oldTab, host);

  expect(await afterDeploying(page, host.deploy)).toBe("activated");
  await page.bringToFront();
  await button(page, "Reload").click();
  await expect(page.locator("body")).toHaveAttribute("data-new", "yes");
  await expectValue(page, "v1", "1");
  await openTab(page, "Text");
  await expect(source(page)).toHaveValue(edited);
  await expect(button(page, "Reload")).toHaveCount(0);

  // Each tab gets the files of its own release, which the host no longer has for the old one.
  expect(await ownWorkerScript(page)).toContain("// new");
  expect(await ownWorkerScript(oldTab)).toMatch(/export \{ initSync(?![^]*\/\/ new)/);
  await expect(button(oldTab, "Reload")).toBeVisible();
  expect(await cacheCount(page)).toBe(2);
  await oldTab.close();
  await page.reload();
  await expect.poll(() => cacheCount(page)).toBe(1);
});

test("a release with one wrong file is not taken", async ({ page, host, faults }) => {
  await visit(page, host);
  const deployBadly = () => {
    host.deploy();
    appendFileSync(host.workerScript(), "// not as it was built\n");
  };
  expect(await afterDeploying(page, deployBadly)).toBe("redundant");
  await page.reload();
  await expectValue(page, "v1", "73/100");
  await expect(page.locator("body")).not.toHaveAttribute("data-new");
  faults.splice(0, Infinity, ...faults.filter((fault) => !/integrity|Failed to fetch/.test(fault)));
});

test.describe("before the wasm has arrived", () => {
  test.use({ serviceWorkers: "block" });
  const picture = (page) => page.locator(".first-paint svg");
  const style = (locator, property) => locator.evaluate((one, property) => getComputedStyle(one)[property], property);

  /** Gives the function that lets the wasm through. */
  async function arrive(page, address) {
    let letThrough;
    const held = new Promise((resolve) => (letThrough = resolve));
    await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
    await page.goto(address, { waitUntil: "commit" });
    await expect(page.getByText("Casement is loading")).toBeVisible();
    return letThrough;
  }

  const SCREENS = { laptop: {}, "short window": { viewport: { width: 1280, height: 620 } }, phone: PHONE };
  for (const [screen, device] of Object.entries(SCREENS)) {
    for (const colorScheme of ["light", "dark"]) {
      test.describe(`${screen}, ${colorScheme}`, () => {
        test.use({ ...device, colorScheme });
        test("the game of the first round stands where the page will draw it", async ({ page }, { outputDir }) => {
          const start = await arrive(page, "./");
          await expect(picture(page)).toBeVisible();
          await expect(page.getByText("You supply a shop.")).toBeVisible();
          const early = new Map();
          for (const one of await picture(page).locator("g:has(> title)").all()) {
            const body = one.locator("path").first();
            early.set(await one.locator("title").textContent(), { ...(await centreOf(body)), fill: await style(body, "fill") });
          }
          await page.screenshot({ path: join(outputDir, "before.png") });

          start();
          await expect(vertex(page, "shop")).toBeVisible();
          await page.screenshot({ path: join(outputDir, "after.png") });
          await expect(picture(page)).toHaveCount(0);
          await expect(page.locator("[data-vertex]")).toHaveCount(early.size);
          for (const [name, { x, y, fill }] of early) {
            const body = vertex(page, name).locator(".body");
            const now = await centreOf(body);
            expect(Math.hypot(now.x - x, now.y - y), name).toBeLessThan(3);
            expect(fill, name).toEqual(await style(body, "fill"));
          }
        });
      });
    }
  }

  test("a link does not show the first round", async ({ page }) => {
    await arrive(page, "./#example=fig3");
    await expect(picture(page)).toBeHidden();
  });

  test("nor does a return to a saved game, and the chosen theme holds", async ({ page, context }) => {
    await open(page, "./#example=fig1");
    await page.evaluate(() => localStorage.setItem("casement.theme", "dark"));
    const edited = (await gameText(page)).replace("v5 -> v5 -1", "v5 -> v5 1");
    await source(page).fill(edited);
    await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("v5 -> v5 1");
    const later = await context.newPage();
    const start = await arrive(later, "./");
    await expect(picture(later)).toBeHidden();
    await expect(later.locator("body")).toHaveCSS("background-color", "rgb(25, 29, 38)");
    start();
    await expectValue(later, "v1", "1");
  });
});

test("an embed that was open during a deployment can still be played", async ({ page, host }) => {
  // Until the deployment the page gets no worker, like one that has had no need of any.
  await page.route("**/start-worker.js", (route) => route.abort());
  await open(page, `${host.url}#example=fig1&embed=1`);
  await expect(page.getByText("could not be loaded").first()).toBeVisible();
  await expect(page.locator("body")).not.toHaveAttribute("data-new");
  await page.unroute("**/start-worker.js");
  host.deploy();
  await openTab(page, "Play");
  await expect(page.locator("body")).toHaveAttribute("data-new", "yes");
  await openTab(page, "Play");
  await expect(button(page, "Step")).toBeEnabled();
});
