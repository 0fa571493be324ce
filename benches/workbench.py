"""A row of the table, and the files and options that the benchmarks share."""

from dataclasses import dataclass
from pathlib import Path

import families
from casement import Solve

ROOT = Path(__file__).resolve().parent.parent
EXPECTED_MEAN = ("--objective", "mean", "--measure", "expected")


@dataclass(frozen=True)
class Row:
    work: str
    measured: str
    goal: str
    # None if the row was skipped.
    met: bool | None


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.1f} ms"


@dataclass(frozen=True)
class Workbench:
    """What every group of benchmarks works with."""

    scratch: Path
    runs: int
    dice50: Path | None
    models: Path | None

    def file(self, family: str, size: int, factor: int = 1) -> Path:
        file = self.scratch / f"{family}{size}x{factor}.game"
        if not file.exists():
            file.write_text(families.write(families.magnified(families.make(family, size), factor)))
        return file

    def solve(self, family: str, size: int, window: int = 8) -> Solve:
        return Solve(self.file(family, size), ("--window", str(window)))
