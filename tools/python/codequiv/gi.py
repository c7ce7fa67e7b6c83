"""Isomorphism, groups and canonical forms of graphs with weights, arcs, loops and colours.

Each function takes a Graph, a networkx graph, a path, or an adjacency matrix, in which an entry
that is not zero is the weight of an arc. `threads` is the most that a call may use: one search
takes one thread.
"""
from __future__ import annotations

import os
from array import array
from typing import Any, Iterable, List, Optional, Sequence, Tuple

from . import _arrays, _fields, _listing, _networkx
from ._codes import objects_in, the_object_in
from ._native import Call, Object, Result, c
from ._request import Request
from ._results import CanonicalForm, Equivalence, Group, equivalence_from, group_from, map_parts

__all__ = ["Graph", "aut", "canon", "from_networkx", "iso", "read", "read_all"]

GraphLike = Any

_MOST_LAZY_ARCS = 1 << 26


class Graph:
    """A graph on the vertices 0 to order - 1. It never changes.

    An edge or an arc is (u, v) or (u, v, weight), and an edge is an arc each way.

    >>> Graph(3, edges=[(0, 1)], arcs=[(1, 2, 5)]).arcs()
    [(0, 1, 1), (1, 0, 1), (1, 2, 5)]

    Two are equal if they have the same arcs and colours, vertex for vertex.
    """

    _handle: Object
    file: Optional[str] = None
    index: Optional[int] = None

    def __init__(self, order: int, edges: Iterable[Sequence[int]] = (),
                 arcs: Iterable[Sequence[int]] = (), colours: Optional[Iterable[int]] = None):
        (u, v, weights), directed = _columns(edges), _columns(arcs)
        self._handle = _made(Call({}), order, colours,
                             (u + v + directed[0], v + u + directed[1], weights * 2 + directed[2]))

    @classmethod
    def _of(cls, handle: Object, file: Optional[str] = None, index: Optional[int] = None) -> Graph:
        graph = cls.__new__(cls)
        graph._handle, graph.file, graph.index = handle, file, index
        return graph

    def _entries(self, key: bytes) -> List[int]:
        return Call({}).run(c.codequiv_entries, Result(), self._handle).numbers(key)

    @property
    def order(self) -> int:
        """The number of vertices."""
        return Call({}).run(c.codequiv_describe, Result(), self._handle).numbers(b"length")[0]

    def colours(self) -> List[int]:
        """One for each vertex."""
        return self._entries(b"colours")

    def arcs(self) -> List[Tuple[int, int, int]]:
        """Each (u, v, weight), in order, and so an edge twice."""
        numbers = self._entries(b"arcs")
        return list(zip(numbers[0::3], numbers[1::3], numbers[2::3]))

    def _key(self) -> Tuple[Tuple[int, ...], ...]:
        entries = Call({}).run(c.codequiv_entries, Result(), self._handle)
        return tuple(entries.numbers(b"colours")), tuple(entries.numbers(b"arcs"))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        return f"<graph on {self.order} vertices>"

    def __reduce__(self) -> Tuple[Any, ...]:
        return Graph, (self.order, (), self.arcs(), self.colours())


def _columns(arcs: Iterable[Sequence[int]]) -> List[array[int]]:
    given = _listing.listed(arcs, "edges or arcs", _MOST_LAZY_ARCS)
    if any(not hasattr(arc, "__len__") or len(arc) not in (2, 3) for arc in given):
        raise ValueError("an edge or an arc is (u, v) or (u, v, weight)")
    return [_arrays.integers(arc[i] if i < len(arc) else 1 for arc in given) for i in range(3)]


def _made(call: Call, order: int, colours: Optional[Iterable[int]], arcs: Sequence[Any]) -> Object:
    if not 0 <= _arrays.whole(order) <= 1 << 31:
        raise ValueError(f"a graph has from 0 to 2^31 vertices, not {order}")
    shades = None if colours is None else _arrays.integers(
        _listing.listed(colours, "colours", int(order)))
    if shades is not None and len(shades) != order:
        raise ValueError(f"there are {len(shades)} colours for {order} vertices")
    return call.run(c.codequiv_graph, Object(), int(order),
                    _arrays.address(shades) if shades else None, len(arcs[0]),
                    *map(_arrays.address, arcs))


def from_networkx(graph: Any, *, weight: Optional[str] = "weight",
                  colour: Optional[str] = "colour") -> Graph:
    """Vertex j is node j of list(graph). The keywords name the attribute of an edge and of a node
    that counts, or are None. By default "color" serves too. Where the attribute is missing, a
    weight is 1 and a colour 0."""
    if weight not in (None, "weight") and not _networkx.edges_have(graph, str(weight)):
        raise ValueError(f"no edge has the attribute {weight!r}")
    if colour is not None and not _networkx.nodes_have(graph, colour):
        if colour != "colour":
            raise ValueError(f"no node has the attribute {colour!r}")
        colour = "color"
    colours = _networkx.colours_of(graph, colour)
    return Graph(len(colours), arcs=_networkx.arcs_of(graph, weight), colours=colours)


def _as_graph(call: Request, source: GraphLike) -> Graph:
    if isinstance(source, Graph):
        return source
    if isinstance(source, (str, os.PathLike)):
        return Graph._of(*the_object_in(call, c.codequiv_read_graphs, source))
    if _networkx.is_graph(source):
        return from_networkx(source)
    order, arcs = _arcs_of_matrix(source.to_numpy() if hasattr(source, "to_numpy") else source)
    return Graph._of(_made(call, order, None, arcs))


def _arcs_of_matrix(matrix: Any) -> Tuple[int, Sequence[Any]]:
    if hasattr(matrix, "tocoo"):
        return _side_of(matrix.shape), _arrays.triples(matrix)
    if _arrays.is_numeric(matrix) or hasattr(matrix, "__array__") and not hasattr(matrix, "tolist"):
        plain = matrix.__array__()
        order, places = _side_of(plain.shape), plain.nonzero()
        return order, [_arrays.int64(part) for part in (*places, plain[places])]
    rows = _listing.table_of(_listing.rows_in(matrix), _fields.structure_of(matrix)).rows
    return _side_of((len(rows), len(rows[0]))), _columns(
        [(u, v, w) for u, row in enumerate(rows) for v, w in enumerate(row) if w != 0])


def _side_of(shape: Tuple[int, ...]) -> int:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise ValueError(f"an adjacency matrix is square, and this one has the shape {shape}")
    return shape[0]


def read(path: Any) -> Graph:
    """The one graph of a DIMACS, graph6, sparse6 or digraph6 file. "FILE:2" picks one of many."""
    return Graph._of(*the_object_in(Request({}), c.codequiv_read_graphs, path))


def read_all(path: Any) -> List[Graph]:
    """All the graphs of a file."""
    return [Graph._of(*found) for found in objects_in(Request({}), c.codequiv_read_graphs, path)]


def iso(g: GraphLike, h: GraphLike, *, timeout: Optional[float] = None,
        memory_limit: Optional[int] = None, threads: Optional[int] = None) -> Equivalence:
    """Decides whether two graphs are isomorphic. Vertex j of h is then vertex permutation[j] of g.

    >>> iso(Graph(3, arcs=[(0, 1), (1, 2)]), [[0, 0, 0], [1, 0, 0], [0, 1, 0]]).permutation
    [2, 1, 0]
    """
    call = Request({"memory_limit": memory_limit, "threads": threads}, timeout)
    return equivalence_from(lambda: call.run(
        c.codequiv_equiv, Result(), _as_graph(call, g)._handle, _as_graph(call, h)._handle))


def aut(graph: GraphLike, *, timeout: Optional[float] = None,
        memory_limit: Optional[int] = None, threads: Optional[int] = None) -> Group:
    """The automorphism group. Raises Undecided if the time or the memory runs out.

    >>> aut(Graph(5, [(v, (v + 1) % 5) for v in range(5)])).order
    10
    """
    call = Request({"memory_limit": memory_limit, "threads": threads}, timeout)
    given = _as_graph(call, graph)
    return group_from(call.run(c.codequiv_aut, Result(), given._handle), given)


def canon(graph: GraphLike, *, form: int = 1, timeout: Optional[float] = None,
          memory_limit: Optional[int] = None,
          threads: Optional[int] = None) -> CanonicalForm[Graph]:
    """The canonical form. Isomorphic graphs, and no others, share a hash. Raises Undecided if the
    time or the memory runs out.

    >>> canon(Graph(3, [(0, 1)])).hash == canon(Graph(3, [(1, 2)])).hash
    True
    """
    call = Request({"form": form, "memory_limit": memory_limit, "threads": threads}, timeout)
    given = _as_graph(call, graph)
    result = call.run(c.codequiv_canon, Result(), given._handle)
    return CanonicalForm(result.text(b"hash"), Graph._of(result.take()), *map_parts(result),
                         given.file, given.index)
