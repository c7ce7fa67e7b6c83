"""What the functions return. The names are the keys of the tools' JSON, and all counts from 0."""
from __future__ import annotations

from dataclasses import dataclass, field, fields
from decimal import Decimal
from typing import Any, Callable, Generic, List, Optional, Tuple, TypeVar

from ._native import Result, Undecided

Subject = TypeVar("Subject")


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def _hash_with_lists(result: Any) -> int:
    """The hash that a dataclass makes for itself fails on a list."""
    return hash(tuple(_frozen(getattr(result, one.name)) for one in fields(result) if one.compare))


@dataclass(frozen=True)
class Map:
    """Coordinate j of the image is coordinate permutation[j], to the power p^frobenius, times
    scalars[j]. For qubits it is that qubit with X and Z sent to the two letters of cliffords[j].
    What a group lacks is None."""

    permutation: List[int]
    scalars: Optional[List[int]] = None
    frobenius: Optional[int] = None
    cliffords: Optional[List[str]] = None

    __hash__ = _hash_with_lists


@dataclass(frozen=True)
class Equivalence:
    """The verdict is "equivalent", with the parts of a Map, or "inequivalent" or "undecided", with
    a reason. As a truth value it is true or false for the first two, and raises Undecided."""

    verdict: str
    method: str
    permutation: Optional[List[int]] = None
    scalars: Optional[List[int]] = None
    frobenius: Optional[int] = None
    cliffords: Optional[List[str]] = None
    reason: Optional[str] = None

    __hash__ = _hash_with_lists

    def __bool__(self) -> bool:
        if self.verdict == "undecided":
            raise Undecided(self.reason)
        return self.verdict == "equivalent"


@dataclass(frozen=True)
class Verification:
    """It is true exactly if the map is verified."""

    verified: bool

    def __bool__(self) -> bool:
        return self.verified


@dataclass(frozen=True, repr=False)
class Group:
    """An automorphism group. The order is exact, and counts a wider group's scalar matrices."""

    order: int
    generators: List[Map]
    orbits: List[List[int]]
    file: Optional[str] = None
    index: Optional[int] = None

    __hash__ = _hash_with_lists

    def __repr__(self) -> str:
        return (f"<group of order {Decimal(self.order)}, generators: {len(self.generators)}, "
                f"orbits: {len(self.orbits)}>")


@dataclass(frozen=True)
class CanonicalForm(Generic[Subject]):
    """The hash, the canonical code or graph, and the parts of a Map onto that."""

    hash: str
    canonical: Subject = field(compare=False)
    permutation: List[int]
    scalars: Optional[List[int]] = None
    frobenius: Optional[int] = None
    cliffords: Optional[List[str]] = None
    file: Optional[str] = None
    index: Optional[int] = None

    __hash__ = _hash_with_lists


@dataclass(frozen=True)
class Member:
    """A code by its place in its file or, without one, in the list. With it come the parts of a
    Map onto the first of its class."""

    file: Optional[str]
    index: int
    permutation: List[int]
    scalars: Optional[List[int]] = None
    frobenius: Optional[int] = None
    cliffords: Optional[List[str]] = None

    __hash__ = _hash_with_lists


@dataclass(frozen=True)
class Class:
    hash: str
    members: List[Member]

    __hash__ = _hash_with_lists


@dataclass(frozen=True)
class Classification:
    """The classes are in the order of their first members."""

    classes: List[Class]

    __hash__ = _hash_with_lists


MapParts = Tuple[List[int], Optional[List[int]], Optional[int], Optional[List[str]]]


def map_parts(result: Result, index: int = 0) -> MapParts:
    scalars = result.numbers(b"scalars", index)
    gates = result.text(b"cliffords", index)
    return (result.numbers(b"permutation", index), scalars or None,
            result.numbers(b"frobenius", index)[0] if scalars else None,
            [gates[j:j + 2] for j in range(0, len(gates), 2)] or None)


def equivalence_from(decide: Callable[[], Result]) -> Equivalence:
    try:
        result = decide()
    except Undecided as stopped:
        return Equivalence("undecided", "none", reason=str(stopped))
    verdict, method = result.text(b"verdict"), result.text(b"method")
    if verdict == "equivalent":
        return Equivalence(verdict, method, *map_parts(result))
    return Equivalence(verdict, method, reason=result.text(b"reason"))


def group_from(result: Result, subject: Any) -> Group:
    generators = [Map(*map_parts(result, i)) for i in range(result.count(b"permutation"))]
    order = int(Decimal(result.text(b"order")))  # int() refuses a text of over 4,300 digits
    return Group(order, generators, result.lists(b"orbits"), subject.file, subject.index)
