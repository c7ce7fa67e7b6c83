"""What the tests of the package share."""
import itertools
import pathlib
import random

DOCS = pathlib.Path(__file__).resolve().parents[2] / "docs"
EXAMPLES = DOCS / "examples"
HAMMING = [[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]]
FIVE = ["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]


def random_rows(q, k, n, seed):
    draw = random.Random(seed)
    return [[draw.randrange(q) for _ in range(n)] for _ in range(k)]


def words(rows, p):
    return {tuple(sum(f * x for f, x in zip(factors, column)) % p for column in zip(*rows))
            for factors in itertools.product(range(p), repeat=len(rows))}


def disguised(rows, p, seed, scaled=False):
    """Under a random map, over a prime field."""
    draw = random.Random(seed)
    order = draw.sample(range(len(rows[0])), len(rows[0]))
    scalars = [draw.randrange(1, p) if scaled else 1 for _ in order]
    return [[row[j] * d % p for j, d in zip(order, scalars)] for row in rows]


def hard_call(function, **options):
    """Nothing known settles a random code of this size under monomial maps."""
    codes = [random_rows(127, 100, 200, seed) for seed in range(2)]
    return function(*codes[:2 if function.__name__ == "equiv" else 1], field=127, group="monomial",
                    **options)
