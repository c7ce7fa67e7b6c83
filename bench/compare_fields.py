"""Times the whole `codequiv equiv` process beside two projectors by each field's best library."""
import argparse
import os
import sys
import tempfile

from measure import TOOL, Table, field_name, make_pair, reported_seconds, runs_here, typical

PEER_NAMES = {"fflas": "FFLAS-FFPACK", "flint": "FLINT", "m4rie": "M4RIE"}
# The field, the length, the peer and the speed-up wanted of the avx512 back end.
CASES = [(3, 4000, "fflas", 10), (127, 4000, "fflas", 10), (65521, 4000, "fflas", 5),
         (2**61 - 1, 2000, "flint", 4), (4, 12000, "m4rie", 8), (256, 4000, "m4rie", 8)]
GF9_OVER_GF3 = 4


def time_ours(directory: str, q: int, n: int) -> list[float | str]:
    """On all cores, on one, with AVX2 and with the portable kernels."""
    equiv = [TOOL, "equiv", *make_pair(directory, q, n)]
    return [typical(*equiv).seconds, typical(*equiv, "--threads", 1).seconds,
            typical(*equiv, "--backend", "avx2").seconds if runs_here("avx2") else "",
            typical(*equiv, "--backend", "portable").seconds]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--baseline", default="build/bench/field_projector",
                        help="a program that takes PEER Q N and prints projector=SECONDS")
    options = parser.parse_args()
    for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):  # they would hold the peer back
        os.environ.pop(name, None)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    table = Table("Field", "n", "All cores", "One thread", "AVX2", "Portable", "Peer", "Its time",
                  "Speed-up", "Target")
    best = {}
    with tempfile.TemporaryDirectory() as directory:
        for q, n, peer, wanted in CASES:
            ours = time_ours(directory, q, n)
            best[q] = float(ours[0])
            theirs = sum(reported_seconds("projector", options.baseline, peer, q, n)
                         for _ in range(2))
            met = theirs >= wanted * best[q]
            table.row(field_name(q), n, *ours, PEER_NAMES[peer], theirs, f"{theirs / best[q]:.1f}",
                      table.target(str(wanted), met) if runs_here("avx512") else "")
        ours = time_ours(directory, 9, 4000)
        target = table.target(f"{GF9_OVER_GF3} times GF(3)'s time",
                              float(ours[0]) <= GF9_OVER_GF3 * best[3])
        table.row(field_name(9), 4000, *ours, "", "", "", target)
    return table.status


if __name__ == "__main__":
    sys.exit(main())
