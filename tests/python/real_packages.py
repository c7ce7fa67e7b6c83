"""The package against galois, SymPy, qiskit, networkx and Sage themselves. .ci/interop runs it."""
import itertools
import sys
import unittest
import warnings

import galois
import networkx
import numpy
import sympy
from qiskit.circuit.library import PermutationGate
from qiskit.quantum_info import Clifford, PauliList
from sage import all as sage

import codequiv
from codequiv import Code, aut, equiv, gi
from support import FIVE, HAMMING, random_rows

ROWS = random_rows(9, 3, 7, 1)
NINE = Code(ROWS, field=9, modulus="x^2+1")
GALOIS_NINE = galois.GF(9, irreducible_poly="x^2+1", compile="python-calculate")
SAGE_NINE = sage.GF(9, "a", modulus=[1, 0, 1])


def sage_matrix(field, rows):
    return sage.matrix(field, [[field.from_integer(x) for x in row] for row in rows])


class Galois(unittest.TestCase):
    def test_rows_and_entries(self):
        a = GALOIS_NINE(ROWS)
        for source in (a, list(a), tuple(a), [list(row) for row in a], a.row_reduce(),
                       list(a.row_space())):
            self.assertEqual(Code(source), NINE)
            self.assertTrue(equiv(source, list(a.row_reduce()[:, ::-1]), field=9))
        self.assertEqual(Code(list(a.null_space()), parity_check=True), NINE)

    def test_conflicts(self):
        conway = galois.GF(9, compile="python-calculate")
        self.assertRaisesRegex(ValueError, "different", Code, [conway([1]), GALOIS_NINE([1])])
        self.assertRaisesRegex(ValueError, "another", Code, list(conway(ROWS)), field=GALOIS_NINE)
        self.assertRaises(ValueError, codequiv.classify, [list(conway(ROWS)), NINE])

    def test_fields(self):
        self.assertEqual(Code(ROWS, field=GALOIS_NINE), NINE)
        self.assertEqual(Code(HAMMING, field=galois.GF2), Code(HAMMING))
        large = galois.GF(2 ** 61 - 1)([[1, 2 ** 60]])
        for source in (large, list(large)):
            self.assertEqual(Code(source), Code([[1, 2 ** 60]], field=2 ** 61 - 1))

    def test_codes(self):
        self.assertEqual(aut(galois.BCH(15, 11)).order, 20160)
        code = galois.ReedSolomon(7, 3)
        self.assertEqual(Code(code), Code(code.H, parity_check=True))
        self.assertEqual(Code(code).field, 8)


class Sage(unittest.TestCase):
    def test_rows_and_entries_in_each_implementation(self):
        for field in (SAGE_NINE, sage.GF(11), sage.GF(2 ** 20, "a", modulus="minimal_weight"),
                      sage.GF(3 ** 20, "a", modulus="first_lexicographic")):
            g = sage_matrix(field, ROWS)
            code = Code(ROWS, field=field)
            for source in (g, g.rows(), [list(row) for row in g], g.rref().rows(), g.row_space(),
                           g.row_space().basis(), sage.LinearCode(g), g.sparse_matrix(),
                           numpy.array([list(row) for row in g], dtype=object)):
                self.assertEqual(Code(source), code)
            self.assertEqual(Code(g.right_kernel(), parity_check=True), code)

    def test_agrees_with_galois(self):
        rows = sage_matrix(SAGE_NINE, ROWS).rows()
        self.assertEqual(Code([GALOIS_NINE(ROWS[0]), *rows[1:]], field=9), NINE)

    def test_conflicts(self):
        rows = sage_matrix(SAGE_NINE, ROWS).rows()
        self.assertRaisesRegex(ValueError, "another", Code, rows, field=sage.GF(9))
        self.assertRaisesRegex(ValueError, "different", Code, [[SAGE_NINE(1), sage.GF(9)(1)]])
        self.assertRaisesRegex(ValueError, "neither", Code, [[sage.Zmod(4)(1)]])
        self.assertRaisesRegex(ValueError, "list of rows", Code, rows[0])

    def test_large_spaces(self):
        g = sage.matrix(sage.GF(2), random_rows(2, 100, 200, 1))
        self.assertTrue(equiv(g.row_space(), g[:, ::-1].T.column_space()))
        self.assertEqual(aut(sage.codes.GolayCode(sage.GF(2))).order, 244823040)
        self.assertEqual(aut(sage.QQ ** 4).order, 24)
        self.assertEqual(aut(sage.ZZ ** 4, field=3).order, 24)
        self.assertEqual(Code((sage.GF(3) ** 4).zero_subspace()), Code([[0] * 4], field=3))

    def test_large_sets_are_refused(self):
        for source in (sage.MatrixSpace(sage.GF(2), 9), sage.ZZ, sage.SymmetricGroup(30),
                       sage.cartesian_product([sage.GF(2)] * 50), [sage.GF(2) ** 50]):
            self.assertRaisesRegex(ValueError, "too many", Code, source)
        self.assertRaisesRegex(ValueError, "too many", codequiv.classify, sage.GF(2) ** 50)

    def test_its_numbers(self):
        one = sage.Integer(1)
        self.assertEqual(Code([[one, sage.RR(2)]], field=3 * one).rows(), [[1, 2]])
        self.assertEqual(Code([[one / 2, one]]), Code([[1, 2]], field=sage.QQ))
        self.assertEqual(gi.aut(sage.graphs.PetersenGraph().adjacency_matrix()).order, 120)
        paths = [networkx.Graph([(0, 1, {"weight": a}), (1, 2, {"weight": b})])
                 for a, b in ((one, one / 2), (sage.RR(0.5), 1))]
        self.assertTrue(gi.iso(*paths))


class Sympy(unittest.TestCase):
    def test_matrices(self):
        for kind in (sympy.Matrix, sympy.ImmutableMatrix, sympy.SparseMatrix):
            self.assertEqual(Code(kind(HAMMING)).rows(), HAMMING)
        self.assertEqual(gi.aut(sympy.ones(4, 4)).order, 24)
        self.assertRaisesRegex(ValueError, "whole", Code, sympy.Matrix([[sympy.Symbol("x")]]))

    def test_rationals(self):
        matrix = sympy.Matrix([[1, 2, 3], [0, 5, 7]]) / 3
        self.assertEqual(Code(matrix, field="Q"), Code(matrix.rref()[0], field="Q"))
        self.assertEqual(Code(matrix, field="Q"), Code(matrix.rowspace(), field="Q"))
        self.assertRaisesRegex(ValueError, "whole", Code, matrix, field=5)


class Qiskit(unittest.TestCase):
    def test_qubits_keep_their_numbers(self):
        paulis = PauliList(["-XZII", "IYYZ"])
        for source in (paulis, list(paulis)):
            self.assertEqual(Code(source).rows(), numpy.hstack([paulis.x, paulis.z]).tolist())
        self.assertEqual(aut(PauliList(FIVE), group="clifford").order, 360)
        self.assertRaisesRegex(ValueError, "imaginary", Code, PauliList(["iXZ"]))

    def test_a_permutation_is_the_pattern_of_its_gate(self):
        paulis = PauliList(["XZYI"])
        moved = paulis.evolve(Clifford(PermutationGate([1, 3, 0, 2])), frame="s")
        self.assertEqual(equiv(paulis, moved).permutation, [1, 3, 0, 2])


class Numpy(unittest.TestCase):
    def test_options(self):
        code = Code(HAMMING, field=numpy.int64(3), parity_check=numpy.True_, transpose=numpy.False_)
        self.assertEqual(code, Code(HAMMING, field=3, parity_check=True))
        form = codequiv.canon(code, form=numpy.uint8(2), threads=numpy.int32(1),
                              timeout=numpy.float32(60), memory_limit=numpy.int64(2 ** 30))
        self.assertEqual(form.hash[:3], "c2:")


class Networkx(unittest.TestCase):
    def test_agrees_with_its_matcher(self):
        for kind in (networkx.Graph, networkx.DiGraph, networkx.MultiGraph, networkx.MultiDiGraph):
            graphs = [self.random_graph(kind, seed) for seed in range(60)]
            edges = (networkx.isomorphism.categorical_multiedge_match if kind().is_multigraph()
                     else networkx.isomorphism.categorical_edge_match)("weight", None)
            nodes = networkx.isomorphism.categorical_node_match("color", None)
            verdicts = [(bool(gi.iso(g, h)), networkx.is_isomorphic(g, h, nodes, edges))
                        for g, h in itertools.combinations(graphs, 2)]
            self.assertEqual(set(verdicts), {(True, True), (False, False)})

    @staticmethod
    def random_graph(kind, seed):
        names, graph = ["a", (1, 2), 7], kind()
        (colours,), ends = random_rows(2, 1, 3, seed), random_rows(3, 2, 3, seed)
        graph.add_nodes_from((name, {"color": ["red", "blue"][colours[0] * shade]})
                             for name, shade in zip(names, colours))
        graph.add_weighted_edges_from((names[u], names[v], 0.5 if w else 0) for u, v, w in ends)
        return graph

    def test_a_map_in_the_names_of_nodes(self):
        g = networkx.grid_2d_graph(3, 4)
        h = networkx.Graph(sorted((str(u), str(v)) for v, u in g.edges)[::-1])
        name = dict(zip(h, (list(g)[j] for j in gi.iso(g, h, threads=2).permutation)))
        self.assertTrue(all(g.has_edge(name[u], name[v]) for u, v in h.edges))
        self.assertRaisesRegex(ValueError, "no matrix", Code, g)

    def test_known_groups(self):
        self.assertEqual(gi.aut(networkx.petersen_graph()).order, 120)
        club = gi.from_networkx(networkx.karate_club_graph(), weight=None)
        self.assertEqual(gi.aut(club).order, 480)


if __name__ == "__main__":
    warnings.simplefilter("error", codequiv.IgnoredOptionWarning)
    result = unittest.main(exit=False, warnings=False).result
    failed = len(result.failures) + len(result.errors)
    print(f"{result.testsRun - failed} passed, {failed} failed")
    sys.exit(1 if failed else 0)
