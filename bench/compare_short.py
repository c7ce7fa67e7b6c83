"""Times `codequiv canon --hash` on many short binary codes beside nauty on their graphs."""
import pathlib
import re
import sys
import tempfile

from measure import TOOL, Table, measure, typical

CASES = [(12, 100_000), (24, 10_000)]


def main() -> int:
    table = Table("Codes", "Count", "One thread", "All cores", "Peak MB", "nauty", "Target")
    with tempfile.TemporaryDirectory() as directory:
        file = pathlib.Path(directory, "codes")
        for n, count in CASES:
            measure("build/bench/write_codes", file, n, count)
            forms = re.findall(r"=(\S+)", measure("build/bench/codeword_nauty", file).output)
            nauty = min(map(float, forms))
            one = typical(TOOL, "canon", "--hash", file, "--threads", 1)
            table.row(f"[{n}, {n // 2}]", count, one.seconds,
                      typical(TOOL, "canon", "--hash", file).seconds, round(one.peak_bytes / 1e6),
                      nauty, table.target("as fast on one thread", one.seconds <= nauty))
    return table.status


if __name__ == "__main__":
    sys.exit(main())
