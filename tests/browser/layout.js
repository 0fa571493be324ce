// Measures the page: what covers the game, how large it is drawn, and how many controls are in view.
import { expect, smallLabels } from "./support.js";

export const PORTRAIT = { width: 390, height: 664 };
export const LANDSCAPE = { width: 844, height: 340 };

/**
 * Runs in the page, and lists all that is wrong with the game's place on it.
 * @param {boolean} mayPan Whether parts of the game may lie outside the canvas.
 * @returns {string[]}
 */
function faultsOfGame(mayPan) {
  const surface = document.querySelector(".surface");
  const canvas = surface.getBoundingClientRect();
  const faults = [];

  // What ignores the pointer can still hide something, so everything takes it while this measures.
  const style = document.head.appendChild(document.createElement("style"));
  style.textContent = ".page :not(.surface *) { pointer-events: auto !important; }";
  for (const part of surface.querySelectorAll(".vertex .body, .edge .line, text")) {
    const box = part.getBoundingClientRect();
    if (box.width === 0 && box.height === 0) continue;
    const name = part.textContent || part.closest("[aria-label]")?.getAttribute("aria-label").slice(0, 24);
    if (part.matches(".body") && Math.min(box.width, box.height) < 24) faults.push(`${name} is under 24 pixels`);

    const [left, right, top, bottom] = [box.left + 1, box.right - 1, box.top + 1, box.bottom - 1];
    for (const [x, y] of [[left, top], [right, top], [left, bottom], [right, bottom], [(left + right) / 2, (top + bottom) / 2]]) {
      if (x < canvas.left || x > canvas.right - 0.5 || y < canvas.top || y > canvas.bottom - 0.5) {
        if (!mayPan) faults.push(`${name} is cut off`);
        continue;
      }
      const topmost = document.elementFromPoint(x, y);
      if (!surface.contains(topmost)) faults.push(`${name} is under ${topmost?.outerHTML.slice(0, 40)}`);
    }
  }
  style.remove();

  if (canvas.height < 0.4 * innerHeight - 0.5) faults.push(`the canvas is ${canvas.height} pixels high`);
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.push("the page scrolls");
  return [...new Set(faults)];
}

/**
 * Runs in the page, and lists all that is wrong with a phone's bars and panel.
 * @returns {string[]}
 */
function faultsOfFrame() {
  const faults = [];
  for (const selector of ["h1", ".title"]) {
    const text = document.querySelector(`.top-bar ${selector}`);
    const { left, top, width, height } = text.getBoundingClientRect();
    const isShown = document.elementFromPoint(left + width / 2, top + height / 2) === text;
    const isWhole = text.matches("input") || text.scrollHeight <= text.clientHeight + 2;
    if (!isShown || !isWhole) faults.push(`${selector} does not show`);
  }

  for (const control of document.querySelectorAll(".lesson > nav button, .top-bar > button")) {
    if (control.getBoundingClientRect().right > innerWidth) faults.push(`${control.textContent} is cut off`);
  }

  const [question, panel, canvas] = [".question-bar", ".panel", ".canvas"].map((selector) => document.querySelector(selector).getBoundingClientRect());
  if (question.height > 46) faults.push("the question is more than one line");
  const isSheet = panel.top >= canvas.bottom - 1 && panel.width === innerWidth;
  const isColumn = panel.left >= canvas.right - 1;
  if (!(innerWidth < innerHeight ? isSheet : isColumn)) faults.push("the panel is out of place");
  if (panel.height < 110 || panel.bottom > innerHeight + 1) faults.push(`the panel has ${panel.height} pixels`);
  return faults;
}

/**
 * The game is whole, uncovered and legible, on a canvas with at least 40% of the height.
 * @param {import("@playwright/test").Page} page
 * @param {string} place Names the page in a failure.
 */
export async function expectClearGame(page, place, { mayPan = false } = {}) {
  await expect(page.locator("[data-vertex]").first()).toBeAttached();
  const faults = async () => [...(await page.evaluate(faultsOfGame, mayPan)), ...(await smallLabels(page))];
  await expect.poll(faults, place).toEqual([]);
}

/**
 * The name and the title show, the question is one line, and the panel is a sheet or a column.
 * @param {import("@playwright/test").Page} page
 * @param {string} place
 */
export async function expectPhoneFrame(page, place) {
  await expect.poll(() => page.evaluate(faultsOfFrame), place).toEqual([]);
}

/**
 * The names of the buttons, links, fields and folds that can be seen without scrolling, disabled
 * ones too. They are split into those of the open tab's content and those around it.
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<{ frame: string[], tab: string[] }>}
 */
export const controlsInView = (page) =>
  page.locator("button, a[href], input, select, textarea, summary").evaluateAll((all) => {
    const controls = { frame: [], tab: [] };
    for (const control of all) {
      const { left, top, width, height } = control.getBoundingClientRect();
      if (!control.contains(document.elementFromPoint(left + width / 2, top + height / 2))) continue;
      const name = control.getAttribute("aria-label") ?? (control.closest("label") ?? control).textContent;
      controls[control.closest("[role=tabpanel]") ? "tab" : "frame"].push(name);
    }
    return controls;
  });
