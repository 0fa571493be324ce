import { button, expect, expectAccessible, expectValue, open, openTab, source, test } from "./support.js";

const COINS = `dtmc
const int N;
module coins
  heads : [-1..N] init 0;
  [toss] heads>=0 & heads<N -> 1/2 : (heads'=heads+1) + 1/2 : (heads'=-1);
endmodule
label "all" = heads=N;
`;

const field = (page, name) => page.getByRole("textbox", { name, exact: true });

async function give(page, name, text) {
  await open(page, "./#example=fig1");
  await page.locator("input[type=file]").first().setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

test("a model asks for its constants, is built again when one changes, and survives a reload", async ({ page }) => {
  await give(page, "coins.pm", COINS);
  await field(page, "N").pressSequentially("2");
  await page.getByRole("combobox", { name: "Target" }).selectOption({ label: "all" });
  await expectValue(page, "s0", "1/4");
  await field(page, "N").fill("3");
  await expectValue(page, "s0", "1/8");
  await expectAccessible(page);
  await page.reload();
  await expectValue(page, "s0", "1/8");
  await expect(page).toHaveURL(/#model=1\./);
  await openTab(page, "Text");
  await expect(source(page)).toHaveValue(COINS);
});

test("a model's window counts its steps", async ({ page }) => {
  await open(page, "./#example=press");
  await expect(field(page, "Window")).toHaveValue("4");
  await expectValue(page, "s0", "1");
  await button(page, "Shorter window").click();
  await expect(field(page, "Window")).toHaveValue("3");
  await expectValue(page, "s0", "0");
  await button(page, "More about the value").click();
  await button(page, "Window 5: 1").click();
  await expect(field(page, "Window")).toHaveValue("5");
});

test("a long build shows its progress and can be stopped", async ({ page }) => {
  const slow = Array.from({ length: 2000 }, (_, index) => `[] x*x=${-1 - index} -> true;`).join("\n");
  await give(page, "endless.pm", `dtmc module m x : int; [] true -> (x'=x+1);\n${slow}\nendmodule`);
  await expect(page.getByText("Exploring the states…")).toBeVisible();
  await button(page, "Stop").click();
  await expect(button(page, "Try again")).toBeVisible();
});

test("another kind of model is refused by name, and the deepest expression allowed is read", async ({ page }) => {
  await give(page, "queue.sm", "ctmc\nmodule queue\nendmodule");
  await expect(page.getByRole("alert")).toContainText(/Line 1, column 1.*CTMC/);
  const deep = `${"min(1, ".repeat(240)}x${")".repeat(240)}`;
  await give(page, "deep.pm", `dtmc module m x : [0..1]; [] ${deep}=0 -> (x'=1); endmodule`);
  await expectValue(page, "s1", "1");
});
