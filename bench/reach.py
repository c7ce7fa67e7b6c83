"""The greatest lengths, at rate 1/2, at which hard random codes are solved within a time limit."""
import argparse
import pathlib
import subprocess
import tempfile

from measure import TOOL, Table, field_name, make_pair

# For each field, a length that is easy, and the step from there.
LENGTHS = {2: (96, 8), 3: (60, 8), 5: (44, 4), 7: (36, 4), 31: (24, 4), 127: (20, 4),
           65521: (12, 4)}


def finishes(command: str, pair: list[pathlib.Path], group: str, limit: float) -> bool:
    files = pair if command == "equiv" else pair[:1]
    words = [TOOL, command, *files, "--group", group, "--timeout", limit]
    status = subprocess.run([str(word) for word in words], capture_output=True).returncode
    if status not in (0, 3):
        raise RuntimeError(f"status {status}: {words}")
    return status == 0


def reach(directory: str, q: int, command: str, group: str, limit: float) -> int | str:
    first, step = LENGTHS[q]
    n = first
    self_dual = group == "permutation"
    while finishes(command, make_pair(directory, q, n, n // 2 * self_dual, group), group, limit):
        n += step
    return n - step if n > first else f"< {first}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--timeout", type=float, default=3)
    limit = parser.parse_args().timeout
    table = Table("Field", "Self-dual: `equiv`", "`aut`", "Monomial: `equiv`", "`aut`")
    with tempfile.TemporaryDirectory() as directory:
        for q in LENGTHS:
            table.row(field_name(q), *("" if group == "monomial" and q < 5 else
                                       reach(directory, q, command, group, limit)
                                       for group in ("permutation", "monomial")
                                       for command in ("equiv", "aut")))


if __name__ == "__main__":
    main()
