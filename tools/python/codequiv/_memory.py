"""Makes the library's object of a code that is in memory, in whichever shape."""
from __future__ import annotations

import re
from typing import Any, List, Optional, Tuple

from . import _arrays, _fields, _foreign, _listing
from ._native import Call, Object, c
from ._request import Request

Made = Tuple[Object, Optional[_fields.NamedField]]
"""With the field that the source brought along."""


def object_of(call: Request, source: Any) -> Made:
    matrix = _matrix_in(call, source)
    structure = _fields.structure_of(matrix)
    is_sparse = hasattr(matrix, "tocoo")
    if not (is_sparse or _arrays.is_numeric(matrix)):
        return _from_rows(call, _rows_or_zero(matrix), structure)
    own = _fields.common_field([structure])
    reading = _reading(call, own)
    if reading.options.get("field") == "Q":
        return _from_rows(call, _listing.rows_in(matrix.toarray() if is_sparse else matrix), None)
    return (_arrays.from_sparse if is_sparse else _arrays.from_array)(reading, matrix), own


def _matrix_in(call: Request, source: Any) -> Any:
    if isinstance(source, str):
        return source.replace(",", " ").split()
    generators = _foreign.generator_matrix(source)
    if generators is None:
        return _foreign.rows_inside(source)
    if call.options.get("parity_check"):
        raise ValueError("parity_check is for matrices, and this is a code")
    return generators


def _rows_or_zero(matrix: Any) -> List[Any]:
    """The basis of Sage's zero space has no rows, but knows the length."""
    rows = _listing.rows_in(matrix)
    return [[0] * matrix.ncols()] if not rows and hasattr(matrix, "ncols") else rows


def _from_rows(call: Request, given: List[Any], structure: Any) -> Made:
    strings = _as_strings(given) if call.options.get("field") != "Q" else None
    if strings and not all(re.fullmatch("[01]+", text) for text in strings):
        call.uses("field", "modulus", "symplectic")
        return call.run(c.codequiv_paulis, Object(), _arrays.texts(strings), len(strings)), None
    rows, own = _listing.table_of([list(map(int, text)) for text in strings] if strings else given,
                                  structure)
    reading = _reading(call, own)
    is_rational = reading.options.get("field") == "Q"
    return (_arrays.from_rationals if is_rational else _arrays.from_lists)(reading, rows), own


def _as_strings(rows: List[Any]) -> Optional[List[str]]:
    """If all are strings. Those of Stim and of qiskit can be iterated too, but not as entries."""
    strings = []
    for row in rows:
        text = _foreign.pauli_text(row)
        if text is None:
            return None
        strings.append(text)
    return strings


def _reading(call: Request, own: Optional[_fields.NamedField]) -> Call:
    """The call that reads a matrix. A field of the matrix's own comes before the options'."""
    call.has_converted()
    return call if own is None else call.over(own)
