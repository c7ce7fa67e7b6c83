"""Objects of other packages give the code or graph that they stand for."""
import itertools
import unittest
from fractions import Fraction

import codequiv
from codequiv import Code, gi
from stand_ins import (NetworkxGraph, NumpyTrue, Pauli, PauliList, SageRing, SympyMatrix,
                       galois_field, having)
from support import HAMMING

ROWS = [[1, 0, 3, 5], [0, 1, 7, 2]]
NINE = Code(ROWS, field=9, modulus="x^2+1")
SAGE_NINE = SageRing("GF(9)", 9, 3, "x^2 + 1")
Scalar, Array = galois_field(9, "x^2 + 1")


def spellings():
    """Of NINE, by rows or entries that know their field."""
    return [[Array(row) for row in ROWS], tuple(map(Array, ROWS)), map(Array, ROWS),
            [[Scalar(x) for x in row] for row in ROWS], [ROWS[0], Array(ROWS[1])],
            [[1, 0, Scalar(3), 5], ROWS[1]], [SAGE_NINE.vector(row) for row in ROWS],
            SAGE_NINE.elements(ROWS), [Array(ROWS[0]), SAGE_NINE.vector(ROWS[1])],
            SAGE_NINE.matrix(SAGE_NINE.elements(ROWS)), SAGE_NINE.space(ROWS),
            having(generator_matrix=SAGE_NINE.matrix(ROWS))(),
            type("BCH", (), {"G": Array(ROWS), "encode": None})()]


class Fields(unittest.TestCase):
    def test_rows_and_entries_bring_their_field(self):
        for options in ({}, {"field": 9}, {"field": Array}, {"field": SAGE_NINE}):
            for source in spellings():
                code = Code(source, **options)
                self.assertEqual((code.field, code.modulus, code.rows()), (9, "x^2+1", ROWS))

    def test_every_function_sees_it(self):
        rows = [Array(row) for row in ROWS]
        self.assertTrue(codequiv.equiv(rows, NINE, field=9))
        self.assertTrue(codequiv.verify(rows, NINE, range(4), field=9))
        self.assertEqual(codequiv.canon(rows, field=9).hash, codequiv.canon(NINE).hash)
        self.assertEqual(codequiv.join(rows, rows, field=9).modulus, "x^2+1")
        self.assertEqual(len(codequiv.classify([NINE, *spellings()], field=9).classes), 1)
        ternary = [galois_field(3)[1]([1, 1])]
        self.assertRaisesRegex(ValueError, "binary", codequiv.css, ternary, ternary)

    def test_conflicts_are_errors(self):
        other_scalar, other_array = galois_field(9, "x^2 + 2x + 2")
        for options in ({"field": 3}, {"field": "Q"}, {"field": other_array},
                        {"field": 9, "modulus": "x^2+2x+2"}):
            for source in spellings():
                self.assertRaisesRegex(ValueError, "another field", Code, source, **options)
        for mixed in ([Array([1, 0]), other_array([0, 1])], [[Scalar(1), other_scalar(1)]] * 2,
                      SAGE_NINE.elements([[1, 0]]) + SageRing("GF(3)", 3, 3).elements([[0, 1]])):
            for function in (Code, gi.aut):
                self.assertRaisesRegex(ValueError, "different fields", function, mixed)
        self.assertRaisesRegex(ValueError, "scalars are from", codequiv.verify, NINE, NINE,
                               codequiv.Map([0, 1, 2, 3], [other_scalar(1)] * 4), group="monomial")

    def test_other_rings(self):
        integers, rationals = SageRing("Integer Ring", is_field=False), SageRing("Rational Field")
        self.assertEqual(Code(integers.elements([[1, 2]]), field=3).rows(), [[1, 2]])
        self.assertEqual(Code([integers.vector([1, 2])], field=3).rows(), [[1, 2]])
        self.assertEqual(Code(rationals.elements([[1, 0]])), Code([[1, 0]], field=rationals))
        self.assertEqual(Code([rationals.vector([1, 0])]).field, "Q")
        modulo_four = SageRing("Z/4", 4, 4, is_field=False)
        for source in (modulo_four.elements([[1, 0]]), [modulo_four.vector([1, 0])]):
            self.assertRaisesRegex(ValueError, "Z/4 is neither", Code, source)
        self.assertRaisesRegex(ValueError, "is neither", Code, [[1]], field=integers)

    def test_a_field_object_brings_its_modulus(self):
        for field in (Array, SAGE_NINE):
            self.assertEqual(Code(ROWS, field=field), NINE)
            self.assertEqual(Code(ROWS, field=field, modulus="x^2+1"), NINE)
            self.assertRaisesRegex(ValueError, "names another", Code, ROWS, field=field,
                                   modulus="x^2+2x+2")


class Shapes(unittest.TestCase):
    def test_the_zero_space(self):
        self.assertEqual(Code(SAGE_NINE.space([], 3)).rows(), [[0, 0, 0]])

    def test_what_never_ends_is_refused(self):
        for source in (itertools.count(), itertools.repeat([1, 0]), range(10 ** 30),
                       itertools.product((0, 1), repeat=100), [itertools.repeat(1)],
                       [range(10 ** 30)]):
            for function in (Code, gi.aut):
                self.assertRaisesRegex(ValueError, "no end", function, source)
        self.assertRaisesRegex(ValueError, "no end", gi.Graph, 3, colours=itertools.repeat(0))
        self.assertRaisesRegex(ValueError, "no end", codequiv.verify, NINE, NINE,
                               itertools.repeat(0))
        self.assertRaises(codequiv.Undecided, codequiv.classify, itertools.repeat(NINE),
                          timeout=0.01)

    def test_a_large_set_is_not_listed(self):
        space = SAGE_NINE.space(ROWS)
        for function, source in [(Code, having(cardinality=float("inf"))()), (Code, [space]),
                                 (codequiv.classify, space), (gi.aut, space)]:
            self.assertRaisesRegex(ValueError, "too many elements", function, source)

    def test_an_iterator_that_ends_is_read(self):
        self.assertEqual(Code(iter(row) for row in HAMMING).rows(), HAMMING)
        self.assertEqual(len(Code(itertools.product((0, 1), repeat=10)).rows()), 1024)

    def test_what_only_looks_like_rows_is_refused(self):
        for source in (SAGE_NINE.vector(SAGE_NINE.elements(ROWS)[0]), [SympyMatrix(HAMMING)]):
            self.assertRaisesRegex(ValueError, "list of rows", Code, source)
        self.assertRaisesRegex(ValueError, "graph is no matrix", Code, NetworkxGraph({}, []))

    def test_sympy(self):
        self.assertEqual(Code(SympyMatrix(HAMMING)).rows(), HAMMING)
        self.assertEqual(gi.aut(SympyMatrix([[0, 2], [2, 0]])).order, 2)

    def test_qiskit_writes_qubit_zero_last(self):
        labels = ["-XZI", "IYY"]
        for source in (PauliList(labels), [Pauli(label) for label in labels]):
            self.assertEqual(Code(source).rows(), Code(["IZX", "YYI"]).rows())
        self.assertRaisesRegex(ValueError, "imaginary", Code, PauliList(["-iXZ"]))

    def test_a_switch_of_numpy(self):
        self.assertTrue(Code(HAMMING, parity_check=NumpyTrue()).parity_check)


def path(*weights, directed=False, **colours):
    """On the nodes "a", "b" and "c"."""
    return NetworkxGraph({node: colours.get(node, {}) for node in "abc"},
                         [(u, v, {"weight": w}) for (u, v), w in zip(["ab", "bc", "ba"], weights)],
                         directed)


class Networkx(unittest.TestCase):
    def test_vertices_are_the_nodes_in_order(self):
        graph = NetworkxGraph({"z": {}, (1, 2): {"color": 4}, 0: {}},
                              [("z", 0, {}), (0, 0, {"weight": 0})])
        self.assertEqual(gi.from_networkx(graph), gi.Graph(3, [(0, 2), (2, 2, 0)], (), [0, 4, 0]))
        self.assertEqual(gi.from_networkx(path(1, 5.0, directed=True)).arcs(),
                         [(0, 1, 1), (1, 2, 5)])

    def test_labels_are_told_apart_across_graphs(self):
        labels = [1, 2, 0.5, 0.25, "1", "red", (1, 2), (2, 1), None, 2 ** 70]
        graphs = [path(1, label) for label in labels] + [path(1, 1, 1), path(1, 1, 2)]
        graphs += [path(1, 1, a={"colour": label}) for label in labels]
        self.assertEqual(len({gi.canon(graph).hash for graph in graphs}), len(graphs))
        self.assertEqual(gi.iso(path(0.5, "red"), path("red", Fraction(1, 2))).permutation,
                         [2, 1, 0])
        self.assertRaisesRegex(ValueError, "nan", gi.aut, path(1, float("nan")))

    def test_attributes_can_be_named(self):
        graph = path(1, 2, a={"club": "x"})
        self.assertEqual(gi.aut(gi.from_networkx(graph, weight=None)).order, 2)
        self.assertEqual(gi.aut(gi.from_networkx(graph, weight=None, colour="club")).order, 1)
        for options in ({"weight": "length"}, {"colour": "clubs"}):
            self.assertRaisesRegex(ValueError, "attribute", gi.from_networkx, graph, **options)
