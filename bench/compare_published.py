"""Times the tasks that others have published times for, on no more threads than they had."""
import pathlib
import statistics
import sys
import tempfile

from measure import TOOL, Table, measure, typical

# The table of write_codes, the code's name there, its group, and the published seconds.
GROUPS = [("algebraic", "x³ on GF(2^12)", "permutation", "codecan", 360),
          ("algebraic", "x^993 on GF(2^12)", "permutation", "codecan", 97500),
          ("quantum", "Bicycle [[72, 12]]", "clifford", "Magma", 74),
          ("quantum", "Bicycle [[144, 12]]", "clifford", "Magma", 8622)]


def seconds_for_group(directory: pathlib.Path, title: str, group: str) -> float:
    number = (directory / "names").read_text().splitlines().index(title)
    file = next(directory.glob(f"{number}-0.*"))
    return typical(TOOL, "aut", file, "--group", group, "--threads", 1).seconds


def seconds_for_less(directory: pathlib.Path) -> float:
    a, b = directory / "a", directory / "b"
    measure(TOOL, "random", "--field", 53, "--length", 54, "--dimension", 27, "-o", a)
    times = []
    for seed in range(9):
        measure(TOOL, "scramble", a, "--group", "monomial", "--seed", seed, "-o", b)
        times.append(measure(TOOL, "equiv", a, b, "--group", "monomial", "--threads", 1).seconds)
    return statistics.median(times)


def main() -> int:
    table = Table("Task", "codequiv, one thread", "Published", "By")
    with tempfile.TemporaryDirectory() as name:
        for kind, title, group, program, seconds in GROUPS:
            directory = pathlib.Path(name, kind)
            if not directory.exists():
                directory.mkdir()
                measure("build/bench/write_codes", kind, directory)
            table.row(f"The group of {title}", seconds_for_group(directory, title, group), seconds,
                      program)
        table.row("A map for LESS-I", seconds_for_less(pathlib.Path(name)), 25,
                  "Beullens, on four threads")
    return table.status


if __name__ == "__main__":
    sys.exit(main())
