"""As much of galois, Sage, SymPy, qiskit and networkx as the package asks of them. The same cases
meet the real ones in real_packages.py."""
import itertools


def having(base=object, **methods):
    """A class whose methods return these values."""
    return type("StandIn", (base,), {name: lambda _, value=value: value
                                     for name, value in methods.items()})


def galois_field(order, modulus=None):
    """Returns the class of its scalars, and that of its arrays."""
    facts = {"order": order, "irreducible_poly": modulus or "x", "degree": 2 if modulus else 1}
    return type("Scalar", (int,), facts), type("Array", (tuple,), facts)


class SageRing:
    def __init__(self, name, order=None, characteristic=0, modulus=None, is_field=True):
        self.name = name
        self.order, self.characteristic = lambda: order, lambda: characteristic
        self.modulus, self.is_field = lambda: modulus, lambda: is_field
        self.is_finite = lambda: order is not None

    def __str__(self):
        return self.name

    def vector(self, entries):
        return having(tuple, base_ring=self)(entries)

    def matrix(self, rows, width=None):
        return having(tuple, base_ring=self, nrows=len(rows), ncols=width)(rows)

    def elements(self, rows):
        return [[SageElement(self, value) for value in row] for row in rows]

    def space(self, rows, width=None):
        """It never ends if it is iterated."""
        kind = having(base_ring=self, basis_matrix=self.matrix(rows, width), cardinality=9 ** 50)
        kind.__iter__ = lambda _: itertools.cycle(rows)
        return kind()


class SageElement:
    def __init__(self, ring, value):
        self.ring, self.value = ring, value

    def parent(self):
        return self.ring

    def to_integer(self):
        return self.value

    def __iter__(self):
        return iter(divmod(self.value, 3))

    def __str__(self):
        return str(self.value)


class SympyMatrix:
    """It iterates over its entries, not its rows."""

    def __init__(self, rows):
        self.rows, self.shape = rows, (len(rows), len(rows[0]))

    def tolist(self):
        return self.rows

    def __iter__(self):
        return itertools.chain(*self.rows)


class Pauli(tuple):
    def to_label(self):
        return "".join(self)


class PauliList(tuple):
    def to_labels(self):
        return list(self)


class NumpyTrue:
    shape = ()

    def item(self):
        return True


class Nodes(dict):
    def __call__(self, data):
        return self.items()


class NetworkxGraph:
    def __init__(self, nodes, edges, directed=False):
        """Nodes are a dict of their attributes, and an edge is (u, v, attributes)."""
        self.nodes, self.edges = Nodes(nodes), lambda data: edges
        self.is_directed, self.is_multigraph = lambda: directed, lambda: True
