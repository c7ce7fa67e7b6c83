"""The answers, against brute force and known groups."""
import dataclasses
import itertools
import math
import pickle
import unittest
from fractions import Fraction

import codequiv
from codequiv import gi
from support import EXAMPLES, FIVE, HAMMING, disguised, random_rows, words


def image(code_words, found, p):
    scalars = found.scalars or itertools.repeat(1)
    return {tuple(word[j] * d % p for j, d in zip(found.permutation, scalars))
            for word in code_words}


class Codes(unittest.TestCase):
    def test_agree_with_brute_force(self):
        codes = [random_rows(3, 2, 4, seed) for seed in range(25)]
        maps = [codequiv.Map(list(order), list(scalars))
                for order in itertools.permutations(range(4))
                for scalars in itertools.product((1, 2), repeat=4)]
        options = {"field": 3, "group": "monomial"}
        for a, b in zip(codes, codes[1:]):
            images = [image(words(a, 3), one, 3) for one in maps]
            result = codequiv.equiv(a, b, **options)
            self.assertEqual(bool(result), words(b, 3) in images)
            self.assertEqual(codequiv.aut(a, **options).order, images.count(words(a, 3)))
            forms = [codequiv.canon(code, **options) for code in (a, b)]
            self.assertEqual(forms[0].hash == forms[1].hash, bool(result))
            self.assertEqual(image(words(a, 3), forms[0], 3), words(forms[0].canonical.rows(), 3))
            if result:
                self.assertEqual(image(words(a, 3), result, 3), words(b, 3))

    def test_classes_come_with_maps(self):
        codes = [random_rows(2, 2, 5, seed) for seed in range(40)]
        classes = codequiv.classify(iter(codes)).classes
        self.assertEqual(len(classes), len({codequiv.canon(code).hash for code in codes}))
        self.assertEqual(sorted(m.index for one in classes for m in one.members), list(range(40)))
        for one in classes:
            first = words(codes[one.members[0].index], 2)
            for member in one.members:
                self.assertEqual(image(words(codes[member.index], 2), member, 2), first)
        self.assertEqual(codequiv.classify([]).classes, [])

    def test_verify_keeps_to_the_group(self):
        a = random_rows(5, 4, 12, 1)
        b = disguised(a, 5, 2, scaled=True)
        result = codequiv.equiv(a, b, field=5, group="monomial")
        for given in (result, dataclasses.asdict(result)):
            self.assertTrue(codequiv.verify(a, b, given, field=5, group="monomial"))
        self.assertFalse(codequiv.verify(a, b, result, field=5, group="permutation"))
        self.assertRaisesRegex(ValueError, "name the group", codequiv.verify, a, b, result, field=5)
        for wrong in (result.permutation, [], [-1] * 12, codequiv.Map(result.permutation, [1])):
            self.assertFalse(codequiv.verify(a, b, wrong, field=5, group="monomial"))

    def test_known_orders(self):
        hexacode = codequiv.read(EXAMPLES / "hexacode.txt")
        self.assertEqual(codequiv.aut(hexacode, group="semilinear").order, 2160)
        self.assertEqual(codequiv.aut(HAMMING, parity_check=True).order, 168)
        self.assertEqual(codequiv.aut(codequiv.css(HAMMING, HAMMING), group="clifford").order, 1008)
        self.assertEqual(codequiv.aut(codequiv.join(HAMMING, [[1, 0, 0, 0, 0, 0, 0]])).order, 24)
        self.assertEqual(codequiv.aut([[Fraction(1, 2), 0.5, 3]], field="Q").order, 2)
        huge = codequiv.aut([[1] * 2000])
        self.assertTrue(huge.order == math.factorial(2000))
        self.assertGreater(len(repr(huge)), 5000)

    def test_stabiliser_codes(self):
        result = codequiv.equiv(FIVE, EXAMPLES / "five2.txt", group="clifford")
        self.assertEqual(len(result.cliffords), 5)
        self.assertTrue(codequiv.verify(FIVE, EXAMPLES / "five2.txt", result, group="clifford"))
        self.assertFalse(codequiv.equiv(" ".join(FIVE), EXAMPLES / "five2.txt"))
        halves = codequiv.Code(FIVE).rows()
        self.assertEqual(halves[0], [1, 0, 0, 1, 0, 0, 1, 1, 0, 0])
        self.assertEqual(codequiv.canon(halves, symplectic=True).hash, codequiv.canon(FIVE).hash)

    def test_a_code_survives_pickling(self):
        for code in (codequiv.Code([[1, 3, 7]], field=9, modulus="x^2+1", parity_check=True),
                     codequiv.Code(FIVE), codequiv.read(f"{EXAMPLES}/codes.txt:3")):
            copy = pickle.loads(pickle.dumps(code))
            for name in ("kind", "field", "modulus", "parity_check", "file", "index"):
                self.assertEqual(getattr(copy, name), getattr(code, name))
            self.assertEqual(copy.rows(), code.rows())


class Graphs(unittest.TestCase):
    def test_the_petersen_graph(self):
        pairs = [set(pair) for pair in itertools.combinations(range(5), 2)]
        matrix = [[int(not u & v) for v in pairs] for u in pairs]
        other = gi.Graph(10, [edge for i in range(5) for edge in
                              ((i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5))])
        self.assertEqual(gi.aut(matrix).order, 120)
        order = gi.iso(matrix, other).permutation
        self.assertTrue(all(matrix[order[u]][order[v]] for u, v, _ in other.arcs()))
        self.assertEqual(gi.canon(matrix).canonical.arcs(), gi.canon(other).canonical.arcs())
        self.assertEqual(gi.canon(other, form=2).hash[:3], "g2:")

    def test_weights_and_colours_count(self):
        graph = gi.Graph(2, arcs=[(0, 1, -3)], colours=[-1, 7])
        self.assertEqual(pickle.loads(pickle.dumps(graph)).colours(), [-1, 7])
        self.assertTrue(gi.iso(graph, gi.Graph(2, arcs=[(1, 0, -3)], colours=[7, -1])))
        self.assertFalse(gi.iso(graph, gi.Graph(2, arcs=[(0, 1, 3)], colours=[-1, 7])))
        self.assertFalse(gi.iso(graph, gi.Graph(2, arcs=[(0, 1, -3)], colours=[7, -1])))

    def test_a_file(self):
        path = EXAMPLES.parents[1] / "tests/reference/graphs/hughes-plane-9.dimacs"
        self.assertEqual(gi.aut(path).order, gi.aut(gi.read(path)).order)
        self.assertEqual([graph.order for graph in gi.read_all(path)], [182])

    def test_faults(self):
        for make in (lambda: gi.Graph(2, [(0, 2)]), lambda: gi.Graph(-1), lambda: gi.Graph(2, [1]),
                     lambda: gi.Graph(2, colours=[1]), lambda: gi.aut([[0, 1]]),
                     lambda: gi.Graph(2, [(0, 1, 0.5)])):
            self.assertRaises(ValueError, make)
