"""The work on which time can grow out of all proportion: long fractions, large unfoldings, and large machines."""

import statistics
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

import storm
from casement import Check, Explain, Run, Solve, Strategy
from workbench import EXPECTED_MEAN, ROOT, Row, Workbench, duration

MODELS = ROOT / "benches/models"
PRECISION = ("--precision", "1e-6")
# Storm's sound mode is right to a share of 1e-6.
STORM_SHARE = Fraction(1, 10**6)
# A model, its constant, and the property that Storm is asked.
WALKS = (
    ("field.prism", "N=200", 'P=? [ F "home" ]'),
    ("lake.prism", "N=150", 'Pmax=? [ F "home" ]'),
    ("cube.prism", "N=50", 'P=? [ F "home" ]'),
)
CDMSN_CONSTANTS = "Pexp=0.5,eta=1,gamma=1,lambda=1,Q1=1,Q2=0.5,Q3=0.25"


def within(bench: Workbench, work: str, solve: Solve, goal: int) -> Row:
    """The time of a solve, which must end with a verified answer."""
    seconds = solve.seconds(bench.runs)
    return Row(work, duration(seconds), f"{goal} s", seconds <= goal and solve.is_verified())


def against_sound_mode(bench: Workbench) -> Iterator[Row]:
    factors = []
    for name, constant, question in WALKS:
        solve = Solve(MODELS / name, ("--const", constant, "--target", "home", *PRECISION))
        ours = solve.seconds(bench.runs)
        value, theirs = storm.check_model(MODELS / name, constant, question, float, bench.runs)
        lower, upper = (solve.values(key)["s0"] for key in ("lower", "upper"))
        agrees = lower * (1 - STORM_SHARE) <= Fraction(value) <= upper * (1 + STORM_SHARE)
        factors.append(theirs / ours)
        yield Row(
            f"{name} with {constant}, `--precision 1e-6`",
            f"{theirs / ours:.1f} times faster: {duration(ours)} against {duration(theirs)}; value {value:.6f}",
            "the same value, and no slower than Storm's sound mode",
            agrees and ours <= theirs and solve.is_verified(),
        )
    mean = statistics.geometric_mean(factors)
    yield Row("those three models, as a geometric mean", f"{mean:.1f} times faster", "3 times faster", mean >= 3)


def bounds(bench: Workbench) -> Iterator[Row]:
    yield from against_sound_mode(bench)

    small, large = (Solve(bench.file("tangle", size), PRECISION) for size in (10_000, 100_000))
    short, long, megabytes = small.seconds(bench.runs), large.seconds(bench.runs), large.megabytes()
    yield Row(
        "`tangle 100000`, `--precision 1e-6`",
        f"{duration(long)} and {megabytes:.0f} MB; {long / short:.1f} times the time of `tangle 10000`",
        "5 s and 500 MB; at most 15 times",
        long <= 5 and megabytes <= 500 and long <= 15 * short and large.is_verified(),
    )

    direct = Solve(bench.file("tangle", 1000), ("--objective", "direct", "--window", "20", *PRECISION))
    yield within(bench, "`direct`, `tangle 1000`, window 20, `--precision 1e-6`", direct, 3)


def long_fractions(bench: Workbench) -> Iterator[Row]:
    field = Solve(MODELS / "field.prism", ("--const", "N=60", "--target", "home", "--start-only"))
    yield within(bench, "field.prism with N=60, exact, `--start-only`", field, 1)


def large_models(bench: Workbench) -> Iterator[Row]:
    if bench.models is None:
        yield Row("`direct` and expected `mean` on PRISM models", "needs --models", "", None)
        return
    question = ("--rewards", "time", "--threshold", "20", "--objective", "direct", "--steps", "4", "--start-only")
    wlan = Solve(bench.models / "wlan3.nm", ("--const", "COL=2", *question))
    yield within(bench, "`direct`, wlan3.nm with COL=2, 4 steps, `--start-only`", wlan, 5)

    means = (
        ("cdmsn4032.prism", ("--const", CDMSN_CONSTANTS, "--rewards", "ncomm123"), Fraction(5, 4), 2),
        ("herman13.pm", (), Fraction(1), 3),
    )
    for name, flags, answer, goal in means:
        solve = Solve(bench.models / name, (*flags, *EXPECTED_MEAN))
        seconds, value = solve.seconds(bench.runs), solve.values("expected")["s0"]
        met = seconds <= goal and value == answer
        yield Row(f"expected `mean`, {name}", f"{duration(seconds)}; value {value}", f"exact in {goal} s", met)


def growth(bench: Workbench, work: str, runs: list[Run]) -> Row:
    times = [run.seconds(bench.runs) for run in runs]
    factors = [long / short for short, long in pairwise(times)]
    return Row(
        f"{work}, from 1,000 to 10,000 to 100,000 vertices",
        f"{factors[0]:.1f} and {factors[1]:.1f} times the time ({', '.join(map(duration, times))})",
        "at most 15 times each",
        max(factors) <= 15,
    )


def reasons(bench: Workbench) -> Iterator[Row]:
    direct = Explain(bench.file("tangle", 1000), ("--objective", "direct", "--window", "10", "--vertex", "v7"))
    seconds = direct.seconds(bench.runs)
    yield Row("`explain`, `direct`, `tangle 1000`, window 10, vertex v7", duration(seconds), "2 s", seconds <= 2)

    for family in ("rooms", "mdp", "ladder"):
        games = [bench.file(family, size) for size in (1000, 10_000, 100_000)]
        machines = [game.with_suffix(".json") for game in games]
        checks: list[Run] = []
        for game, machine in zip(games, machines, strict=True):
            Strategy(game, ("--player", "1")).write_machine(machine)
            checks.append(Check(game, (str(machine),)))
        searches: list[Run] = [Strategy(game, ("--player", "1", "--smallest")) for game in games]
        yield growth(bench, f"`explain`, `{family}`", [Explain(game) for game in games])
        yield growth(bench, f"`check`, `{family}`", checks)
        yield growth(bench, f"`strategy --smallest`, `{family}`", searches)
