// The module that `./x pack` made, installed in an empty project, against the native command.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "./serve.js";
import { expect, fromRoot, read, test } from "./support.js";

const OBJECTIVES = ["fixed", "bounded", "mean", "direct", "good-window", "reach", "safety", "buchi", "cobuchi"];
const games = ["www/games", "tests/data/traps"].flatMap((folder) =>
  readdirSync(fromRoot(folder))
    .filter((name) => name.endsWith(".game"))
    .map((name) => `${folder}/${name}`),
);

let project;
let server;
const run = (command, ...args) => execFileSync(command, args, { cwd: project, encoding: "utf8" });

function native(args, input) {
  const binary = join(process.env.CARGO_TARGET_DIR ?? fromRoot("target"), "debug/casement");
  const { stdout, error } = spawnSync(binary, [...args, "--json"], { input, encoding: "utf8" });
  if (error) throw error;
  return JSON.parse(stdout);
}

function inNode(script) {
  writeFileSync(join(project, "main.mjs"), `import { solve, strategy, check, explain, sweep, leastWindow } from "casement";\n${script}`);
  return run("node", "main.mjs").trim();
}

async function openPlainPage(page) {
  await page.goto(server.url);
  await expect(page.locator("output")).toHaveText("73/100");
}

test.beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), "casement-module-"));
  writeFileSync(join(project, "package.json"), "{}");
  const { version } = JSON.parse(read("www/module/package.json"));
  run("npm", "install", "--offline", "--no-audit", "--no-fund", fromRoot(`target/npm/casement-${version}.tgz`));
  writeFileSync(
    join(project, "index.html"),
    `<!doctype html><link rel="icon" href="data:,"><output></output><script type="module">
      import * as casement from "./node_modules/casement/index.js";
      window.casement = casement;
      document.querySelector("output").textContent = casement.solve("#example=fig1").vertices.find((v) => v.name === "v1").value;
    </script>`,
  );
  server = await serve(project);
});

test.afterAll(() => {
  server?.close();
  rmSync(project, { recursive: true, force: true });
});

test("the module has the crate's version", () => {
  expect(read("Cargo.toml")).toContain(`\nversion = "${JSON.parse(read("www/module/package.json")).version}"`);
});

test("Node solves Figure 1, from text and from UTF-16 bytes", () => {
  const script = `const text = ${JSON.stringify(read("www/games/fig1.game"))};
    for (const game of [text, Buffer.from(text, "utf16le")]) console.log(solve(game).vertices.find((v) => v.name === "v1").value);
    console.log(String(check(text, strategy(text, 2)).optimal));`;
  expect(inNode(script)).toBe("73/100\n73/100\ntrue");
});

test("reasons and smallest machines are the command's", () => {
  const script = `const game = "#example=fig3";
    console.log(JSON.stringify([strategy(game, 1, { smallest: true }), explain(game, "v"), explain(game, "v", { move: "v1" })]));`;
  const commands = ["strategy --player 1 --smallest", "explain --vertex v", "explain --vertex v --move v1"];
  expect(JSON.parse(inNode(script))).toEqual(commands.map((command) => native([...command.split(" "), "#example=fig3"])));
});

test("costs, sweeps, least windows and machines for the start are the command's", () => {
  const queue = fromRoot("tests/data/models/queue.prism");
  const script = `const queue = { ${JSON.stringify(queue)}: ${JSON.stringify(read("tests/data/models/queue.prism"))} };
    const options = { constants: { K: 3 }, costs: true, threshold: 3 };
    const results = [
      solve(queue, options),
      sweep(queue, { ...options, constants: { K: "2:3" }, steps: "3:4", threshold: "2:1/2:3" }),
      leastWindow(queue, options),
      strategy(queue, 1, { ...options, startOnly: true }),
    ];
    console.log(JSON.stringify(results, (key, value) => (key === "notes" ? undefined : value)));`;
  const commands = [
    "solve --const K=3 --costs --threshold 3",
    "sweep --const K=2:3 --costs --steps 3:4 --threshold 2:1/2:3",
    "least-window --const K=3 --costs --threshold 3",
    "strategy --const K=3 --costs --threshold 3 --player 1 --start-only",
  ];
  expect(JSON.parse(inNode(script))).toEqual(commands.map((command) => native([...command.split(" "), queue])));
});

test("the types accept right use and refuse wrong use", () => {
  writeFileSync(
    join(project, "use.mts"),
    `import { check, explain, leastWindow, solve, strategy, sweep, type Answer } from "casement";
    const answer: Answer = solve("", { objective: "reach", target: ["a"], atLeast: 0.5 });
    const worst: string = solve("", { measure: "expected" }).vertices[0].worst_case;
    const fewest: true | undefined = strategy("", 2, { smallest: true }).fewest;
    const sums: string[] = explain("", "a", { move: "b" }).plays[0].sums;
    const optimal: boolean = check("", strategy("", 1, { window: answer.window })).optimal;
    const values: (string | null | undefined)[] = sweep(["", ""], { steps: "1:8", costs: true }).map((row) => row.value);
    const least: number | null = leastWindow("", { atLeast: "1/2" }).window;
    // @ts-expect-error
    strategy("", 3);`,
  );
  expect(run(fromRoot("tests/browser/node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.mts")).toBe("");
});

test("bad input throws its cause, and the module goes on working", () => {
  const lines = inNode(`const game = "player1: a\\na -> a";
    const calls = [
      () => solve("player1: a\\na -> b"),
      () => solve(game, { windw: 3 }),
      () => solve(game, { window: 0 }),
      () => solve(game, { target: "a" }),
      () => solve(7),
      () => sweep(game, { window: "3:1" }),
      () => strategy(game, 2, { objective: "bounded" }),
      () => check(game, {}),
      () => solve({ "m.tra": "1 1\\n0 0 1", "m.lab": '0="init" 1="goal"\\n0: 0 1' }, { target: ["goal"] }).notes.join(" "),
    ];
    for (const call of calls) try { console.log(call()); } catch (error) { console.log(error.message.split("\\n")[0]); }`);
  const causes = ["line 2: b is not declared", "windw is not", "window: ", "wrong type", "a game is", "ends before", "no machine", "player", "2ℓ"];
  expect(lines.split("\n")).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test("wasm and native give the same JSON on every bundled game", async ({ page }) => {
  await openPlainPage(page);
  const inWasm = (name, ...args) => page.evaluate(([name, args]) => window.casement[name](...args), [name, args]);
  for (const game of games) {
    const [path, text] = [fromRoot(game), read(game)];
    const own = native(["solve", path]);
    expect(await inWasm("solve", text), game).toEqual(own);
    for (const objective of OBJECTIVES) {
      const target = OBJECTIVES.indexOf(objective) < 5 ? undefined : [own.vertices[0].name];
      const flags = ["--objective", objective, "--measure", "probability", "--at-least", "1/2", ...(target ? ["--target", target[0]] : [])];
      const answer = await inWasm("solve", text, { objective, measure: "probability", target, atLeast: 0.5 });
      expect(answer, `${game} ${objective}`).toEqual(native(["solve", path, ...flags]));
    }
    const bounds = await inWasm("solve", text, { precision: 1e-7 });
    expect(bounds, `${game} bounds`).toEqual(native(["solve", path, "--precision", "1e-7"]));
    for (const objective of OBJECTIVES.slice(0, 3)) {
      const answer = await inWasm("solve", text, { objective, measure: "expected" });
      expect(answer, `${game} expected ${objective}`).toEqual(native(["solve", path, "--objective", objective, "--measure", "expected"]));
    }
    for (const player of own.objective === "bounded" ? [1] : [1, 2]) {
      const machine = await inWasm("strategy", text, player);
      expect(machine, game).toEqual(native(["strategy", path, "--player", `${player}`]));
      expect(await inWasm("check", text, machine), game).toEqual(native(["check", path, "-"], JSON.stringify(machine)));
    }
  }
});

test("a path of 100,000 vertices overflows no stack in wasm", async ({ page }) => {
  await openPlainPage(page);
  const values = await page.evaluate((objectives) => {
    const owners = ["player1", "player2", "random"];
    const path = Array.from({ length: 100_000 }, (_, v) => `${owners[v % 3]}: v${v}\nv${v} -> v${v + 1}\n`).join("");
    const game = `${path}random: v100000\nplayer1: won lost\ntarget: won\nv100000 -> won p=1/3\nv100000 -> lost\nwon -> won\nlost -> lost -1`;
    return objectives.map((objective) => window.casement.solve(game, { objective }).vertices[0].value);
  }, ["fixed", "bounded", "direct", "reach", "buchi"]);
  expect(values).toEqual(Array(5).fill("1/3"));
});
