"""Makes lists of what can be iterated, and refuses what might never end."""
from __future__ import annotations

from collections.abc import MappingView, Sequence, Set
from itertools import islice
from typing import Any, Iterator, List, NamedTuple, Optional

from . import _fields

_LONGEST_LAZY_ROW = 1 << 22
_LARGEST_SET = 1 << 16  # Sage takes some microseconds to make each entry
_NO_MATRIX = "a matrix is a list of rows, and each row a list of entries"


class Table(NamedTuple):
    """Equally long rows, one at least, and the field that they or their entries brought along."""

    rows: List[List[Any]]
    field: Optional[_fields.NamedField]


def refuse_large_set(items: Any) -> None:
    """The sets of Sage know their size, and list themselves if len() or list() asks for it."""
    if hasattr(items, "cardinality") and items.cardinality() > _LARGEST_SET:
        raise ValueError(f"{items} has too many elements to list")


def _is_stored(items: Any) -> bool:
    return isinstance(items, (Sequence, Set, MappingView)) and not isinstance(items, range)


def listed(items: Any, what: str, most: int = _LONGEST_LAZY_ROW) -> List[Any]:
    """All of a collection, but of an iterator at most so many."""
    if isinstance(items, list):
        return items
    if hasattr(items, "tolist") and len(getattr(items, "shape", ())) == 1:
        return list(items.tolist())
    if _is_stored(items):
        return list(items)
    refuse_large_set(items)
    found = list(islice(items, most + 1))
    if len(found) > most:
        raise ValueError(f"there are more than {most} {what}, and perhaps no end of them")
    return found


def rows_in(matrix: Any) -> List[Any]:
    """As they are given, so each may be a list, a vector or a Pauli string."""
    refuse_large_set(matrix)
    if hasattr(matrix, "is_directed"):
        raise ValueError("this graph is no matrix: codequiv.gi takes networkx graphs and "
                         "adjacency matrices")
    try:
        if hasattr(matrix, "tolist"):
            return list(matrix.tolist())
        if _is_stored(matrix) or hasattr(matrix, "nrows"):
            return list(matrix)
        rows = iter(matrix)
    except TypeError:
        raise ValueError(f"a {type(matrix).__name__} is no matrix, list of Pauli strings or path"
                         ) from None
    return _lazy_rows(rows)


def _lazy_rows(rows: Iterator[Any]) -> List[Any]:
    """Far more rows than can be independent are words of a code, unless they are cheap to list."""
    first = list(islice(rows, 1))
    is_sized = first and hasattr(first[0], "__len__") and not hasattr(first[0], "cardinality")
    width = max(1, len(first[0])) if is_sized else 1
    most = max(16 * width, min(1 << 20, (1 << 24) // width))
    found = first + list(islice(rows, most))
    if len(found) > most:
        raise ValueError(f"there are more than {most} rows, and perhaps no end of them: give a "
                         "basis of the code, or the rows in a list")
    return found


def _entries_in(row: Any) -> List[Any]:
    """An element of one of Sage's fields can be iterated too, by its coefficients."""
    is_element = hasattr(row, "to_integer") or hasattr(row, "integer_representation")
    is_matrix = sum(side > 1 for side in getattr(row, "shape", ())) > 1
    if is_element or is_matrix or isinstance(row, (dict, set, frozenset)):
        raise ValueError(_NO_MATRIX)
    try:
        return listed(row, "entries in a row")
    except TypeError:
        raise ValueError(_NO_MATRIX) from None


def table_of(given: List[Any], structure: Any = None) -> Table:
    """Of the rows of a matrix, which may have said what its entries belong to."""
    if not given:
        raise ValueError("the matrix has no rows: the zero code is a row of zeros")
    are_lists = set(map(type, given)) == {list}
    rows = given if are_lists else [_entries_in(row) for row in given]
    for i, row in enumerate(rows):
        if len(row) != len(rows[0]):
            raise ValueError(f"row {i + 1} has {len(row)} entries, and row 1 has {len(rows[0])}")
    if structure is not None:
        return Table(rows, _fields.common_field([structure]))
    if are_lists and _fields.are_plain_numbers(rows):  # the usual case
        return Table(rows, None)
    structures: set[Any] = set()
    for row, entries in zip(given, rows):
        own = _fields.structure_of(row)
        structures |= _fields.structures_among(entries) if own is None else {own}
    return Table(rows, _fields.common_field(structures))
