"""Equality and hashes of codes, graphs and results."""
import itertools
import pickle
import unittest

import codequiv
from codequiv import Code, gi, join
from support import EXAMPLES, FIVE, HAMMING, disguised, random_rows, words


class Values(unittest.TestCase):
    def assert_classes(self, *classes):
        """Two values are equal exactly if they are in one list, and then so are their hashes."""
        values = [(number, value) for number, one in enumerate(classes) for value in one]
        for (i, a), (j, b) in itertools.product(values, repeat=2):
            self.assertEqual((a == b, a != b), (i == j, i != j), (i, j))
        self.assertEqual(len({value for _, value in values}), len(classes))

    def test_codes_are_equal_if_their_words_are(self):
        by_words = {}
        for seed in range(60):
            rows = random_rows(3, 2, 3, seed)
            span = words(rows, 3)
            dual = {word for word in itertools.product(range(3), repeat=3)
                    if not any(sum(x * y for x, y in zip(word, row)) % 3 for row in rows)}
            by_words.setdefault(frozenset(span), []).append(Code(rows, field=3))
            by_words.setdefault(frozenset(dual), []).append(Code(rows, field=3, parity_check=True))
        self.assert_classes(*by_words.values())

    def test_kinds_and_fields_differ(self):
        one, other = [[1, 0]], [[0, 1]]
        self.assert_classes(
            [Code(one), pickle.loads(pickle.dumps(Code(one))), join(one)], [Code([[1, 0, 0]])],
            [Code(one, field=3)], [Code(one, field=9)], [Code(one, field=9, modulus="x^2+1")],
            [Code([[0, 0]]), Code([[1, 0], [0, 1]], parity_check=True)], [Code([[0]])],
            [Code(["X"]), Code(["-X", "I"]), Code(one, symplectic=True)], [Code(["Z"])],
            [join(one, other), join(one * 2, other)], [join(other, one)], [Code(one + other)],
            [Code(one, field="Q"), Code([["1/3", 0]], field="Q")], [Code(other, field="Q")],
            [Code(one, field="Q", parity_check=True)], [gi.Graph(2)], [None])

    def test_the_file_does_not_count(self):
        code = codequiv.read(EXAMPLES / "a.txt")
        self.assert_classes([code, Code(code.rows()[::-1])])

    def test_equivalent_codes_have_equal_canonical_codes(self):
        a, b = random_rows(5, 3, 9, 1), random_rows(5, 3, 9, 2)
        options = {"field": 5, "group": "monomial"}
        self.assert_classes(*(
            [codequiv.canon(code, **options).canonical for code in codes] for codes in
            ([a, disguised(a, 5, 1, scaled=True)], [b],
             [join(a, b, field=5), join(disguised(a, 5, 3), disguised(b, 5, 3), field=5)])))
        self.assert_classes([codequiv.canon(code, group="clifford").canonical
                             for code in (FIVE, EXAMPLES / "five2.txt")])

    def test_graphs(self):
        self.assert_classes(
            [gi.Graph(2, [(0, 1)]), gi.Graph(2, arcs=[(1, 0), (0, 1)], colours=[0, 0])],
            [gi.Graph(2, [(0, 1, 2)])], [gi.Graph(2, [(0, 1)], colours=[0, 1])],
            [gi.Graph(2, arcs=[(0, 1)])], [gi.Graph(2, arcs=[(1, 0)])], [gi.Graph(0)],
            [gi.canon(gi.Graph(3, [edge])).canonical for edge in ((0, 1), (1, 2))])

    def test_results(self):
        calls = [lambda: codequiv.equiv(HAMMING, HAMMING), lambda: codequiv.aut(HAMMING),
                 lambda: codequiv.canon(HAMMING), lambda: codequiv.classify([HAMMING]),
                 lambda: codequiv.Map([1, 0], [1, 2], 0), lambda: codequiv.Map([1, 0])]
        self.assert_classes(*([call(), call()] for call in calls))
