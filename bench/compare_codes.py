"""Times the whole `codequiv equiv` process beside M4RI + nauty, and checks the targets."""
import argparse
import dataclasses
import os
import pathlib
import re
import statistics
import subprocess
import sys
import tempfile
import time

TOOL = "build/tools/codequiv"
TARGET_LENGTHS = (20_000, 50_000)
SPEED_UPS = {"avx512": 15.0, "avx2": 3.0, "portable": 1.5}
PEAK_BYTES = {50_000: 1.3e9}
TEXT_SLOWDOWN = {20_000: 2.0}


@dataclasses.dataclass
class Measurement:
    seconds: float
    peak_bytes: int
    output: str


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


def time_equiv(pair: list[pathlib.Path], repeats: int, *options: str) -> Measurement:
    """The median time and the greatest peak."""
    runs = [measure(TOOL, "equiv", *pair, *options) for _ in range(repeats)]
    seconds = statistics.median(run.seconds for run in runs)
    return Measurement(seconds, max(run.peak_bytes for run in runs), "")


def make_pair(directory: pathlib.Path, n: int) -> list[pathlib.Path]:
    a, b = directory / "a.cqm", directory / "b.cqm"
    measure(TOOL, "random", "--length", n, "--dimension", n // 2, "--hull", 0, "--seed", 1, "-o", a)
    measure(TOOL, "scramble", a, "--seed", 2, "-o", b)
    return [a, b]


def as_text(file: pathlib.Path) -> pathlib.Path:
    measure(TOOL, "convert", file, "-o", file.with_suffix(".txt"))
    return file.with_suffix(".txt")


def runs_here(backend: str) -> bool:
    probe = [TOOL, "random", "--length", "1", "--dimension", "1", "--backend", backend]
    return subprocess.run(probe, capture_output=True).returncode == 0


def print_row(n: int, name: str, run: Measurement, baseline: float,
              targets: dict[str, bool]) -> None:
    verdicts = ", ".join(text + ("" if met else " MISSED") for text, met in targets.items())
    print(f"| {n:,} | {name} | {run.seconds:.3g} | {baseline / run.seconds:.1f} "
          f"| {run.peak_bytes / 1e6:,.0f} | {verdicts} |", flush=True)


def compare(n: int, baseline_program: str, repeats: int, directory: pathlib.Path) -> bool:
    """Prints the rows of one length, and returns whether its targets are met."""
    peer = measure(baseline_program, n)
    peer.seconds = float(re.findall(r"total=(\S+)", peer.output)[0])
    print_row(n, "M4RI + nauty", peer, peer.seconds, {})
    pair = make_pair(directory, n)
    met = True
    for backend in filter(runs_here, SPEED_UPS):
        run = time_equiv(pair, repeats, "--backend", backend)
        targets = {}
        if n in TARGET_LENGTHS:
            wanted = SPEED_UPS[backend]
            targets[f"{wanted:g} times"] = peer.seconds >= wanted * run.seconds
        if n in PEAK_BYTES:
            targets[f"{PEAK_BYTES[n] / 1e9:g} GB"] = run.peak_bytes <= PEAK_BYTES[n]
        print_row(n, backend, run, peer.seconds, targets)
        met = met and all(targets.values())
    print_row(n, "best, one thread", time_equiv(pair, repeats, "--threads", "1"), peer.seconds, {})
    if n in TEXT_SLOWDOWN:
        text = time_equiv([as_text(file) for file in pair], repeats)
        slowdown = text.seconds / time_equiv(pair, repeats).seconds
        quick = slowdown <= TEXT_SLOWDOWN[n]
        target = f"{TEXT_SLOWDOWN[n]:g} times .cqm's time (is {slowdown:.2f})"
        print_row(n, "best, from text", text, peer.seconds, {target: quick})
        met = met and quick
    return met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lengths", type=int, nargs="+", default=[1000, 5000, *TARGET_LENGTHS])
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--baseline", default="build/bench/m4ri_nauty",
                        help="a program that takes N and prints total=SECONDS")
    options = parser.parse_args()
    for backend in SPEED_UPS:
        if not runs_here(backend):
            print(f"This CPU cannot run {backend}, so its target is not checked.")
    print("| n | Program | Seconds | Speed-up | Peak MB | Targets |\n|--:|---|--:|--:|--:|---|")
    with tempfile.TemporaryDirectory() as directory:
        met = [compare(n, options.baseline, options.repeats, pathlib.Path(directory))
               for n in options.lengths]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
