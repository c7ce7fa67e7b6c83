"""An option has an effect, is refused, or gives a warning."""
import pathlib
import tempfile
import unittest
import warnings

import codequiv
from codequiv import Code, aut, canon, classify, css, equiv, gi, join, read, read_all, verify
from stand_ins import galois_field
from support import EXAMPLES, FIVE, HAMMING

FILE = EXAMPLES / "a.txt"
READY = Code(HAMMING)
NINE = Code([[1, 3]], field=9, modulus="x^2+1")
MTX = "%%MatrixMarket matrix coordinate integer general\n1 2 1\n1 1 1\n"
IDENTITY = range(7)
QUESTIONS = {equiv: (READY, READY), aut: (READY,), canon: (READY,), classify: ([READY],),
             verify: (READY, READY, IDENTITY)}
MAKERS = {Code: (HAMMING,), read: (FILE,), read_all: (FILE,), css: (HAMMING, HAMMING),
          join: (HAMMING, HAMMING)}


class Options(unittest.TestCase):
    def ignored(self, function, *arguments, **options):
        """The names of the options that the call warns of."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            function(*arguments, **options)
        for warning in caught:
            self.assertEqual((warning.category, warning.filename),
                             (codequiv.IgnoredOptionWarning, __file__))
        return [str(warning.message).partition("=")[0] for warning in caught]

    def file(self, name, text):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        path = pathlib.Path(folder.name, name)
        path.write_text(text)
        return path

    def test_each_function(self):
        for name, value, readers in [("method", "shortening", {equiv}),
                                     ("form", 2, {canon, classify}), ("form", 3, {canon, classify}),
                                     ("group", "monomial", QUESTIONS),
                                     ("threads", 1, {*QUESTIONS, *MAKERS}),
                                     ("format", "text", {read, read_all}),
                                     ("blank_lines", "ignore", {read, read_all})]:
            for function, arguments in {**QUESTIONS, **MAKERS}.items():
                if name in ("format", "blank_lines") and function in (Code, css, join):
                    self.assertRaisesRegex(ValueError, "for files", function, *arguments,
                                           **{name: value})
                    continue
                self.assertEqual(self.ignored(function, *arguments, **{name: value}),
                                 [] if function in readers else [name], function)

    def test_options_that_the_input_has_no_use_for(self):
        own_field = [galois_field(9, "x^2+1")[1]([1, 3])]
        for name, function, arguments, options in [
                ("method", equiv, (FIVE, FIVE), {"group": "clifford", "method": "projector"}),
                ("method", equiv, (NINE, NINE), {"group": "monomial", "method": "projector"}),
                ("method", equiv, (READY, READY), {"method": "hermitian"}),
                ("form", aut, (FIVE,), {"form": 2}),
                ("modulus", aut, (NINE,), {"modulus": "x^2+2x+2"}),
                ("modulus", aut, (READY,), {"modulus": "x^2+1"}),
                ("modulus", aut, (own_field,), {"modulus": "x^2+2x+2"}),
                ("parity_check", aut, ([[1, 0]],), {"symplectic": True, "parity_check": True}),
                ("parity_check", css, (HAMMING, HAMMING), {"parity_check": True}),
                ("blank_lines", aut, (self.file("a.mtx", MTX),), {"blank_lines": "ignore"}),
                ("parity_check", aut, (self.file("a.txt", "1 0\n"),),
                 {"symplectic": True, "parity_check": True}),
                ("group", Code, (FIVE,), {"group": "clifford"}),
                ("backend", Code, (READY,), {"backend": "portable"}),
                ("memory_limit", Code, (FIVE,), {"memory_limit": 1})]:
            self.assertEqual(self.ignored(function, *arguments, **options), [name], options)

    def test_no_warning_where_none_is_due(self):
        defaults = {"method": "auto", "group": "permutation", "parity_check": False, "form": None,
                    "transpose": 0, "blank_lines": "auto", "threads": 0, "backend": "auto"}
        cases = [(*case, defaults) for case in {**QUESTIONS, **MAKERS}.items()]
        for function, arguments, options in cases + [
                (equiv, (NINE, NINE), {"method": "hermitian", "field": 9}),
                (equiv, (READY, READY), {"method": "projector", "group": "monomial"}),
                (equiv, (FIVE, FIVE), {"method": "projector"}),
                (equiv, (READY, FILE), {"format": "text"}),
                (aut, (NINE,), {"modulus": "x^2 + 1"}),
                (canon, (FIVE,), {"form": 3}),
                (classify, ([],), {"field": 3, "form": 2, "group": "monomial"}),
                (read, (EXAMPLES / "five.txt",), {"group": "clifford"})]:
            self.assertEqual(self.ignored(function, *arguments, **options), [], (function, options))

    def test_graphs_take_threads(self):
        square = gi.Graph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
        self.assertTrue(gi.iso(square, square, threads=2))
        self.assertEqual(gi.aut(square, threads=1).order, 8)
        self.assertEqual(gi.canon(square, threads=2), gi.canon(square))
        self.assertRaisesRegex(ValueError, "threads takes", gi.aut, square, threads=-1)
