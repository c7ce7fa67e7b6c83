"""The arcs and colours of a networkx graph. The package is never imported."""
from __future__ import annotations

import hashlib
from collections import defaultdict
from fractions import Fraction
from typing import Any, Dict, List, Optional, Tuple

from ._arrays import plain


def is_graph(source: Any) -> bool:
    return hasattr(source, "is_multigraph") and hasattr(source, "nodes")


def arcs_of(graph: Any, weight: Optional[str]) -> List[Tuple[int, int, int]]:
    """Vertex j is node j of list(graph). Parallel edges become one, named by all their weights."""
    vertex = {node: j for j, node in enumerate(graph.nodes)}
    weights: Dict[Tuple[int, int], List[int]] = defaultdict(list)
    for start, end, attributes in graph.edges(data=True):
        u, v = vertex[start], vertex[end]
        for arc in {(u, v)} if graph.is_directed() else {(u, v), (v, u)}:
            weights[arc].append(_number(attributes.get(weight, 1)))
    return [(u, v, found[0] if len(found) == 1 else _digest(f"edges {sorted(found)}"))
            for (u, v), found in weights.items()]


def colours_of(graph: Any, colour: Optional[str]) -> List[int]:
    return [_number(attributes.get(colour, 0)) for _, attributes in graph.nodes(data=True)]


def nodes_have(graph: Any, name: str) -> bool:
    return any(name in attributes for _, attributes in graph.nodes(data=True))


def edges_have(graph: Any, name: str) -> bool:
    return any(name in attributes for _, _, attributes in graph.edges(data=True))


def _number(label: Any) -> int:
    """The library takes 64-bit integers. Any other label gets one that depends on it alone, since
    a numbering within one graph would confuse graphs whose labels differ."""
    label = plain(label)
    if isinstance(label, int) and label.bit_length() < 64:
        return int(label)
    if isinstance(label, (str, type(None))):
        return _digest(f"text {label}" if label is not None else "nothing")
    if isinstance(label, (tuple, list)):
        return _digest(f"tuple {[_number(part) for part in label]}")
    try:
        value = (Fraction(*map(int, label.as_integer_ratio()))
                 if hasattr(label, "as_integer_ratio") else Fraction(label))
    except (TypeError, ValueError, OverflowError):
        raise ValueError("a weight or a colour is a finite number, a string or a tuple of such, "
                         f"and not {label!r}") from None
    if value.denominator == 1 and -1 << 63 <= value < 1 << 63:
        return int(value)
    return _digest(f"number {value.numerator:x}/{value.denominator:x}")


def _digest(text: str) -> int:
    start = hashlib.sha256(text.encode(errors="surrogatepass")).digest()[:8]
    return int.from_bytes(start, "little", signed=True)
