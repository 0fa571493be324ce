#!/usr/bin/env python3
"""Measures Casement against its goals, and prints the table. Run it as `./x bench`."""

import argparse
import gzip
import json
import lzma
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

import cliffs
import families
import storm
from casement import Solve, Strategy
from workbench import EXPECTED_MEAN, ROOT, Row, Workbench, duration

# Storm's default precision is 1e-6 for each iterative solve.
STORM_TOLERANCE = 1e-5
# As PRISM-games 3.2.5 prints it for the initial state.
DICE50_VALUE, DICE50_TOLERANCE = 0.5353067443590921, 5e-6
# A smaller model would time little but the start of a process.
LEAST_TIMED_STATES = 2000
# The worker for lessons, traces and foreign files.
ON_DEMAND = "extras"
FIRST_VISIT_KILOBYTES = 1200
# A figure of the paper, a player, and the fewest states that the player's machine can have.
FEWEST_STATES = (("1", 2, 1), ("2b", 1, 1), ("3", 1, 2), ("3", 2, 1), ("4", 1, 3), ("5", 2, 5), ("7", 2, 1))
PAYOFF_QUESTIONS = {
    "`mean`": ("--objective", "mean"),
    "expected `fixed`": ("--measure", "expected"),
    "expected `bounded`": ("--objective", "bounded", "--measure", "expected"),
    "expected `mean`": EXPECTED_MEAN,
}
# For each objective with a target, the property of the worst reply to Player 1's strategy.
WORST_REPLIES = {
    "reach": 'Pmin=? [ F "target" ]',
    "safety": 'Pmin=? [ G "target" ]',
    "buchi": 'Pmin=? [ G F "target" ]',
    "cobuchi": 'Pmin=? [ F G "target" ]',
}


class Bench(Workbench):
    def against_storm(self) -> Iterator[Row]:
        for size, window, factor in ((1000, 16, 100), (10_000, 8, 25)):
            solve = self.solve("mdp", size, window)
            ours, values = solve.seconds(self.runs), solve.values()
            theirs = storm.check(families.make("mdp", size), window, self.runs)
            gap = max(abs(values[f"v{vertex}"] - value) for vertex, value in enumerate(theirs.values))
            yield Row(
                f"`mdp {size}`, window {window}",
                f"{theirs.seconds / ours:.0f} times faster: {duration(ours)} against {duration(theirs.seconds)}"
                f" on {theirs.states:,} states; values within {gap:.0e}",
                f"{factor} times faster than Storm's checking",
                theirs.seconds >= factor * ours and gap <= STORM_TOLERANCE,
            )

    def confirm_induced(self, work: str, solve: Solve, question: str) -> Row:
        """Storm's value on the model that Player 1's strategy leaves, against ours on the whole game."""
        drn = self.scratch / "induced.drn"
        Strategy(solve.file, (*solve.flags, "--player", "1", "--start-only")).write_induced(drn)
        theirs, states = storm.check_induced(drn, question)
        key = "expected" if question.startswith("R") else "value"
        [ours] = Solve(solve.file, (*solve.flags, "--start-only")).values(key).values()
        measured = f"{float(ours):.6g} and {float(theirs):.6g}, on {states:,} states"
        return Row(f"the induced model: {work}", measured, "the same fraction as Storm's", ours == theirs)

    def induced(self) -> Iterator[Row]:
        rooms = self.file("rooms", 1000)
        for objective, question in WORST_REPLIES.items():
            # With a rare target to visit, and a common one to stay in, each value is strictly between 0 and 1.
            is_visited = objective in ("reach", "buchi")
            members = range(96, 1000, 97) if is_visited else (vertex for vertex in range(1000) if vertex % 5 != 4)
            target = ",".join(f"v{vertex}" for vertex in members)
            solve = Solve(rooms, ("--objective", objective, "--target", target))
            yield self.confirm_induced(f"`{objective}`, `rooms 1000`", solve, question)

        courier = Solve(ROOT / "www/models/courier.prism", ("--const", "SIZE=20"))
        yield self.confirm_induced("`reach`, courier.prism with SIZE=20", courier, WORST_REPLIES["reach"])
        yield self.confirm_induced("expected `mean`, `rooms 1000`", Solve(rooms, EXPECTED_MEAN), "Rmin=? [ LRA ]")
        queue = Solve(ROOT / "tests/data/models/queue.prism", ("--const", "K=30", "--costs", *EXPECTED_MEAN))
        yield self.confirm_induced("expected `mean` cost, queue.prism with K=30", queue, "Rmax=? [ LRA ]")

    def dice(self) -> Iterator[Row]:
        work, goal = "PRISM-games' dice50, `reach` p1win", "exact in 3 s"
        if self.dice50 is None:
            yield Row(work, "needs --dice50", goal, None)
            return
        for name in ("dice50.tra", "dice50.lab"):
            plain, packed = self.dice50 / name, self.dice50 / f"{name}.xz"
            content = plain.read_bytes() if plain.exists() else lzma.decompress(packed.read_bytes())
            (self.scratch / name).write_bytes(content)
        solve = Solve(self.scratch / "dice50.tra", ("--objective", "reach", "--target", "p1win"))
        seconds, value = solve.seconds(self.runs), float(solve.values()["s0"])
        met = seconds <= 3 and abs(value - DICE50_VALUE) <= DICE50_TOLERANCE
        yield Row(work, f"{duration(seconds)}; value {value:.7f}", goal, met)

    def language(self) -> Iterator[Row]:
        mean_work, mean_goal = "those models, as a geometric mean", "4 times faster"
        dice_work, dice_goal = "dice.prism with N=50, every vertex", "exact in 2 s and 500 MB"
        if self.models is None:
            yield Row("models in the PRISM language", "needs --models", mean_goal, None)
            return
        factors = []
        for line in (self.models / "answers.jsonl").read_text().splitlines():
            case = json.loads(line)
            if case["states"] < LEAST_TIMED_STATES:
                continue
            file, constants = self.models / case["file"], ("--const", case["const"]) if case["const"] else ()
            solve = Solve(file, ("--start-only", "--property", case["property"], *constants))
            ours, is_right = solve.seconds(self.runs), list(solve.values().values()) == [Fraction(case["value"])]
            their_value, theirs = storm.check_exactly(file, case["const"], case["property"], self.runs)
            factors.append(theirs / ours)
            yield Row(
                f"{case['file']} with {case['const']}, {case['states']:,} states",
                f"{theirs / ours:.1f} times faster: {duration(ours)} against {duration(theirs)}",
                "the same fraction, and no slower than Storm's exact mode",
                is_right and their_value == Fraction(case["value"]) and ours <= theirs,
            )
        mean = statistics.geometric_mean(factors)
        yield Row(mean_work, f"{mean:.1f} times faster", mean_goal, mean >= 4)

        solve = Solve(self.models / "dice.prism", ("--const", "N=50", "--target", "p1win"))
        seconds, megabytes, value = solve.seconds(self.runs), solve.megabytes(), float(solve.values()["s0"])
        met = seconds <= 2 and megabytes <= 500 and abs(value - DICE50_VALUE) <= DICE50_TOLERANCE
        yield Row(dice_work, f"{duration(seconds)} and {megabytes:.0f} MB; value {value:.7f}", dice_goal, met)

    def growth(self, work: str, solves: list[Solve]) -> Row:
        short, long = (solve.seconds(self.runs) for solve in solves)
        small, large = (solve.megabytes() for solve in solves)
        return Row(
            f"{work}, from 10,000 to 100,000 vertices",
            f"{long / short:.1f} times the time ({duration(short)} to {duration(long)}),"
            f" {large / small:.1f} times the memory ({small:.0f} to {large:.0f} MB)",
            "at most 15 times each; under 500 MB",
            long <= 15 * short and large <= 15 * small and large < 500,
        )

    def scaling(self) -> Iterator[Row]:
        for family in ("rooms", "ladder"):
            yield self.growth(f"`{family}`", [self.solve(family, size) for size in (10_000, 100_000)])

    def tangle(self) -> Iterator[Row]:
        seconds = self.solve("tangle", 1000).seconds(self.runs)
        yield Row("`tangle 1000`, exact values", duration(seconds), "2 s", seconds <= 2)

    def windows(self) -> Iterator[Row]:
        times = [self.solve("rooms", 1000, window).seconds(self.runs) for window in (8, 80, 800, 8000)]
        worst = max(long / short for short, long in pairwise(times))
        yield Row(
            "`rooms 1000`, windows 8, 80, 800 and 8,000",
            f"at most {worst:.1f} times the one before ({', '.join(map(duration, times))})",
            "at most 12 times",
            worst <= 12,
        )

    def smallest(self) -> Iterator[Row]:
        for figure, player, fewest in FEWEST_STATES:
            search = Strategy(ROOT / f"www/games/fig{figure}.game", ("--player", str(player), "--smallest"))
            seconds, states = search.seconds(self.runs), search.states()
            yield Row(
                f"the smallest machine, Figure {figure}, Player {player}",
                f"size {states} in {duration(seconds)}",
                f"size {fewest} in 1 s",
                states == fewest and seconds <= 1,
            )

    def verifier(self) -> Iterator[Row]:
        games = (("mdp", 10_000), ("rooms", 100_000), ("ladder", 100_000), ("tangle", 1000))
        factors = {f"`{name} {size}`": self.solve(name, size).checking_factor(self.runs) for name, size in games}
        yield Row(
            "the time with the certificate, against that with no check",
            ", ".join(f"{factor:.2f} times on {game}" for game, factor in factors.items()),
            "at most 1.5 times",
            max(factors.values()) <= 1.5,
        )

    def payoffs(self) -> Iterator[Row]:
        for question, flags in PAYOFF_QUESTIONS.items():
            for family, size, goal in (("rooms", 10_000, 2), ("tangle", 1000, 5)):
                plain, large = (Solve(self.file(family, size, by), flags).seconds(self.runs) for by in (1, 10**6))
                yield Row(
                    f"{question}, `{family} {size}`",
                    f"{duration(plain)}; {duration(large)} with payoffs a million times larger",
                    f"{goal} s for both",
                    max(plain, large) <= goal,
                )
            rooms = [Solve(self.file("rooms", size), flags) for size in (10_000, 100_000)]
            yield self.growth(f"{question}, `rooms`", rooms)

    def long_run(self) -> Iterator[Row]:
        solve = Solve(self.file("mdp", 10_000), EXPECTED_MEAN)
        ours, values = solve.seconds(self.runs), solve.values("expected")
        means, theirs = storm.long_run_average(families.make("mdp", 10_000), self.runs)
        unequal = sum(values[f"v{vertex}"] != mean for vertex, mean in enumerate(means))
        yield Row(
            "expected `mean`, `mdp 10000`",
            f"{theirs / ours:.0f} times faster: {duration(ours)} against {duration(theirs)}; {unequal} values differ",
            "5 times faster than Storm's exact checking, and equal",
            theirs >= 5 * ours and not unequal,
        )

    def page(self) -> Iterator[Row]:
        script = ["node", "tests/browser/bench.js"]
        for line in subprocess.run(script, cwd=ROOT, capture_output=True, check=True).stdout.splitlines():
            if line.startswith(b"{"):
                yield Row(**json.loads(line))

    def size(self) -> Iterator[Row]:
        site = ROOT / "dist"
        code = [file for file in site.rglob("*") if file.suffix in (".html", ".css", ".js", ".wasm")]
        if not code:
            raise FileNotFoundError(f"{site} holds no site")
        playground = [file for file in code if not file.is_relative_to(site / "manual")]
        needed = [file for file in playground if not file.name.startswith(ON_DEMAND)]
        kilobytes = sum(len(gzip.compress(file.read_bytes(), compresslevel=9)) for file in needed) / 1000
        work = "code and styles that a first visit needs, gzipped"
        yield Row(work, f"{kilobytes:.0f} kB", f"at most {FIRST_VISIT_KILOBYTES:,} kB", kilobytes <= FIRST_VISIT_KILOBYTES)


GROUPS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "storm": Bench.against_storm,
    "induced": Bench.induced,
    "dice": Bench.dice,
    "language": Bench.language,
    "scaling": Bench.scaling,
    "tangle": Bench.tangle,
    "windows": Bench.windows,
    "smallest": Bench.smallest,
    "verifier": Bench.verifier,
    "payoffs": Bench.payoffs,
    "long-run": Bench.long_run,
    "bounds": cliffs.bounds,
    "long-fractions": cliffs.long_fractions,
    "large-models": cliffs.large_models,
    "reasons": cliffs.reasons,
    "page": Bench.page,
    "size": Bench.size,
}


def measure(bench: Bench, group: str) -> Iterator[Row]:
    """A group that cannot be measured is a miss, and does not keep the others from running."""
    try:
        yield from GROUPS[group](bench)
    except (OSError, subprocess.CalledProcessError) as error:
        details = error.stderr if isinstance(error, subprocess.CalledProcessError) else b""
        print(f"{error}\n{details.decode(errors='replace')}", file=sys.stderr)
        yield Row(group, "could not be measured", "", False)


def main() -> int:
    parser = argparse.ArgumentParser(prog="./x bench", description=__doc__)
    parser.add_argument(
        "--dice50", type=Path, metavar="DIR", help="the folder of dice50.tra and dice50.lab, or their .xz"
    )
    parser.add_argument("--models", type=Path, metavar="DIR", help="the folder of PRISM models and their answers.jsonl")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=list(GROUPS), help="measure only these rows")
    parser.add_argument("--runs", type=int, default=5, help="how many runs each time is the best of (default: 5)")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    if "CASEMENT_BIN" not in os.environ:
        parser.error("CASEMENT_BIN must name the release binary, as it does under ./x bench")

    print("| work | measured | goal | met |\n| --- | --- | --- | --- |", flush=True)
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), options.runs, options.dice50, options.models)
        for row in (row for group in options.only for row in measure(bench, group)):
            verdict = {True: "yes", False: "NO", None: "skipped"}[row.met]
            print(f"| {row.work} | {row.measured} | {row.goal} | {verdict} |", flush=True)
            missed |= row.met is False
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
