"""The time and memory of the whole `codequiv equiv` process as the length grows."""
import argparse
import sys
import tempfile

from measure import TOOL, Table, field_name, make_pair, typical

LENGTHS = {2: [2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000],
           3: [2000, 5000, 10_000, 20_000], 256: [2000, 5000, 10_000, 20_000],
           65521: [2000, 5000, 10_000]}
PEAK_BYTES = {(2, 200_000): 20e9}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--longest", type=int, default=200_000)
    longest = parser.parse_args().longest
    table = Table("Field", "n", "Seconds", "Peak MB", "Target")
    with tempfile.TemporaryDirectory() as directory:
        for q, lengths in LENGTHS.items():
            for n in (n for n in lengths if n <= longest):
                # Most binary codes have a hull, and it takes the most memory.
                run = typical(TOOL, "equiv", *make_pair(directory, q, n, hull=int(q == 2)))
                most = PEAK_BYTES.get((q, n))
                target = table.target(f"{most / 1e9:g} GB", run.peak_bytes <= most) if most else ""
                table.row(field_name(q), n, run.seconds, round(run.peak_bytes / 1e6), target)
    return table.status


if __name__ == "__main__":
    sys.exit(main())
