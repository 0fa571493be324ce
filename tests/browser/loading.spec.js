// What the playground does without, and how it arrives.
import { button, expect, gameText, open, test } from "./support.js";

test("an example is solved and explained without the code that loads on demand", async ({ page, context }) => {
  const asked = [];
  context.on("request", (request) => asked.push(request.url()));
  await open(page, "./#example=supplier");
  await expect(page.locator(".memory")).toContainText("Player 2 needs none");
  await expect(page.locator(".overlaid").first()).toBeAttached();
  await expect(page.locator(".chart-note")).toContainText("least window");
  expect(asked.filter((address) => address.includes("extras"))).toEqual([]);
});

test("the page works from a host that does not know wasm's type", async ({ page, context }) => {
  await context.route("**/*.wasm", async (route) => route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }));
  await open(page, "./#example=supplier");
  expect(await gameText(page)).toContain("bid");
  await button(page, "Lessons and examples").click();
  await expect(button(page, "Lesson 2 Windows")).toBeVisible();
});
