import { button, expect, expectAccessible, expectValue, gameText, open, openTab, read, source, test, vertex } from "./support.js";

const DOT = `digraph {
  toss [shape=diamond]; "<b>won</b>" [weight=1]; lost [weight=-1];
  toss -> "<b>won</b>" [prob=0.25]; toss -> lost [prob=0.75];
}`;

// Player 0 picks a fair coin or hands over to player 1, who picks the goal or the trap.
const PRISM = {
  "duel.tra": "# Transitions (SMG)\n4:2 6 7\n0:0 0 2 0.5\n0:0 0 3 0.5\n0:0 1 1 1\n1:1 0 2 1\n1:1 1 3 1\n2:0 0 2 1\n3:0 0 3 1\n",
  "duel.lab": '0="init" 1="deadlock" 2="goal"\n0: 0\n2: 2\n',
  "duel1.srew": '# Reward structure "time"\n# State rewards\n4 1\n0 1\n',
  "duel2.srew": '# Reward structure "harm"\n# State rewards\n4 1\n3 -7\n',
};

async function choose(page, files, encoding = "utf8") {
  await button(page, "File").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a file…").click()]);
  const file = ([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text, encoding) });
  await chooser.setFiles(Object.entries(files).map(file));
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

const pick = (page, name, label) => page.getByRole("combobox", { name }).selectOption({ label });

test.beforeEach(({ page }) => open(page, "./#example=fig1"));

const WAYS = {
  "chosen, in UTF-16": (page) => choose(page, { "toss.dot": `\ufeff${DOT}` }, "utf16le"),
  dropped: (page) => drop(page, { "toss.gv": DOT }),
  pasted: (page) => paste(page, DOT),
  "pasted into the text": async (page) => {
    await openTab(page, "Text");
    await source(page).focus();
    await paste(page, DOT);
  },
};
for (const [way, give] of Object.entries(WAYS)) {
  test(`DOT is imported when ${way}, and what was changed is told`, async ({ page }) => {
    await give(page);
    await expect(page.getByRole("list", { name: "Changed on the way in" })).toContainText(/loop.*<b>won<\/b>/);
    await button(page, "Open the game").click();
    await expectValue(page, "toss", "1/4");
    expect(await gameText(page)).toMatch(/^note: .*loop/m);
    await page.goBack();
    await expectValue(page, "v1", "73/100");
  });
}

test("a PRISM game is read with the coalition and target that are picked", async ({ page }) => {
  await choose(page, PRISM);
  await expect(page.getByRole("list", { name: "Changed on the way in" })).toContainText("two edges");
  await pick(page, "Target label", "goal");
  await expect(page.getByRole("combobox", { name: "Player 1 wants" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Open the game").click();
  await expectValue(page, "s0", "1/2");

  await drop(page, PRISM);
  await pick(page, "Target label", "goal");
  await page.getByRole("checkbox", { name: "player 1" }).check();
  await button(page, "Open the game").click();
  await expectValue(page, "s0", "1");
});

test("an imported model is saved before any edit", async ({ page }) => {
  await drop(page, { "toss.gv": DOT });
  await button(page, "Open the game").click();
  await expectValue(page, "toss", "1/4");
  await page.goto("about:blank");
  await open(page, "./");
  await expectValue(page, "toss", "1/4");
});

test("the rewards that are picked become the payoffs", async ({ page }) => {
  await choose(page, PRISM);
  await pick(page, "Rewards", "harm");
  await button(page, "Open the game").click();
  await expectValue(page, "s3", "0");
  expect(await gameText(page)).toContain("s3 -> s3_0 -7");
});

test("what cannot be read is named, and the open game stays", async ({ page }) => {
  const refused = [
    [{ "duel.lab": PRISM["duel.lab"] }, /\.tra file/],
    [{ "cut.dot": "digraph {\n a -> " }, /cut\.dot: line 2/],
  ];
  for (const [files, message] of refused) {
    await choose(page, files);
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText(message);
    await expect(button(page, "Open the game")).toHaveCount(0);
    await page.keyboard.press("Escape");
  }
  await expect(vertex(page, "v1")).toHaveAttribute("data-value", "73/100");
});

const ordinary = (...names) => Object.fromEntries(names.map((name) => [name, read(`tests/data/ordinary/${name}`)]));

test("a note stands beside the answer, and its fix is one click", async ({ page }) => {
  await drop(page, ordinary("forgot-p.game"));
  await expectValue(page, "c", "1/2");
  await openTab(page, "Text");
  await button(page, "1 note").click();
  await expect(page.getByRole("list", { name: "Notes" })).toContainText("equally likely");
  await expectAccessible(page);
  await button(page, "Write p= before them").click();
  await expectValue(page, "c", "9/10");
  await expect(button(page, "1 note")).toHaveCount(0);
});

test("a button takes the other reading of a drawing's labels", async ({ page }) => {
  await drop(page, ordinary("diamond-labels.dot"));
  await button(page, "Open the game").click();
  await expectValue(page, "c", "9/10");
  await button(page, "Read the labels as payoffs").click();
  await expectValue(page, "c", "1/2");
  await button(page, "Read the labels as probabilities").click();
  await expectValue(page, "c", "9/10");
});

test("a model's variables and actions are shown beside its vertices", async ({ page }) => {
  await drop(page, ordinary("named-actions.tra", "named-actions.lab", "named-actions.sta"));
  await pick(page, "Target label", "goal");
  await button(page, "Open the game").click();
  await button(page, "All vertices").click();
  await expect(page.getByRole("row", { name: /x=0, y=1/ })).toBeVisible();
  await page.getByRole("row", { name: /south/ }).getByRole("button").click();
  await expect(page.locator(".in-the-model")).toContainText("is the action south in x=0, y=0");
});
