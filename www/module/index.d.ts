/** A file's text, or its bytes in any encoding that Casement reads. */
export type Content = string | Uint8Array;

/** A game as .game text, DOT, a PRISM model in one text, or a link; or else a PRISM model's files by name. */
export type Game = Content | Record<string, Content>;

export type Objective =
  "fixed" | "bounded" | "mean" | "direct" | "good-window" | "reach" | "safety" | "buchi" | "cobuchi";

/** What Player 1 maximises. `expected` goes with `fixed`, `bounded` and `mean`, and ignores the threshold. */
export type Measure = "probability" | "expected";

/** An exact number in lowest terms, such as `"73/100"` or `"1"`. */
export type Fraction = string;

/** Each takes the place of what the game's file says. */
export interface Options {
  objective?: Objective;
  measure?: Measure;
  /** The payoffs are costs: Player 1 wants means of at most the threshold, or a low expectation. */
  costs?: boolean;
  window?: number;
  /** A number is read as it prints, so `0.1` is 1/10. Give `"1/3"` as a string. */
  threshold?: string | number;
  /** Vertices, or a PRISM model's labels. */
  target?: string[];
  /** Player 2 plays chance. */
  adversarial?: boolean;
  /** The players of a PRISM game, by name or from 0, who make up Player 1. The default is 0, or all under a `property`. */
  coalition?: (string | number)[];
  /** The PRISM reward structure that gives the payoffs. */
  rewards?: string;
  /** What the numbers in the labels of a DOT file's edges are. The default is the likelier. */
  labels?: "payoffs" | "probabilities";
  /** The constants that a model in the PRISM language leaves open. Numbers are read as `threshold` is. */
  constants?: Record<string, string | number | boolean>;
  /** The question as a PRISM property, such as `Pmin=? [ F "done" ]`. */
  property?: string;
  /** The window in a PRISM model's steps, each of which is two edges. */
  steps?: number;
}

export interface SolveOptions extends Options {
  /** Leaves out the values, which can be much quicker. */
  regionsOnly?: boolean;
  /** Answers for the start alone, which can be much quicker. */
  startOnly?: boolean;
  /** Gives proved bounds that differ by at most this share of the value, such as `1e-6`. It can be much quicker. */
  precision?: string | number;
  /** Adds `at_least` to each vertex. */
  atLeast?: string | number;
}

/** A number, or a range as in PRISM: `"1:8"`, or `"0:1/2:3"` with the step in the middle. */
export type Range = string | number;

/** Each constant may be a range too. */
export interface SweepOptions extends Omit<SolveOptions, "window" | "steps" | "startOnly"> {
  window?: Range;
  steps?: Range;
  threshold?: Range;
  /** The vertex to answer for, or a model's state such as `"x=1, y=2"`. The default is the start. */
  vertex?: string;
}

export interface LeastWindowOptions extends Omit<Options, "window" | "steps"> {
  /** The vertex to answer for, or a model's state such as `"x=1, y=2"`. The default is the start. */
  vertex?: string;
  /** The probability to reach. The default is 1. */
  atLeast?: string | number;
}

export interface CheckOptions extends Options {
  /** Covers only the plays from the start. */
  startOnly?: boolean;
}

export interface StrategyOptions extends CheckOptions {
  /** Searches for the machine with the fewest states, in place of the paper's construction. */
  smallest?: boolean;
}

export interface ExplainOptions extends Options {
  /** Explains the move from the vertex to this one, or a model's action. */
  move?: string;
}

export interface Noted {
  /** What was changed or assumed on the way in, and what in the text looks like a slip. */
  notes?: string[];
}

/** The values of a model's variables. */
export type Valuation = Record<string, number | boolean | string>;

/** What an imported model calls a vertex, where it does. */
export interface ModelWords {
  state?: Valuation;
  action?: string;
}

/** Two decimals between which the value lies. They are present with `precision`. */
export interface Bounds {
  lower?: string | null;
  upper?: string | null;
}

/** `null` stands for what a limit left open. With `precision`, `value` is present only where it is known exactly. */
export interface VertexAnswer extends ModelWords, Bounds {
  name: string;
  sure: boolean;
  almost_sure: boolean;
  positive: boolean | null;
  value?: Fraction | null;
  at_least?: boolean | null;
}

export interface Answer extends Noted {
  objective: Objective;
  /** In edges. */
  window?: number;
  /** The window in a PRISM model's steps, if it is a whole number of them. */
  steps?: number;
  payoffs?: "costs";
  threshold?: Fraction;
  target?: string[];
  /** The vertex at which plays start. */
  start: string;
  /** How much of the answer the verifier checked. */
  verified: "all" | "partly" | "no";
  /** What it did not check and why, unless it checked all. */
  unverified?: string;
  vertices: VertexAnswer[];
  /** The limit that left part of the answer open, if one did. */
  limit?: string;
}

export interface VertexExpectation extends ModelWords, Bounds {
  name: string;
  /** `null` if a limit left it open. */
  expected: Fraction | null;
  /** The payoff that Player 1 secures with chance against her. */
  worst_case: Fraction;
  at_least?: boolean | null;
}

/** The answer where the measure is `expected`. */
export interface Expectations extends Omit<Answer, "threshold" | "target" | "vertices"> {
  measure: "expected";
  vertices: VertexExpectation[];
}

/** One combination of settings, with its answer or else its `error`. */
export interface SweepRow extends Partial<Omit<VertexAnswer & VertexExpectation, "name" | keyof ModelWords>> {
  file: string;
  constants: Record<string, string>;
  window?: number;
  steps?: number;
  payoffs?: "costs";
  threshold?: Fraction;
  vertex?: string;
  /** Present unless the verifier checked the whole answer. */
  verified?: "partly" | "no";
  error?: string;
}

export interface LeastWindow extends Noted {
  vertex: string;
  at_least: Fraction;
  /** In edges. It is `null` where it is proved that no window is long enough. */
  window: number | null;
  /** For a PRISM model, the window in its steps. */
  steps?: number | null;
  payoffs?: "costs";
  /** The value at that window. */
  value: Fraction | null;
}

/** In `state`, reading `vertex`, the machine goes to `next` and plays `move`, which is `null` at others' vertices. */
export interface Transition {
  state: string;
  vertex: string;
  next: string;
  move: string | null;
  reset?: boolean;
  /** The model's variables at `vertex`. */
  vertex_state?: Valuation;
  /** The model's name for `move`. */
  action?: string;
}

export interface Machine extends Noted {
  /** With `smallest`, where it is proved that no optimal machine has fewer states. */
  fewest?: true;
  player: 1 | 2;
  initial: string;
  states: string[];
  /** What each state remembers. */
  descriptions?: Record<string, string>;
  transitions: Transition[];
}

export interface Check extends Noted {
  player: 1 | 2;
  optimal: boolean;
  /** `guaranteed` is Player 1's winning probability, or her expected payoff, when the machine meets the best reply. */
  vertices: ({ name: string; value: Fraction; guaranteed: Fraction } & ModelWords)[];
}

export type Edge = [from: string, to: string];

export interface Claim {
  /** Later releases may add kinds. */
  kind:
    | "her-moves" | "his-moves" | "wins" | "loses" | "settles" | "worst-case"
    | "good-luck" | "bad-luck" | "gamble" | "aside";
  caption: string;
  edges: Edge[];
  /** For a gamble, what each of its edges leads to is worth. */
  worths?: Fraction[];
}

/** From one step of a play to a later one. */
export interface Stretch {
  /** Later releases may add kinds. */
  kind: "overruns" | "late" | "closes" | "settled" | "stays-open" | "waits";
  from: number;
  to: number;
}

export interface Play {
  /** Whether Player 1 wins it. Where it has a `payoff`, whether that is at least the expectation. */
  won: boolean;
  /** For an expectation, what this play pays. It takes the threshold's place in `sums`. */
  payoff?: Fraction;
  /** Present on the play that shows the worst case. */
  worst_case?: true;
  vertices: string[];
  /** The step from which the play goes round for ever. `null` if it is decided by its end. */
  repeats_from: number | null;
  /** At each vertex, the sum so far of the payoffs less the threshold. Empty where payoffs do not matter. */
  sums: Fraction[];
  stretches: Stretch[];
  /** For a PRISM model, the same play in its own steps. */
  steps?: PlayInSteps;
}

export interface PlayInSteps extends Pick<Play, "repeats_from" | "sums" | "stretches"> {
  /** The start, and the state after each step. The last is missing if the last action alone decides the play. */
  states: string[];
  /** The action of each step, where it has one. */
  actions: (string | null)[];
}

export interface Reason extends Noted {
  vertex: string;
  move?: string;
  headline: string;
  /** What is left out, if anything is. */
  summary?: string;
  edges: Edge[];
  claims: Claim[];
  plays: Play[];
}

/** Each vertex's expected payoff and worst case. Name the measure here even if the file does, to get this type. */
export function solve(game: Game, options: SolveOptions & { measure: "expected" }): Expectations;
/** Each vertex's regions and exact value. Bad input throws an `Error` that names the cause, the line and the fix. */
export function solve(game: Game, options?: SolveOptions): Answer;

/** A row for each game and each combination of settings. A bad range, or more than 100,000 rows, throws. */
export function sweep(games: Game | Game[], options?: SweepOptions): SweepRow[] & Noted;

/** The least window at which the value reaches a bound. If a limit ends the search, it throws and says how far it got. */
export function leastWindow(game: Game, options?: LeastWindowOptions): LeastWindow;

/** A machine that is optimal for the player from every vertex. */
export function strategy(game: Game, player: 1 | 2, options?: StrategyOptions): Machine;

/** Why the vertex has its verdict, or what a move from it costs. */
export function explain(game: Game, vertex: string, options?: ExplainOptions): Reason;

/** What a machine, or its JSON, guarantees. */
export function check(game: Game, machine: Machine | string, options?: CheckOptions): Check;
