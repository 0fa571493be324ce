// Follows docs/tutorial.md. `./x pictures` sets PICTURES to the folder for the manual's pictures.
import { attributes, button, clickVertex, drag, expect, expectValue, gameText, open, placeOf, test } from "./support.js";

test.use({ reducedMotion: "reduce" });

async function picture(page, name) {
  if (!process.env.PICTURES) return;
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `${process.env.PICTURES}/${name}.png` });
}

const expectAllSure = (page) => expect.poll(async () => [...new Set(Object.values(await attributes(page, "region")))]).toEqual(["sure"]);
const expectSaid = (page, words) => expect(page.getByRole("tabpanel")).toContainText(words);
const tool = (page, name) => page.getByRole("group", { name: "Tools" }).getByRole("button", { name });

/** Clicks the payoff, with which the label starts. */
async function typeOnExpress(page, keys) {
  const { x, y, height } = await page.getByRole("img", { name: "Edge from make to mill," }).locator(".label").boundingBox();
  await page.mouse.click(x + height / 3, y + height / 2);
  for (const key of keys) await page.keyboard.press(key);
}

test("the tutorial's steps give what it says", async ({ page }) => {
  await open(page, "./#example=supplier");
  await expectValue(page, "bid", "3/5");
  await expectSaid(page, "With probability 2/5 Player 1 loses");
  await picture(page, "answer");

  await clickVertex(page, "mill");
  await expectSaid(page, "2 short after 2 steps");
  await picture(page, "reason");
  await page.keyboard.press("Escape");

  await button(page, "Longer window").click();
  await expectAllSure(page);
  await button(page, "Shorter window").click();
  await expectValue(page, "bid", "3/5");

  await button(page, "Edit").click();
  await tool(page, "Edge").click();
  await drag(page, await placeOf(page, "make"), await placeOf(page, "mill"));
  await tool(page, "Select").click();
  await typeOnExpress(page, ["3", "Enter"]);
  await expectAllSure(page);
  await page.keyboard.press("Escape");
  await expectSaid(page, "Player 1 plays");
  await picture(page, "express");

  await clickVertex(page, "make");
  await page.getByRole("button", { name: "Chance" }).last().click();
  await typeOnExpress(page, ["Tab", ..."0.99", "Enter"]);
  await expectValue(page, "bid", "3/5");
  await page.getByRole("button", { name: /every window, from some point on/ }).click();
  await page.getByRole("button", { name: /the first window to close/ }).click();
  await expectValue(page, "mill", "99/100");
  for (let times = 0; times < 3; times++) await button(page, "Undo").click();
  await expectAllSure(page);

  await clickVertex(page, "mill");
  await button(page, "Play from here").click();
  await expect(page.locator('.successor[data-to="make"]')).toBeVisible();
  await clickVertex(page, "make");
  await button(page, "Step").click();
  await expect(page.locator(".moment .name")).toHaveText(["mill", "make", "mill"]);

  expect(await gameText(page)).toMatch(/^make -> mill 3$/m);
});

test("the tutorial's play of Figure 4 answers each of the three losses with another route", async ({ page }) => {
  await open(page, "./#example=fig4");
  await page.getByRole("tab", { name: "Play" }).click();
  for (const [choice, steps] of Object.entries({ u3: 4, u2: 5, u1: 2 })) {
    await expect(page.locator(`.successor[data-to="${choice}"]`)).toBeVisible();
    await clickVertex(page, choice);
    for (let step = 0; step < steps; step++) await button(page, "Step").click();
  }
  const laps = ["u0,u3,p3_1,p3_2,v", "u0,u2,u3,p2_1,p2_2,v", "u0,u1,u2,u3"];
  await expect(page).toHaveURL(new RegExp(`play=${laps.join()}(&|$)`));
  await picture(page, "play");
});
