// Each way of losing work, and links.
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { button, copyLink, expect, expectValue, gameText, linkTo, open, openTab, read, source, test, textOfLink, vertex } from "./support.js";

const game = (title) => `title: ${title}\nplayer1: a\na -> a 1\n`;
const stored = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("casement.game.")).map((key) => JSON.parse(localStorage[key]).text).sort());
const expectStored = (page, ...texts) => expect.poll(() => stored(page)).toEqual(texts.sort());

async function write(page, text) {
  await openTab(page, "Text");
  await source(page).fill(text);
}
async function fromFileMenu(page, item) {
  await button(page, "File").click();
  await button(page, item).click();
}
async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

test("a reload keeps a half-drawn game and a text with errors, as one game", async ({ page }) => {
  await open(page, "./#example=supplier");
  await expectStored(page);
  for (const text of ["player1: a b\na -> b\n", "player1: a\na -> -> oops\n"]) {
    await write(page, text);
    await page.reload();
    expect(await gameText(page)).toBe(text);
    await expectStored(page, text);
  }
  await page.goto("about:blank");
  await page.goto("./");
  expect(await gameText(page)).toContain("oops");
});

test("opening an example, a link or a new game overwrites nothing", async ({ page }) => {
  await open(page, "./#example=supplier");
  await write(page, game("First"));
  await page.goto("./#example=fig6");
  await expect(source(page)).toHaveValue(/Figure 6/);
  await write(page, game("Second"));
  await page.goto(linkTo(game("Linked")));
  await expect(source(page)).toHaveValue(game("Linked"));
  await write(page, game("Third"));
  await button(page, "New").click();
  await write(page, game("Fourth"));
  await expectStored(page, ...["First", "Second", "Third", "Fourth"].map(game));
});

test("a second tab, and a tab that wakes up behind it, keep both versions", async ({ page, context }) => {
  await open(page, "./#example=supplier");
  await write(page, game("Shared"));
  const sleeper = await context.newCDPSession(page);
  await sleeper.send("Page.setWebLifecycleState", { state: "frozen" });
  const second = await context.newPage();
  await open(second, "./");
  expect(await gameText(second)).toBe(game("Shared"));
  await write(second, game("From the second tab"));
  await expectStored(second, game("From the second tab"));
  await sleeper.send("Page.setWebLifecycleState", { state: "active" });
  await page.bringToFront();
  await expectStored(page, game("From the second tab"));
  await write(page, game("From the first tab"));
  await expect(page.getByRole("alert")).toContainText("another tab");
  await expectStored(page, game("From the second tab"), game("From the first tab"));
});

test("full storage is told, and the game can be downloaded and reloaded", async ({ page }) => {
  await open(page, "./#example=supplier");
  await write(page, game("Small"));
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  const larger = game("A good deal larger than before");
  await write(page, larger);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect((await downloaded(page, () => button(page, "Download the game").click())).text).toBe(larger);
  await expectStored(page, game("Small"));
  await expect.poll(() => textOfLink(page.url())).toBe(larger);
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  expect(await gameText(page)).toBe(larger);
});

test("forbidden storage is told, and the page still works", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("denied", "SecurityError"); } });
  });
  await open(page, "./#example=supplier");
  await write(page, game("Unsaved"));
  await expectValue(page, "a", "1");
  await expect(page.getByRole("alert")).toContainText("does not let Casement save");
  await expect(button(page, "Download the game")).toBeVisible();
});

test("an entry that cannot be read is kept, and the frozen one opens", async ({ page }) => {
  const entries = {
    "casement.game.damaged": '{"version":1,"te',
    "casement.game.future": '{"version":99}',
    "casement.game.frozen": read("tests/data/frozen/saved-game-1.json"),
  };
  await open(page, "./#example=supplier");
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, entries);
  await fromFileMenu(page, "My games…");
  await expect(page.getByText("cannot be read")).toHaveCount(2);
  await page.getByRole("button", { name: "A saved game" }).click();
  await expectValue(page, "b", "0");
  expect(await gameText(page)).toBe(JSON.parse(entries["casement.game.frozen"]).text);
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(entries);
});

test("my games are renamed, deleted and brought back", async ({ page }) => {
  await open(page, "./#example=supplier");
  await write(page, game("Old"));
  await button(page, "New").click();
  await write(page, game("Current"));
  await fromFileMenu(page, "My games…");
  const row = (title) => page.locator(".saved-games li", { hasText: title });
  for (const title of ["Old", "Current"]) {
    await row(title).getByRole("button", { name: "Rename" }).click();
    await page.keyboard.type(`${title} too\n`);
    await expect(row(`${title} too`)).toBeVisible();
  }
  await row("Old too").getByRole("button", { name: "Delete" }).click();
  await expectStored(page, game("Current too"));
  await button(page, "Bring back").click();
  await expectStored(page, game("Current too"), game("Old too"));
});

test("a game is duplicated, and an earlier version of it is restored", async ({ page }) => {
  await open(page, "./#example=supplier");
  await button(page, "New").click();
  await write(page, game("Mine"));
  await expectStored(page, game("Mine"));
  await page.reload();
  await write(page, "");
  await expectStored(page, "");
  await fromFileMenu(page, "My games…");
  await button(page, "Earlier versions").click();
  await button(page, "Restore").click();
  await expectStored(page, game("Mine"));
  await fromFileMenu(page, "My games…");
  await button(page, "Duplicate").click();
  await expectStored(page, game("Mine"), game("Mine (copy)"));
  await expect(page.locator(".saved-games .entry svg")).toHaveCount(2);
});

test("a backup brings everything to another browser", async ({ page, browser, baseURL }) => {
  await open(page, "./#example=supplier");
  await button(page, "New").click();
  await write(page, game("Kept"));
  await fromFileMenu(page, "My games…");
  const backup = await downloaded(page, () => button(page, "Back up everything").click());
  const other = await browser.newPage({ baseURL, serviceWorkers: "block" });
  await open(other, "./#example=supplier");
  await fromFileMenu(other, "My games…");
  const [chooser] = await Promise.all([other.waitForEvent("filechooser"), button(other, "Restore a backup…").click()]);
  await chooser.setFiles({ name: backup.name, mimeType: "application/json", buffer: Buffer.from(backup.text) });
  await expectStored(other, game("Kept"));
  await other.close();
});

test("a game that is pasted over the whole text opens as a new one", async ({ page, context }) => {
  const other = "title: Other\nwindow: 5\nplayer2: z\nz -> z -1\n";
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "./#example=supplier");
  await button(page, "New").click();
  await write(page, game("Mine"));
  await page.evaluate((text) => navigator.clipboard.writeText(text), other);
  await source(page).press("Control+a");
  await source(page).press("Control+v");
  await expectValue(page, "z", "0");
  await expectStored(page, game("Mine"), other);
  await button(page, "Go back to it").click();
  await expect(source(page)).toHaveValue(game("Mine"));
});

test("files open by dialog and by drop, and are saved as they are", async ({ page }) => {
  await open(page, "./#example=supplier");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), fromFileMenu(page, "Open a file…")]);
  await chooser.setFiles({ name: "wide.game", mimeType: "text/plain", buffer: Buffer.from(`\ufeff${game("Ünï code")}`, "utf16le") });
  await expectValue(page, "a", "1");
  expect(await downloaded(page, () => page.keyboard.press("Control+s"))).toEqual({ name: "ünï-code.game", text: game("Ünï code") });
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.game"));
    return transfer;
  }, read("www/games/fig11.game"));
  await page.dispatchEvent(".surface", "drop", { dataTransfer });
  await expectValue(page, "v1", "1/10");
  await page.goBack();
  await expectValue(page, "a", "1");
});

test("the link holds the last edit, the question, hide and adversarial", async ({ page, context }) => {
  await open(page, "./#example=fig1");
  await page.getByRole("switch", { name: "Player 2 plays chance" }).click();
  await button(page, "Hide answers").click();
  await button(page, "Longer window").click();
  const link = await copyLink(page);
  expect(textOfLink(link)).toBe(read("www/games/fig1.game").replace("window: 2", "window: 3"));
  await expect(page).toHaveURL(link);
  const other = await context.newPage();
  await other.goto(`${link}&unknown=key`);
  await expect(vertex(other, "v1")).toBeVisible();
  await expect(other.locator("[data-region]")).toHaveCount(0);
  await button(other, "Reveal the answers").click();
  await expectValue(other, "v1", "0");
});

test("edits do not fill the history, and Back and Forward go from game to game", async ({ page }) => {
  await open(page, "./#example=supplier");
  const length = await page.evaluate(() => history.length);
  await write(page, game("One"));
  await source(page).pressSequentially("# more");
  const one = await source(page).inputValue();
  await button(page, "New").click();
  await write(page, game("Two"));
  expect(await page.evaluate(() => history.length)).toBe(length + 1);
  await page.goBack();
  await expect(source(page)).toHaveValue(one);
  await page.goForward();
  await expect(source(page)).toHaveValue(game("Two"));
  await expectStored(page, one, game("Two"));
});

test("a bad link names its cause, and leaves the open game alone", async ({ page }) => {
  const good = linkTo(read("www/games/fig1.game"));
  const bomb = deflateRawSync(Buffer.alloc(1 << 30, "a"), { level: 9, strategy: 3 }).toString("base64url");
  await page.goto(good.slice(0, -40));
  await expect(page.getByRole("alert")).toContainText(/cut/);
  expect(page.url()).toContain(good.slice(2, -40));
  await write(page, game("Mine"));
  for (const [link, cause] of [
    [good.replace("g=1.", "g=7."), /version/],
    ["./#g=1.////not*base64", /damaged/],
    [`./#g=1.${bomb}`, /limit of [\d,]+ bytes/],
    ["./#example=fig99", /no example called “fig99”/],
  ]) {
    await page.goto(link);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(source(page)).toHaveValue(game("Mine"));
  }
});
