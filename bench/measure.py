"""What the benchmarks of whole processes share. They run from the project's root."""
import dataclasses
import os
import pathlib
import re
import statistics
import subprocess
import sys
import time

TOOL = "build/tools/codequiv"
BACKENDS = ("avx512", "avx2", "portable")


@dataclasses.dataclass
class Measurement:
    seconds: float
    peak_bytes: int
    output: str = ""


def measure(*command: object) -> Measurement:
    """Runs a command that must succeed."""
    start = time.perf_counter()
    with subprocess.Popen([str(word) for word in command], stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        output = process.stdout.read().decode()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return Measurement(time.perf_counter() - start, usage.ru_maxrss * 1024, output)


def typical(*command: object) -> Measurement:
    """The median time and greatest peak of 3 to 15 runs, or of one that takes over 10 s."""
    runs = [measure(*command)]
    if runs[0].seconds <= 10:
        while len(runs) < 3 or (len(runs) < 15 and sum(run.seconds for run in runs) < 3):
            runs.append(measure(*command))
    return Measurement(statistics.median(run.seconds for run in runs),
                       max(run.peak_bytes for run in runs), runs[0].output)


def reported_seconds(key: str, *command: object) -> float:
    """What a peer's program prints as KEY=SECONDS."""
    return float(re.findall(key + r"=(\S+)", measure(*command).output)[0])


def make_pair(directory: str, q: int, n: int, hull: int = 0,
              group: str = "permutation") -> list[pathlib.Path]:
    """Dense bases of two equivalent [n, n/2] codes."""
    a, b = pathlib.Path(directory, "a.cqm"), pathlib.Path(directory, "b.cqm")
    measure(TOOL, "random", "--field", q, "--length", n, "--dimension", n // 2, "--hull", hull,
            "--seed", 1, "-o", a)
    measure(TOOL, "scramble", a, "--seed", 2, "--group", group, "-o", b)
    os.sync()  # or the writing would share the cores with what is timed next
    return [a, b]


def runs_here(backend: str) -> bool:
    probe = [TOOL, "random", "--length", "1", "--dimension", "1", "--backend", backend]
    return subprocess.run(probe, capture_output=True).returncode == 0


def field_name(q: int) -> str:
    return "GF(2^61 − 1)" if q == 2**61 - 1 else f"GF({q})"


class Table:
    """Prints Markdown as it is measured, and remembers whether a target was missed."""

    def __init__(self, *headings: str) -> None:
        self.status = 0
        self.row(*headings)
        print("|---|" + "--:|" * (len(headings) - 1))

    def row(self, *cells: object) -> None:
        texts = [f"{float(f'{cell:.3g}'):,g}" if isinstance(cell, float) else
                 f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in cells]
        print("|", " | ".join(texts), "|", flush=True)

    def target(self, text: str, met: bool) -> str:
        if not met:
            self.status = 1
        return text if met else text + " MISSED"
