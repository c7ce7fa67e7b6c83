"""Times `codequiv equiv --group monomial` beside the permutation case."""
import sys
import tempfile

from measure import TOOL, Table, field_name, make_pair, typical

LENGTH = 2000
SLOWDOWN = 30


def main() -> int:
    table = Table("Field", "Hull", "Permutation", "Monomial", "Ratio", "Target")
    with tempfile.TemporaryDirectory() as directory:
        for q, hull in [(3, 0), (3, 1), (3, 3), (4, 0), (4, 1)]:
            plain, scaled = (typical(TOOL, "equiv", *make_pair(directory, q, LENGTH, hull, group),
                                     "--group", group).seconds
                             for group in ("permutation", "monomial"))
            table.row(field_name(q), hull, plain, scaled, f"{scaled / plain:.1f}",
                      table.target(str(SLOWDOWN), scaled <= SLOWDOWN * plain))
    return table.status


if __name__ == "__main__":
    sys.exit(main())
