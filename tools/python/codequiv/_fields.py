"""The fields that objects of galois and of Sage bring along. Neither package is ever imported."""
from __future__ import annotations

import operator
from itertools import chain
from typing import Any, Iterable, NamedTuple, Optional, Set, Union

from ._native import Call, Object, Result, c

_NUMBERS = frozenset((int, bool, float))


class NamedField(NamedTuple):
    """The options `field` and `modulus`."""

    field: Union[int, str]
    modulus: Optional[str] = None

    def __str__(self) -> str:
        name = "Q" if self.field == "Q" else f"GF({self.field})"
        return f"{name} modulo {self.modulus}" if self.modulus else name

    def in_normal_form(self) -> NamedField:
        """As the library spells it, so that equal fields compare equal."""
        if self == ("Q", None):
            return self
        call = Call(self._asdict())
        zero = call.run(c.codequiv_dense, Object(), b"\0", b"|u1", 1, 1, 1, 1)
        described = call.run(c.codequiv_describe, Result(), zero)
        return NamedField(int(described.text(b"field")), described.text(b"modulus") or None)


def of_structure(field: Any) -> Optional[NamedField]:
    """Of a field class of galois or a ring of Sage. None for anything else, such as a number."""
    if hasattr(field, "irreducible_poly"):
        return NamedField(field.order, str(field.irreducible_poly) if field.degree > 1 else None)
    if not hasattr(field, "is_field"):
        return None
    if str(field) == "Rational Field":
        return NamedField("Q")
    if not (field.is_field() and field.is_finite()):
        raise ValueError(f"{field} is neither a finite field nor Q")
    is_prime = field.order() == field.characteristic()
    return NamedField(operator.index(field.order()), None if is_prime else str(field.modulus()))


def structure_of(array: Any) -> Any:
    """What the entries of a matrix or a row belong to, if it says so."""
    if hasattr(type(array), "irreducible_poly"):
        return type(array)
    return array.base_ring() if hasattr(array, "base_ring") else None


def are_plain_numbers(rows: Iterable[Iterable[Any]]) -> bool:
    return _NUMBERS.issuperset(map(type, chain.from_iterable(rows)))


def structures_among(entries: Iterable[Any]) -> Set[Any]:
    """What single entries belong to. Sage has one class for many fields, so each is asked."""
    kinds = set(map(type, entries)) - _NUMBERS
    found = {kind for kind in kinds if hasattr(kind, "irreducible_poly")}
    if not any(hasattr(kind, "parent") for kind in kinds):
        return found
    rings = {entry.parent() for entry in entries if hasattr(entry, "parent")}
    return found | {ring for ring in rings if not _holds_plain_numbers(ring)}


def _holds_plain_numbers(ring: Any) -> bool:
    """Sage turns the literals 1 and 1.0 into elements of such rings."""
    return (not hasattr(ring, "is_field") or not hasattr(ring, "characteristic")
            or ring.characteristic() == 0 and str(ring) != "Rational Field")


def common_field(structures: Iterable[Any]) -> Optional[NamedField]:
    """The one field among them. Integers fit any."""
    named = (of_structure(one) for one in structures if str(one) != "Integer Ring")
    fields = {one for one in named if one is not None}
    if len(fields) > 1:
        fields = {one.in_normal_form() for one in fields}
    if len(fields) > 1:
        raise ValueError("the entries are from different fields: "
                         + " and ".join(sorted(map(str, fields))))
    return fields.pop() if fields else None
