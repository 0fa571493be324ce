// Casement's solver for pages and for Node. Importing it loads the WebAssembly, so its functions are synchronous.
import load, * as solver from "./solver.js";

/** @import { Answer, Content, Expectations, Game, SolveOptions, SweepOptions, SweepRow } from "./index.d.ts" */

const PRISM_OPTIONS = ["coalition", "rewards", "constants", "property", "steps"];
const QUESTION_OPTIONS = ["objective", "measure", "costs", "window", "threshold", "target", "adversarial"];
const OPTIONS = [...QUESTION_OPTIONS, "labels", ...PRISM_OPTIONS];

const address = new URL("./solver_bg.wasm", import.meta.url);
// Node cannot fetch a file. The name is apart from its import so that bundlers leave it alone.
const fileSystem = "node:fs/promises";
await load({
  module_or_path:
    address.protocol === "file:"
      ? (await import(/* webpackIgnore: true */ /* @vite-ignore */ fileSystem)).readFile(address)
      : address,
});

/**
 * @param {unknown} content
 * @returns {content is Content}
 */
const isContent = (content) => typeof content === "string" || content instanceof Uint8Array;

/**
 * @param {Game} game
 * @returns {Record<string, string>}
 */
function texts(game) {
  const files = Object.entries(isContent(game) ? { "": game } : (game ?? {}));
  if (files.length === 0 || !files.every(([, content]) => isContent(content))) {
    throw new TypeError("a game is a string, a Uint8Array, or an object of these by file name");
  }
  return Object.fromEntries(
    files.map(([name, file]) => [name, typeof file === "string" ? file : solver.decode(name, file)]),
  );
}

/**
 * @param {Game} game
 * @param {SweepOptions} options
 * @param {string[]} known
 * @returns {object}
 */
function request(game, options, known) {
  // A misspelt option would otherwise get the answer to another question.
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new TypeError(`${unknown} is not an option; there are ${known.join(", ")}`);
  const numbers = [options.window, options.steps, options.threshold, options.atLeast, options.precision];
  const [window, steps, threshold, atLeast, precision] = numbers.map((number) => number?.toString());
  const coalition = Array.isArray(options.coalition) ? options.coalition.map(String) : options.coalition;
  const constants = Object.fromEntries(Object.entries(options.constants ?? {}).map(([name, v]) => [name, String(v)]));
  return { ...options, window, steps, threshold, atLeast, precision, coalition, constants, files: texts(game) };
}

/**
 * @param {Game} game
 * @param {SolveOptions} options
 * @returns {Answer | Expectations}
 */
export function solve(game, options = {}) {
  return solver.solve(request(game, options, [...OPTIONS, "regionsOnly", "startOnly", "precision", "atLeast"]));
}

/** @type {typeof import("./index.d.ts").sweep} */
export function sweep(games, options = {}) {
  const list = Array.isArray(games) ? games : [games];
  const known = [...OPTIONS, "vertex", "regionsOnly", "precision", "atLeast"];
  /** @type {{ rows: SweepRow[], notes: string[] }[]} */
  const tables = list.map((game, index) => {
    // A text has no name of its own, so in a list it goes by its index.
    const ownName = isContent(game) ? undefined : Object.keys(game ?? {})[0];
    const name = ownName ?? (Array.isArray(games) ? String(index) : "");
    return solver.sweep(request(game, options, known), name, list.length);
  });
  const rows = tables.flatMap((table) => table.rows);
  const notes = [...new Set(tables.flatMap((table) => table.notes))];
  // The notes are not enumerable, so that the rows compare equal to the command's JSON.
  return Object.defineProperty(rows, "notes", { value: notes.length > 0 ? notes : undefined });
}

/** @type {typeof import("./index.d.ts").leastWindow} */
export function leastWindow(game, options = {}) {
  const known = OPTIONS.filter((option) => option !== "window" && option !== "steps");
  return solver.leastWindow(request(game, options, [...known, "vertex", "atLeast"]));
}

/** @type {typeof import("./index.d.ts").strategy} */
export function strategy(game, player, options = {}) {
  if (player !== 1 && player !== 2) throw new TypeError("the player is 1 or 2");
  return solver.strategy(request(game, options, [...OPTIONS, "smallest", "startOnly"]), player === 1);
}

/** @type {typeof import("./index.d.ts").explain} */
export function explain(game, vertex, options = {}) {
  if (typeof vertex !== "string") throw new TypeError("the vertex is given by its name");
  return solver.explain(request(game, options, [...OPTIONS, "move"]), vertex);
}

/** @type {typeof import("./index.d.ts").check} */
export function check(game, machine, options = {}) {
  const json = typeof machine === "string" ? machine : JSON.stringify(machine ?? null);
  return solver.check(request(game, options, [...OPTIONS, "startOnly"]), json);
}
