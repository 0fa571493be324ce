"""Measures the `casement` command as a whole process."""

import json
import os
import re
import statistics
import subprocess
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import ClassVar

CHECKING = "Checking the certificate"


@dataclass(frozen=True)
class Run:
    file: Path
    flags: tuple[str, ...] = ()
    verb: ClassVar[str]

    def command(self) -> list[str]:
        return [os.environ["CASEMENT_BIN"], self.verb, str(self.file), "--json", *self.flags]

    def printed(self) -> bytes:
        return subprocess.run(self.command(), capture_output=True, check=True).stdout

    def seconds(self, runs: int) -> float:
        """The shortest wall-clock time, from starting the process until it has printed everything and ended."""
        times = []
        for _ in range(runs):
            start = time.perf_counter()
            subprocess.run(self.command(), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
            times.append(time.perf_counter() - start)
        return min(times)


class Explain(Run):
    verb = "explain"


class Check(Run):
    verb = "check"


class Strategy(Run):
    verb = "strategy"

    def states(self) -> int:
        return len(json.loads(self.printed())["states"])

    def write_machine(self, path: Path) -> None:
        path.write_bytes(self.printed())

    def write_induced(self, path: Path) -> None:
        subprocess.run([*self.command(), "--induced", str(path)], capture_output=True, check=True)


class Solve(Run):
    verb = "solve"

    def checking_factor(self, runs: int) -> float:
        """The time of the whole process, over that time less the certificate's. It is the median of the runs."""
        factors = []
        timed = os.environ | {"CASEMENT_TIMINGS": "1"}
        for _ in range(runs):
            start = time.perf_counter()
            run = subprocess.run(
                self.command(), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True, env=timed
            )
            whole = time.perf_counter() - start
            found = re.search(rf"time: {CHECKING}: (\S+) s", run.stderr.decode())
            if not found:
                raise subprocess.CalledProcessError(0, self.command(), stderr=b"the check was not timed")
            factors.append(whole / (whole - float(found[1])))
        return statistics.median(factors)

    def values(self, key: str = "value") -> dict[str, Fraction]:
        return {vertex["name"]: Fraction(vertex[key]) for vertex in json.loads(self.printed())["vertices"]}

    def is_verified(self) -> bool:
        return bool(json.loads(self.printed())["verified"] == "all")

    def megabytes(self) -> float:
        """Peak resident memory, read from /proc while the process waits to print the last of a long answer.

        The figure from getrusage will not do: it starts at the size of the process that forked, which is this one.
        """
        peak = 0
        with subprocess.Popen(self.command(), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0) as process:
            while process.stdout and process.stdout.read(4096):
                if found := re.search(r"VmHWM:\s*(\d+) kB", Path(f"/proc/{process.pid}/status").read_text()):
                    peak = int(found[1])
        if process.returncode or not peak:
            raise subprocess.CalledProcessError(process.returncode, self.command(), stderr=b"no peak memory was read")
        return peak * 1024 / 1e6
