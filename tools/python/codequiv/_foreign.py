"""The matrices and Pauli strings inside other packages' objects, known by their methods' names."""
from __future__ import annotations

from typing import Any, Optional


def _is_a(thing: Any, class_name: str) -> bool:
    return any(kind.__name__ == class_name for kind in type(thing).__mro__)


def generator_matrix(code: Any) -> Any:
    """Of a code of Sage or of galois, and else None."""
    if hasattr(code, "generator_matrix"):
        return code.generator_matrix()
    return code.G if hasattr(code, "encode") and hasattr(code, "G") else None


def rows_inside(source: Any) -> Any:
    """A matrix or a list in place of an object that would iterate over something else."""
    if hasattr(source, "basis_matrix"):  # a vector space or a module of Sage
        return source.basis_matrix()
    if _is_a(source, "PauliList"):
        return [_in_qubit_order(label) for label in source.to_labels()]
    return source.to_numpy() if hasattr(source, "to_numpy") else source


def pauli_text(row: Any) -> Optional[str]:
    """Of a string, a Pauli of qiskit or a PauliString of Stim, and else None."""
    if isinstance(row, str) or type(row).__name__ == "PauliString":
        return str(row)
    if hasattr(row, "to_label") and _is_a(row, "Pauli"):
        return _in_qubit_order(row.to_label())
    return None


def _in_qubit_order(label: str) -> str:
    """qiskit writes its qubit 0 last."""
    letters = label.lstrip("+-")
    if letters.startswith("i"):
        raise ValueError(f"the Pauli {label} has an imaginary phase, and so is no stabiliser")
    return label[:-len(letters)] + letters[::-1]
