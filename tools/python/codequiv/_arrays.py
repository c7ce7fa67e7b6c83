"""Hands matrices to the library by their memory. NumPy and SciPy are never imported."""
from __future__ import annotations

import ctypes
from array import array
from typing import Any, Iterable, List, Tuple

from ._native import Call, Object, c, encoded


def address(numbers: Any) -> Any:
    """Of an array of either kind, which it keeps alive."""
    if isinstance(numbers, array):
        return (ctypes.c_char * (len(numbers) * numbers.itemsize)).from_buffer(numbers)
    return numbers.ctypes.data_as(ctypes.c_void_p)


def plain(value: Any) -> Any:
    """Python's own bool, int or float for one of NumPy."""
    return value.item() if getattr(value, "shape", None) == () else value


def whole(entry: Any) -> int:
    """An element of one of Sage's extension fields stands for the integer of its coefficients."""
    for conversion in ("to_integer", "integer_representation"):
        if hasattr(entry, conversion):
            return int(getattr(entry, conversion)())
    try:
        if entry == int(entry):
            return int(entry)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"{entry!r} is not a whole number")


def integers(entries: Iterable[Any]) -> array[int]:
    values = list(entries)
    try:
        try:
            return array("q", values)
        except TypeError:
            return array("q", map(whole, values))
    except OverflowError:
        raise ValueError("a number is outside the range of 64 bits") from None


def texts(strings: Iterable[str]) -> Any:
    data = [encoded(text) for text in strings]
    return (ctypes.c_char_p * len(data))(*data)


def from_lists(call: Call, rows: List[List[Any]]) -> Object:
    data: Any
    try:
        data, kind, size = b"".join(map(bytes, rows)), b"|u1", 1
    except (TypeError, ValueError):
        numbers = array("q")
        for row in rows:
            numbers.extend(integers(row))
        data, kind, size = address(numbers), b"<i8", 8
    width = len(rows[0])
    return call.run(c.codequiv_dense, Object(), data, kind, len(rows), width, width * size, size)


def is_numeric(matrix: Any) -> bool:
    """Whether it has NumPy's array interface, and its memory holds the entries themselves."""
    layout = getattr(matrix, "__array_interface__", None)
    if hasattr(matrix, "filled") and matrix.mask.any():
        raise ValueError("some entries of the array are masked")
    return (layout is not None and layout["typestr"][1] not in "UO"
            and isinstance(layout["data"], tuple))


def from_array(call: Call, matrix: Any) -> Object:
    layout = matrix.__array_interface__
    if len(layout["shape"]) != 2:
        raise ValueError(f"a matrix has 2 axes, and this array has {len(layout['shape'])}")
    kind = layout["typestr"]
    height, width = layout["shape"]
    size = int(kind[2:]) if kind[2:].isdigit() else 0
    strides = layout.get("strides") or (width * size, size)
    start = ctypes.c_void_p(layout["data"][0])
    setattr(start, "owner", matrix)
    return call.run(c.codequiv_dense, Object(), start, kind.encode(), height, width, *strides)


def int64(numbers: Any) -> Any:
    """A NumPy array as one of contiguous 64-bit integers."""
    if numbers.dtype.kind not in "biuf" or not (abs(numbers) < 2.0 ** 63).all():
        raise ValueError("the entries must be whole numbers of at most 63 bits")
    converted = numbers.astype("int64", order="C")
    if not (converted == numbers).all():
        raise ValueError("the entries must be whole numbers")
    return converted


def triples(matrix: Any) -> Tuple[Any, Any, Any]:
    """The rows, columns and values of a SciPy matrix's entries that are not zero."""
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    entries.eliminate_zeros()
    return int64(entries.row), int64(entries.col), int64(entries.data)


def from_sparse(call: Call, matrix: Any) -> Object:
    if len(matrix.shape) != 2:
        raise ValueError(f"a matrix has 2 axes, and this array has {len(matrix.shape)}")
    parts = triples(matrix)
    return call.run(c.codequiv_sparse, Object(), *matrix.shape, len(parts[0]), *map(address, parts))


def from_rationals(call: Call, rows: List[List[Any]]) -> Object:
    numbers = (plain(entry) for row in rows for entry in row)
    entries = texts(str(int(x) if isinstance(x, bool) else x) for x in numbers)
    return call.run(c.codequiv_rational, Object(), entries, len(rows), len(rows[0]))
