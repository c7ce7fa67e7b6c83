"""Codes, from everything that can stand for one."""
from __future__ import annotations

import ctypes
import os
import re
from typing import Any, List, Optional, Tuple, Union

from . import _arrays, _memory
from ._fields import NamedField
from ._native import Call, Object, Options, Result, c, encoded
from ._request import Request

Field = Any
"""An order, a text such as "2^8" or "Q", or a field of galois or of Sage."""
CodeLike = Any
"""A Code, nested lists, a NumPy array, a SciPy sparse matrix, Pauli strings, or a path."""

_PAULI_TEXT = re.compile(r"\s*[+-]?[IXYZ_]{2,}([\s,]+[+-]?[IXYZ_]{2,})*\s*")
_FIXED_BY_READING = ("parity_check", "transpose", "symplectic", "lift")


class Code:
    """A linear or stabiliser code, by the rows that it was given. It never changes.

    Every function takes whatever this does. Make a Code to convert a matrix only once, or to give
    it options of its own:

    >>> hamming = Code([[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]],
    ...                parity_check=True)
    >>> hamming
    <linear code of length 7 over GF(2)>
    >>> Code(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"])
    <stabiliser code on 5 qubits>

    Two are equal if they have the same field and the same words, whichever rows gave them:

    >>> Code([[1, 1, 0], [0, 1, 1]]) == Code([[1, 1, 1]], parity_check=True)
    True
    """

    _handle: Object
    _digest: Optional[str] = None
    file: Optional[str] = None
    """The file that it was read from."""
    index: Optional[int] = None
    """Its place in that file, from 0."""

    def __init__(self, source: CodeLike, *, field: Field = None, **options: Any) -> None:
        call = Request({"field": field, **options})
        vars(self).update(vars(as_code(call, source)))
        call.warn_of_ignored()

    @classmethod
    def _of(cls, handle: Object, file: Optional[str] = None, index: Optional[int] = None) -> Code:
        code = cls.__new__(cls)
        code._handle, code.file, code.index = handle, file, index
        return code

    def _described(self) -> Result:
        return Call({}).run(c.codequiv_describe, Result(), self._handle)

    @property
    def kind(self) -> str:
        """"linear", "rational" or "stabiliser"."""
        return self._described().text(b"kind")

    @property
    def field(self) -> Union[int, str]:
        """Its order, or "Q"."""
        name = self._described().text(b"field")
        return name if name == "Q" else int(name)

    @property
    def modulus(self) -> Optional[str]:
        """That of an extension field."""
        return self._described().text(b"modulus") or None

    @property
    def length(self) -> int:
        """In coordinates, or in qubits."""
        return self._described().numbers(b"length")[0]

    @property
    def parity_check(self) -> bool:
        """Whether the rows are parity checks."""
        return any(self._described().numbers(b"parity_check"))

    def rows(self) -> List[List[int]]:
        """As they were given. Those of a stabiliser code are (X | Z)."""
        return Call({}).run(c.codequiv_entries, Result(), self._handle).lists(b"rows")

    def _key(self) -> str:
        """Equal codes share it, and over a finite field no others do."""
        if self._digest is None:
            self._digest = (
                f"Q {self.length} {self.parity_check}" if self.kind == "rational"
                else Call({}).run(c.codequiv_digest, Result(), self._handle).text(b"digest"))
        return self._digest

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Code):
            return NotImplemented
        if self._key() != other._key():
            return False
        return not self._key().startswith("Q") or _is_identity_a_map(self, other)

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        if self.kind == "stabiliser":
            return f"<stabiliser code on {self.length} qubits>"
        field = "Q" if self.kind == "rational" else f"GF({self.field})"
        return f"<linear code of length {self.length} over {field}>"

    def __reduce__(self) -> Tuple[Any, ...]:
        """For pickle, and so for multiprocessing."""
        if len(self._described().numbers(b"parity_check")) > 1:
            raise TypeError("joined codes cannot be pickled: join them afterwards")
        options = {"field": self.field, "modulus": self.modulus, "parity_check": self.parity_check,
                   "symplectic": self.kind == "stabiliser"}
        rows = self.rows() or [[0] * self.length * (2 if options["symplectic"] else 1)]
        return _restored, (rows, options), {"file": self.file, "index": self.index}


def _restored(rows: List[List[int]], options: Options) -> Code:
    return Code(rows, **options)


def _is_identity_a_map(a: Code, b: Code) -> bool:
    identity = _arrays.address(_arrays.integers(range(a.length)))
    answer = Call({}).run(c.codequiv_verify, ctypes.c_int(), a._handle, b._handle, a.length,
                          identity, None, 0, None)
    return answer.value == 1


def is_path(source: Any) -> bool:
    if isinstance(source, str) and _PAULI_TEXT.fullmatch(source):
        return os.path.exists(source)
    return isinstance(source, (str, os.PathLike))


def objects_in(call: Request, reader: Any, path: Any) -> List[Tuple[Object, str, int]]:
    """Those of a file, or the one of FILE:INDEX, which counts from 1 as it does for the tools."""
    file = os.fsdecode(path)
    picked = None if os.path.exists(file) else re.fullmatch(r"(.+):([0-9]+)", file, re.DOTALL)
    file = picked[1] if picked else file
    found = call.run(reader, Result(), encoded(file),
                     repeatable=file != "-" and os.path.isfile(file))
    call.has_read(found.text(b"format"))
    count = found.count(b"objects")
    if picked and not 1 <= int(picked[2]) <= count:
        raise ValueError(f"{file}: INDEX must be from 1 to {count}, not {picked[2]}")
    return [(found.take(i), file, i) for i in ([int(picked[2]) - 1] if picked else range(count))]


def the_object_in(call: Request, reader: Any, path: Any) -> Tuple[Object, str, int]:
    found = objects_in(call, reader, path)
    if len(found) > 1:
        raise ValueError(f"{found[0][1]}: it holds {len(found)}, and one is expected: "
                         "pick one by FILE:INDEX, or use read_all")
    return found[0]


def as_codes(call: Request, source: CodeLike) -> List[Code]:
    """A file may hold many."""
    if is_path(source):
        return [Code._of(*found) for found in objects_in(call, c.codequiv_read, source)]
    return [as_code(call, source)]


def as_code(call: Request, source: CodeLike) -> Code:
    if isinstance(source, Code):
        _check_options(call, source)
        return source
    if is_path(source):
        return Code._of(*the_object_in(call, c.codequiv_read, source))
    handle, own_field = _memory.object_of(call, source)
    code = Code._of(handle)
    if own_field is not None:
        _check_field(call, code)
    return code


def _check_options(call: Request, code: Code) -> None:
    for name in _FIXED_BY_READING:
        if call.options.get(name):
            raise ValueError(f"{name} is for matrices and files, and this is a Code already")
    _check_field(call, code)


def _check_field(call: Request, code: Code) -> None:
    """For a code whose field did not come from the options."""
    field, modulus = call.options.get("field"), call.options.get("modulus")
    if field is None and modulus is None:
        return
    own = NamedField(code.field, code.modulus)
    if field is not None:
        wanted = NamedField(field, modulus).in_normal_form()
        if wanted.field != own.field or (modulus is not None and wanted != own):
            raise ValueError(f"{code!r} has another field or modulus than was asked for: {own}")
        call.uses("field", "modulus")
    elif _has_modulus(own, str(modulus)):
        call.uses("modulus")
    else:
        call.ignores("modulus", f"the code brings its own field, {own}")


def _has_modulus(own: NamedField, modulus: str) -> bool:
    try:
        return NamedField(own.field, modulus).in_normal_form() == own
    except ValueError:
        return False


def read(path: Any, *, field: Field = None, **options: Any) -> Code:
    """The one code of a file, in any format that the tools read. "FILE:2" picks the second of many.

    >>> read("hexacode.txt")
    <linear code of length 6 over GF(4)>
    """
    call = Request({"field": field, **options})
    code = Code._of(*the_object_in(call, c.codequiv_read, path))
    call.warn_of_ignored()
    return code


def read_all(path: Any, *, field: Field = None, **options: Any) -> List[Code]:
    """All the codes of a file.

    >>> len(read_all("codes.txt"))
    12
    """
    call = Request({"field": field, **options})
    codes = [Code._of(*found) for found in objects_in(call, c.codequiv_read, path)]
    call.warn_of_ignored()
    return codes


def css(x_checks: CodeLike, z_checks: CodeLike, **options: Any) -> Code:
    """The stabiliser code whose X and Z checks are the rows of two binary matrices.

    >>> css([[1, 1, 1, 1]], [[1, 1, 1, 1]])
    <stabiliser code on 4 qubits>
    """
    call = Request(options)
    x, z = as_code(call, x_checks), as_code(call, z_checks)
    call.ignores("parity_check", "the rows are taken for checks as they are")
    call.warn_of_ignored()
    return Code._of(call.run(c.codequiv_css, Object(), x._handle, z._handle))


def join(first: CodeLike, *further: CodeLike, field: Field = None, **options: Any) -> Code:
    """Linear codes that one map must carry all at once, as with the tools' --and.

    >>> join([[1, 1, 0]], [[0, 1, 1]]).rows()
    [[1, 1, 0], [0, 1, 1]]
    """
    call = Request({"field": field, **options})
    joined = as_code(call, first)._handle
    for source in further:
        joined = call.run(c.codequiv_join, Object(), joined, as_code(call, source)._handle)
    call.warn_of_ignored()
    return Code._of(joined)
