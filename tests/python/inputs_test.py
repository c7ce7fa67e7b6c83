"""Each kind of input gives the entries that were meant, or an error with the cause."""
import unittest

import codequiv
from codequiv import Code
from support import EXAMPLES, FIVE, random_rows

try:
    import numpy
    from scipy import sparse
except ImportError:
    numpy = None


class Lists(unittest.TestCase):
    def test_entries(self):
        self.assertEqual(Code(((True, 0.0, -1), range(3)), field=3).rows(), [[1, 0, 2], [0, 1, 2]])
        self.assertEqual(Code([[2 ** 61 - 2]], field=2 ** 61 - 1).rows(), [[2 ** 61 - 2]])
        self.assertEqual(Code(["011", "110"], transpose=True).rows(), [[0, 1], [1, 1], [1, 0]])

    def test_faults_name_their_cause(self):
        for source, options, cause in [
                ([[1, 0], [0, 2]], {}, "row 2, column 2 is not 0 or 1.*pass field="),
                ([[1, -1]], {}, "no field is stated"),
                ([[3]], {"field": 3}, r"outside GF\(3\)"),
                ([[1, 0], [1]], {}, "row 2 has 1 entries"),
                ([[0.5]], {}, "not a whole number"),
                ([["1"]], {}, "not a whole number"),
                ([[2 ** 70]], {"field": 3}, "64 bits"),
                ([{0, 1}], {}, "list of entries"),
                ([1, 0], {}, "list of rows"),
                ([], {}, "no rows"),
                ([[]], {}, "no columns"),
                (None, {}, "no matrix"),
                ([[1]], {"field": 6}, "6"),
                ([[1]], {"lift": 3}, "for files"),
                ([[1]], {"group": "affine"}, "group takes permutation"),
                (["XZ", "X"], {}, "letters"),
                (["X\0Z"], {}, "null character"),
                (FIVE, {"field": 3}, "no field"),
                (EXAMPLES / "missing.txt", {}, "missing.txt"),
                (EXAMPLES / "codes.txt", {}, "holds 12"),
                (f"{EXAMPLES}/codes.txt:13", {}, "from 1 to 12"),
                (EXAMPLES / "a.txt", {"field": 3}, "a.txt:2"),
                (Code([[1]]), {"field": 3}, "another field"),
                (Code([[1]]), {"parity_check": True}, "a Code already")]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                codequiv.aut(source, **options)
        self.assertRaisesRegex(TypeError, "feild", codequiv.aut, [[1]], feild=3)
        self.assertRaisesRegex(ValueError, "stabiliser", codequiv.equiv, FIVE, [[1] * 5])
        self.assertRaisesRegex(ValueError, "both", codequiv.equiv, Code([[1, 2]], field="Q"),
                               Code([[1, 2]], field="Q", parity_check=True))


@unittest.skipIf(numpy is None, "needs NumPy and SciPy")
class Arrays(unittest.TestCase):
    def test_every_type_and_layout(self):
        for q in (2, 101, 65537):
            whole = numpy.array(random_rows(min(q, 101), 70, 133, q))
            for kind in "u1 i1 u2 >i2 i4 u8 >i8 f2 f4 f8 O".split() + ["?"] * (q == 2):
                a = whole.astype(kind)
                for view in (a, a.T, a[::-1, ::2], a[:1], a[:, :1], numpy.asfortranarray(a)):
                    self.assertEqual(Code(view, field=q).rows(), view.tolist(), (q, kind))

    def test_a_bad_entry_is_found_in_any_layout(self):
        for kind, value in [("u1", 2), ("i1", -1), ("i8", 256), ("f8", 0.5), ("f4", numpy.nan)]:
            for order in "CF":
                a = numpy.zeros((40, 70), kind, order)
                a[3, 68] = value
                self.assertRaisesRegex(ValueError, "row 4, column 69", Code, a)
        self.assertEqual(Code(numpy.full((1, 40), -6, "i1"), field=251).rows(), [[245] * 40])
        for a in (numpy.ones(3), numpy.ones((2, 2), complex), numpy.ma.masked_equal([[1, 0]], 0)):
            self.assertRaises(ValueError, Code, a)

    def test_sparse_matrices(self):
        rows = random_rows(3, 5, 9, 1)
        for kind in (sparse.csr_matrix, sparse.csc_array, sparse.lil_matrix, sparse.dok_matrix):
            self.assertEqual(Code(kind(numpy.array(rows, float)), field=3).rows(), rows)
        twice = sparse.coo_matrix(([1, 1], ([0, 0], [1, 1])), (1, 2))
        self.assertEqual(Code(twice, field=3).rows(), [[0, 2]])
        self.assertRaisesRegex(ValueError, "not 0 or 1", Code, twice)
        self.assertRaisesRegex(ValueError, "whole", Code, twice / 4)

    def test_scalars_as_options_and_entries(self):
        code = Code([[1, 2]], field=numpy.int8(3), parity_check=numpy.True_, transpose=numpy.False_)
        self.assertEqual((code.field, code.parity_check, code.length), (3, True, 2))
        self.assertEqual(Code([[numpy.True_, 2]], field="Q"), Code([[1, 2]], field="Q"))

    def test_other_arrays(self):
        self.assertEqual(Code(numpy.array(FIVE)).length, 5)
        cycle = numpy.roll(numpy.eye(6, dtype=bool), 1, 0)
        for matrix in (cycle, sparse.csr_matrix(cycle), numpy.matrix(cycle)):
            self.assertEqual(codequiv.gi.aut(matrix).order, 6)
