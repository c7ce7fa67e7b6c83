"""The functions on codes."""
from __future__ import annotations

import ctypes
import time
from typing import Any, Iterable, List, Mapping, Optional, Tuple

from . import _arrays, _fields, _listing
from ._codes import Code, CodeLike, Field, as_code, as_codes, is_path
from ._native import Object, Result, Undecided, c, encoded
from ._request import OF_FILES, OF_MATRICES, Request
from ._results import (CanonicalForm, Class, Classification, Equivalence, Group, Map, Member,
                       Verification, equivalence_from, group_from, map_parts)


def equiv(a: CodeLike, b: CodeLike, *, field: Field = None, group: Optional[str] = None,
          timeout: Optional[float] = None, **options: Any) -> Equivalence:
    """Decides whether a map of the group, by default a permutation, carries a onto b.

    >>> result = equiv([[1, 1, 0]], [[0, 2, 1]], field=3, group="monomial", timeout=10)
    >>> result.verdict, result.permutation, result.scalars
    ('equivalent', [2, 0, 1], [1, 1, 2])
    >>> bool(equiv([[1, 1, 0]], [[0, 2, 1]], field=3))
    False
    """
    call = Request({"field": field, "group": group, **options}, timeout)
    return equivalence_from(lambda: call.run(
        c.codequiv_equiv, Result(), *_handles(call, "equiv", as_code(call, a), as_code(call, b))))


def _handles(call: Request, function: str, *codes: Code) -> List[Object]:
    """Of the codes that the function is about to run on."""
    handles = [code._handle for code in codes]
    call.prepare(function, handles)
    return handles


def aut(code: CodeLike, *, field: Field = None, group: Optional[str] = None,
        timeout: Optional[float] = None, **options: Any) -> Group:
    """The automorphism group. Raises Undecided if the time or the memory runs out.

    >>> aut(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"], group="clifford").order
    360
    """
    call = Request({"field": field, "group": group, **options}, timeout)
    given = as_code(call, code)
    return group_from(call.run(c.codequiv_aut, Result(), *_handles(call, "aut", given)), given)


def canon(code: CodeLike, *, field: Field = None, group: Optional[str] = None,
          form: Optional[int] = None, timeout: Optional[float] = None,
          **options: Any) -> CanonicalForm[Code]:
    """The canonical form, by default of version 3. Equivalent codes, and no others, share a hash.
    Raises Undecided if the time or the memory runs out.

    >>> canon([[1, 1, 0], [0, 0, 1]]).hash == canon([[1, 0, 0], [1, 1, 1]]).hash
    True
    >>> canon([[1, 1, 0]]).hash[:3], canon([[1, 1, 0]], form=2).hash[:3]
    ('c3:', 'c2:')
    """
    call = Request({"field": field, "group": group, "form": form, **options}, timeout)
    given = as_code(call, code)
    result = call.run(c.codequiv_canon, Result(), *_handles(call, "canon", given))
    return CanonicalForm(result.text(b"hash"), Code._of(result.take()), *map_parts(result),
                         given.file, given.index)


def classify(codes: Iterable[CodeLike], *, field: Field = None, group: Optional[str] = None,
             form: Optional[int] = None, timeout: Optional[float] = None,
             **options: Any) -> Classification:
    """Sorts codes into classes, on all cores. A path stands for all the codes of its file. Raises
    Undecided if the time or the memory runs out.

    >>> found = classify([[[1, 1, 0]], [[1, 0, 0]], [[0, 1, 1]]])
    >>> [[member.index for member in one.members] for one in found.classes]
    [[0, 2], [1]]
    """
    call = Request({"field": field, "group": group, "form": form, **options}, timeout)
    given, places = _batch(call, codes)
    handles = (ctypes.c_void_p * len(given))(
        *(handle.value for handle in _handles(call, "classify", *given)))
    setattr(handles, "owners", given)
    result = call.run(c.codequiv_classify, Result(), handles, len(given))
    return Classification([
        Class(result.text(b"hash", number),
              [Member(given[i].file, places[i], *map_parts(result, i)) for i in members])
        for number, members in enumerate(result.lists(b"members"))])


def _batch(call: Request, sources: Any) -> Tuple[List[Code], List[int]]:
    """The codes, and the place of each in its file or else in the list."""
    _listing.refuse_large_set(sources)
    given: List[Code] = []
    places: List[int] = []
    for place, source in enumerate([sources] if is_path(sources) else sources):
        if time.monotonic() > call.deadline:  # an iterator of ready codes may never end
            raise Undecided("the time limit was reached")
        for code in as_codes(call, source):
            given.append(code)
            places.append(place if code.index is None else code.index)
    if not given:
        call.uses(*OF_MATRICES, *OF_FILES)
    return given, places


def verify(a: CodeLike, b: CodeLike, map: Any, *, field: Field = None, group: Optional[str] = None,
           timeout: Optional[float] = None, **options: Any) -> Verification:
    """Checks by plain elimination that the map is in the group and carries a onto b.

    The map is a Map or any result that has one, the tools' JSON as a dict, or a permutation.

    >>> verify([[1, 1, 0]], [[0, 1, 1]], [2, 0, 1])
    Verification(verified=True)
    """
    found = _as_map(map)
    if group is None and (found.frobenius or set(found.scalars or [1]) != {1}
                          or set(found.cliffords or ["XZ"]) != {"XZ"}):
        raise ValueError("the map is more than a permutation, so name the group that it may be in")
    call = Request({"field": field, "group": group, **options}, timeout)
    source = as_code(call, a)
    handles = _handles(call, "verify", source, as_code(call, b))
    _check_scalars(found.scalars or [], source)
    places = _arrays.integers(found.permutation)
    scalars = _arrays.integers(found.scalars) if found.scalars else None
    frobenius = _arrays.whole(found.frobenius or 0)
    if ((scalars and len(scalars) != len(places)) or not 0 <= frobenius < 64
            or any(len(gate) != 2 for gate in found.cliffords or [])):
        return Verification(False)
    answer = call.run(c.codequiv_verify, ctypes.c_int(), *handles, len(places),
                      _arrays.address(places), _arrays.address(scalars) if scalars else None,
                      frobenius, encoded("".join(found.cliffords or [])))
    return Verification(answer.value == 1)


def _check_scalars(scalars: List[Any], code: Code) -> None:
    own = _fields.common_field(_fields.structures_among(scalars))
    if own is not None and own.in_normal_form() != (code.field, code.modulus):
        raise ValueError(f"the scalars are from {own}, which is not the field of the codes")


def _as_map(given: Any) -> Map:
    if not isinstance(given, Mapping) and not hasattr(given, "permutation"):
        return Map(_listing.listed(given, "places in the permutation"))
    parts = given if isinstance(given, Mapping) else vars(given)
    if parts.get("permutation") is None:
        raise ValueError("this result holds no map")
    return Map(parts["permutation"], parts.get("scalars"), parts.get("frobenius"),
               parts.get("cliffords"))
