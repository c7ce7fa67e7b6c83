"""Decides whether two linear or stabiliser codes are equivalent, and proves it.

>>> import codequiv
>>> codequiv.equiv([[1, 1, 0, 0], [0, 0, 1, 1]], [[1, 0, 1, 0], [1, 1, 1, 1]]).verdict
'equivalent'

A code is nested lists, a matrix of NumPy, SciPy or SymPy, a matrix or code of galois or Sage, Pauli
strings, a path, or a Code. Its rows generate it, and may be dependent. The keywords are:

field         3, 9, "2^8", "Q", or a field of galois or Sage. Without it a matrix must be binary,
              unless it brings its own field, as a file may.
group         "permutation" (the default), "monomial", "semilinear", or for qubits "clifford".
timeout       In seconds. equiv() then returns an undecided result, and the others raise Undecided.
modulus       Such as "x^2+1". By default Conway's.
parity_check  The rows are parity checks.
symplectic    A matrix is (X | Z), a stabiliser code.
transpose, lift, format, blank_lines, method, threads, backend, memory_limit (in bytes)
              As the options of the command line.

Bad input raises ValueError with the cause, and an option without effect gives an
IgnoredOptionWarning. Ctrl-C stops a call, and calls from several threads run at once.
Graphs are in codequiv.gi.
"""
from . import gi
from ._codes import Code, css, join, read, read_all
from ._native import Undecided, c as _c
from ._questions import aut, canon, classify, equiv, verify
from ._request import IgnoredOptionWarning
from ._results import (CanonicalForm, Class, Classification, Equivalence, Group, Map, Member,
                       Verification)

__version__: str = _c.codequiv_version().decode()
__all__ = ["CanonicalForm", "Class", "Classification", "Code", "Equivalence", "Group",
           "IgnoredOptionWarning", "Map", "Member", "Undecided", "Verification", "aut", "canon",
           "classify", "css", "equiv", "gi", "join", "read", "read_all", "verify"]
