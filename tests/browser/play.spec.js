import { readFileSync } from "node:fs";
import { PHONE, button, clickVertex, copyLink, expect, expectAccessible, gameText, linkTo, open, openTab, placeOf, read, source, test, vertex } from "./support.js";

const token = (page) => page.locator(".token");
const expectAt = (page, name) => expect(token(page)).toHaveAttribute("data-at", name);
const expectStep = (page, step) => expect(page.locator(".this-step")).toHaveAttribute("data-step", String(step));
const moment = (page, step) => page.locator(`.moment[data-step="${step}"]`);
const choose = (page, name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });
const style = (locator, property) => locator.evaluate((one, property) => getComputedStyle(one)[property], property);
const trap = (name) => linkTo(read(`tests/data/traps/${name}.game`));

async function step(page, times = 1) {
  for (let done = 0; done < times; done++) await button(page, "Step").click();
}

async function moveTo(page, name) {
  await expect(page.locator(`.successor[data-to="${name}"]`)).toBeVisible();
  await clickVertex(page, name);
  await expectAt(page, name);
}

async function openPlay(page, address) {
  await open(page, address);
  await openTab(page, "Play");
  await expect(button(page, "Step")).toBeEnabled();
}

/** The token, the timeline and the diagram agree on the state and its colour, which is returned. */
async function expectMemory(page, name) {
  await expect(token(page)).toHaveAttribute("data-memory", name);
  await expect(page.locator(".moment.current .chip")).toHaveText(name);
  await expect(page.locator(".diagram .state.lit text")).toHaveText(name);
  const colour = await style(page.locator(".moment.current .chip"), "backgroundColor");
  expect(await style(token(page).locator("rect"), "fill")).toBe(colour);
  expect(await style(page.locator(".diagram .state.lit circle"), "fill")).toBe(colour);
  return colour;
}

test("on Figure 3, Player 1 answers the two ways into v differently", async ({ page }) => {
  await openPlay(page, "./#example=fig3");
  await moveTo(page, "u1");
  await step(page, 2);
  await expectAt(page, "v");
  const hurried = await expectMemory(page, "B");
  await step(page);
  await expectAt(page, "v4");
  expect(await style(page.locator(".trail path").last(), "stroke")).toBe(hurried);

  await step(page, 3);
  await moveTo(page, "u3");
  await step(page);
  await moveTo(page, "u5");
  await moveTo(page, "v");
  const patient = await expectMemory(page, "A");
  expect(patient).not.toBe(hurried);
  await expect(page.locator(".narration")).toContainText("stands at −4, with 3 steps left. Player 1 moves to v1");
  await step(page);
  await expectAt(page, "v1");
  await expect(page.locator(".so-far")).toContainText("do not decide the play");
  await expect(vertex(page, "v")).toHaveAttribute("data-region", "sure");
});

/** What makes the machine's diagram hard to read: small type, or a label on an arrow. */
const diagramFaults = (page) =>
  page.locator(".play .diagram").evaluate((diagram) => {
    const faults = [];
    for (const text of diagram.querySelectorAll("text, tspan")) {
      const size = parseFloat(getComputedStyle(text).fontSize) * diagram.getScreenCTM().a;
      if (size < 12) faults.push(`${text.textContent} is ${size} px`);
    }
    const points = [...diagram.querySelectorAll(".arrow path")].flatMap((path) =>
      Array.from({ length: Math.ceil(path.getTotalLength()) }, (_, along) => path.getPointAtLength(along)),
    );
    for (const label of diagram.querySelectorAll(".arrow text")) {
      const { x, y, width, height } = label.getBBox();
      const isUnder = (point) => point.x > x && point.x < x + width && point.y > y && point.y < y + height;
      if (points.some(isUnder)) faults.push(`${label.textContent} is on an arrow`);
    }
    return faults;
  });

for (const [name, heading] of [
  ["fig5", "Player 2’s machine, 5 states"],
  ["fig3", "Player 1’s machine, 2 states"],
]) {
  test(`${name} opens on the machine that needs memory, large enough to project`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 800 });
    await open(page, `./#example=${name}`);
    await openTab(page, "Play");
    await expect(page.locator(".machine h2")).toHaveText(heading, { timeout: 60_000 });
    await expect(page.locator(".play .diagram")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".choices button").first()).toBeInViewport({ ratio: 1 });
    expect(await diagramFaults(page)).toEqual([]);

    await expectMemory(page, "A");
    const litArrow = page.locator(".diagram .arrow.lit path");
    const firstArrow = await litArrow.getAttribute("d");
    await moveTo(page, name === "fig5" ? "b1" : "u1");
    if (name === "fig3") await step(page, 2);
    await expectMemory(page, "B");
    await expect(litArrow).not.toHaveAttribute("d", firstArrow);
    await expect(page.locator(".play .diagram")).toBeInViewport({ ratio: 1 });
  });
}

test("a thousand plays settle near the exact probability for the two sides", async ({ page }) => {
  const game = "player1: a won lost\nrandom: toss\na -> toss\na -> lost\ntoss -> won 0 p=3/5\ntoss -> lost\nwon -> won 1\nlost -> lost -1";
  await open(page, `${linkTo(game)}&play=a&p1=you`);
  await button(page, "Run 1,000 plays").click();
  await button(page, "Random moves").click();
  await expect(page.locator(".batch")).toHaveAttribute("data-finished", "true", { timeout: 30_000 });
  await expect(page.locator(".batch")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".batch-key .exact-line")).toHaveText("Exact probability: 3/10 (30%)");
  await expect(page.locator(".batch-key .average")).toHaveText(/^Player 1 won (2[6-9]|3[0-3])\d of 1,000 plays/);
  await expect(page.locator(".batch-value")).toContainText("with best play on both sides, is 3/5");
  await expectAccessible(page);
});

test("a link opens in mid-play, goes on, and holds the play again", async ({ page, browser }) => {
  await open(page, "./#example=fig3&play=s,u3,u4");
  await expectAt(page, "u4");
  await expectMemory(page, "A");
  await moveTo(page, "u5");
  await moveTo(page, "v");
  await step(page);
  await button(page, "Back").click();
  const link = await copyLink(page);
  expect(link).toContain("play=s,u3,u4,u5,v,v1");

  const other = await browser.newPage();
  await other.goto(link);
  await expectAt(other, "v");
  await expect(other.locator(".moment")).toHaveCount(6);
  await other.close();
});

test("the timeline goes back, and another move branches from there", async ({ page }) => {
  await open(page, "./#example=fig3&play=s,u3,u4,u5,v,v1");
  await moment(page, 2).click();
  await expectAt(page, "u4");
  await expect(page.locator(".moment")).toHaveCount(6);
  await moveTo(page, "u6");
  await expect(page.locator(".moment .name")).toHaveText(["s", "u3", "u4", "u6"]);
});

test("the keyboard alone plays", async ({ page }) => {
  await openPlay(page, "./#example=fig3");
  for (const key of [".", "Tab", "Enter"]) await page.keyboard.press(key);
  await expectAt(page, "u3");
  await page.keyboard.press(".");
  await expectAt(page, "u4");
  await page.keyboard.press(",");
  await expectAt(page, "u3");
  await page.getByRole("slider", { name: "Step of the play" }).press("Home");
  await expectAt(page, "s");
  await page.keyboard.press("Alt+p");
  await expectAt(page, "u4");
  await page.keyboard.press("Alt+r");
  await expect(page.locator(".moment")).toHaveCount(1);
  await clickVertex(page, "v2");
  await page.keyboard.press("Alt+Shift+R");
  await expectAt(page, "v2");
  await expectStep(page, 0);
});

test("a move that gives away value is pointed out, and an overrun decides the direct objective", async ({ page }) => {
  await open(page, "./#example=fig3&play=s,u1,u2,v&p1=you&p2=optimal");
  await moveTo(page, "v1");
  await expect(page.locator(".mistake")).toContainText("falls from 1 to 0");
  await step(page);
  await expect(moment(page, 5)).toContainText("overrun");
  await expect(page.locator(".so-far")).toContainText("Player 2 has won");
});

test("an edit cuts the play and says so, and undoing it brings the play back", async ({ page }) => {
  await open(page, "./#example=fig3&play=s,u3,u4,u5,v");
  const text = await gameText(page);
  await source(page).fill(text.replace(/^u4 -> u5.*\n/m, ""));
  await expect(page.getByText("The play was cut at step 2, because no edge leads from u4 to u5.")).toBeVisible();
  await openTab(page, "Play");
  await expectAt(page, "u4");
  await expect(page).toHaveURL(/play=s,u3,u4(&|$)/);
  await button(page, "Undo").click();
  await expectAt(page, "v");
});

test("Player 2's reset is marked, and either player's memory can colour the token", async ({ page }) => {
  await open(page, `${linkTo("random: r\nplayer2: a\nplayer1: b\nr -> a -1\nr -> b\na -> r\nb -> r")}&play=r&p1=construction&p2=construction&chance=you`);
  // Player 1's machine has one state, so his is shown first.
  await expect(page.locator(".machine h2")).toHaveText("Player 2’s machine, 2 states");
  await moveTo(page, "a");
  await expect(token(page)).toHaveText("1");
  await step(page);
  await moveTo(page, "b");
  await expect(token(page)).toContainText("reset");
  await expect(page.locator(".this-step")).toContainText("Player 2's machine resets");
  await button(page, "Table").click();
  await expect(page.locator(".transitions [aria-current]")).toContainText("reset");
  await button(page, "Show Player 1’s").click();
  await expect(page.locator(".machine h2")).toHaveText("Player 1’s machine has no memory");
  await expect(token(page)).toHaveText("");
});

test("ten thousand steps run with few elements, and the seed decides them", async ({ page }) => {
  const run = async (seed, steps) => {
    await page.goto("about:blank");
    await open(page, `./#example=fig7&play=v1&p1=random&p2=coins&seed=${seed}`);
    await choose(page, "Speed", "fastest");
    await button(page, "Run").click();
    await expect.poll(async () => Number(await page.locator(".this-step").getAttribute("data-step")), { timeout: 90_000 }).toBeGreaterThan(steps);
    await button(page, "Pause").click();
    return /play=([^&]*)/.exec(await copyLink(page))[1].split(",");
  };
  const long = await run(7, 10_000);
  expect(long.length).toBeGreaterThan(10_000);
  expect(await page.locator(".moment").count()).toBeLessThan(40);
  await expect(page.locator(".moment.current")).toBeInViewport();
  await expect(page.locator(".so-far")).toContainText("No finite play decides this");
  expect((await run(7, 60)).slice(0, 60)).toEqual(long.slice(0, 60));
  expect((await run(8, 60)).slice(0, 60)).not.toEqual(long.slice(0, 60));
});

async function clickEdge(page, from, to) {
  const { x, y } = await page.locator(`[data-from="${from}"][data-to="${to}"] path`).evaluate((path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
    return { x, y };
  });
  await page.mouse.click(x, y);
}

test("a machine made by clicking edges is checked, exploited, saved and shared", async ({ page, browser }) => {
  await openPlay(page, trap("idle-loop"));
  await button(page, "Write and check your own").click();
  await clickEdge(page, "b", "a");
  await expect(page.locator(".report")).toContainText("Optimal.");
  await clickEdge(page, "b", "c");
  await expect(page.locator(".report")).toContainText("From a, the best reply holds Player 1 to probability 0, where she could have 1.");
  await button(page, "Play the best reply").click();
  await choose(page, "Speed", "fastest");
  await expect(page.locator(".so-far")).toContainText(/\b\d\d steps/);
  await button(page, "Pause").click();

  const other = await browser.newPage();
  await other.goto(await copyLink(page));
  await button(other, "Edit and check").click();
  await expect(other.locator(".report")).toContainText("It falls short at 3 vertices.");
  await other.close();

  await page.goto("about:blank");
  await openPlay(page, "./");
  await button(page, "Write and check your own").click();
  await expect(page.getByRole("combobox", { name: "Move at b" })).toHaveValue("c");
});

test("a machine with memory is written as a table", async ({ page }) => {
  await openPlay(page, "./#example=fig3");
  await button(page, "Write and check your own").click();
  await expect(page.locator(".report")).toHaveAttribute("data-optimal", "false");
  await button(page, "Add a state").click();
  await choose(page, "Move at v", "v4");
  await choose(page, "State after v", "1");
  await button(page, "State 1 initial").click();
  await expect(page.getByRole("combobox", { name: "Move at v" })).toHaveValue("v1");
  await choose(page, "State after u2", "2");
  await expect(page.locator(".report")).toHaveAttribute("data-optimal", "true");
  await button(page, "Undo").click();
  await expect(page.locator(".report")).toHaveAttribute("data-optimal", "false");
});

test("a machine that does not fit says where, and can be fixed", async ({ page }) => {
  await openPlay(page, "./#example=fig7");
  await button(page, "Write and check your own").click();
  const file = (text) => ({ name: "m.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await page.locator(".machine-file").setInputFiles(file("{oops"));
  await expect(page.getByText(/m\.json could not be opened.*line 1 column 2/)).toBeVisible();
  await page.locator(".machine-file").setInputFiles(file(read("www/games/fig8.json")));
  await expect(page.locator(".editor")).toContainText('Transition 2 (state "q0", vertex "v2"): Chance moves here');
  await button(page, "Fix it, keeping what fits").click();
  await expect(page.locator(".report")).toContainText("Player 1 can beat it with probability 1");
  await button(page, "Copy the optimal machine").click();
  await expect(page.locator(".report")).toHaveAttribute("data-optimal", "true");
});

test("a renamed vertex stays in the play and in the machine", async ({ page }) => {
  await open(page, "./#example=fig3&play=s,u1,u2,v&p1=own");
  await button(page, "Make one").click();
  await choose(page, "Move at v", "v4");
  await button(page, "Back to the play").click();
  await step(page);
  await button(page, "Edit").click();
  await clickVertex(page, "v4");
  await button(page, "Rename v4").click();
  await page.keyboard.type("low");
  await page.keyboard.press("Enter");
  await expectAt(page, "low");
  await button(page, "Back").click();
  await expect(page.locator(".narration")).toContainText("Player 1 moves to low");
});

test("the Answer tab starts a play at its vertex, and the canvas follows the token through a large game", async ({ page }) => {
  const ring = Array.from({ length: 500 }, (_, at) => `player1: n${at}\nn${at} -> n${(at + 1) % 500}`);
  await open(page, linkTo(ring.join("\n")));
  await clickVertex(page, "n1");
  await button(page, "Play from here").click();
  await expectAt(page, "n1");
  await step(page, 12);
  await expectAt(page, "n13");
  await expect(token(page)).toBeInViewport();
  await expect(page.locator(".vertex .start")).toHaveCount(0);
  await button(page, "Restart").click();
  await expect(vertex(page, "n0").locator(".start")).toHaveCount(1);
  await expect(page.locator(".vertex .start")).toHaveCount(1);
});

test("without a strategy nothing runs, and the page says what to do", async ({ page }) => {
  await open(page, "./#example=fig1&play=v1&p1=own");
  await expect(button(page, "Make one")).toBeVisible();
  await expect(button(page, "Run")).toBeDisabled();
  await choose(page, "Player 1", "the paper’s construction");
  await page.getByRole("textbox", { name: "Window" }).fill("999999");
  await expect(page.locator(".play")).toContainText("Try a shorter window", { timeout: 120_000 });
});

test("a saved file holds your machine", async ({ page }) => {
  await openPlay(page, "./#example=fig3");
  await button(page, "Write and check your own").click();
  await button(page, "Add a state").click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  const [, machine] = /^#machine (.*)$/m.exec(readFileSync(await download.path(), "utf8"));
  expect(JSON.parse(machine).states).toHaveLength(2);
});

test("under the bounded objective, a window that never closes is not called a loss", async ({ page }) => {
  await open(page, `${linkTo("objective: bounded\nplayer1: a b\na -> b -1\nb -> b")}&play=a,b,b,b`);
  await expect(page.locator(".so-far")).toContainText(/lasted 3 steps; later ones may have closed.*may stay open for ever.*probability 1/);
});

test("hidden answers stay hidden in a play", async ({ page }) => {
  await page.goto("./#example=fig3&play=s,u1,u2,v,v1&at=3&hide=1");
  await expect(page.locator(".narration")).toBeVisible();
  await expect(page.locator(".play")).not.toContainText("would move");
  await step(page);
  await expect(page.locator(".mistake, .slip, .diagram, .transitions, [data-memory]")).toHaveCount(0);
  await expect(page.locator(".play")).not.toContainText("probability");
  await button(page, "Write and check your own").click();
  await expect(page.locator(".report")).toContainText("hidden");
  await expect(button(page, "Copy the optimal machine")).toHaveCount(0);
});

for (const colorScheme of ["light", "dark"]) {
  test(`the play and the machine editor are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page, "./#example=fig3&play=s,u1,u2,v,v1,v2,v3,s,u3,u4,u5&at=7&p2=optimal");
    await expect(page.locator(".slip")).toBeVisible();
    await expectAccessible(page);
    await button(page, "Table").click();
    await expectAccessible(page);
    await button(page, "Write and check your own").click();
    await button(page, "Copy the optimal machine").click();
    await page.getByText("chance from each vertex").click();
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap moves the token, with the canvas, the timeline and the buttons all in view", async ({ page }) => {
    await open(page, "./#example=fig3&play=s");
    await expect(page.locator(".successor")).toHaveCount(2);
    const { x, y } = await placeOf(page, "u3");
    await page.touchscreen.tap(x, y);
    await expectAt(page, "u3");
    for (const part of [token(page), page.locator(".moment.current"), button(page, "Step")]) await expect(part).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});
