"""The options that a user gave to one function, and a warning for each that has no effect."""
from __future__ import annotations

import inspect
import warnings
from typing import Any, Dict, Optional, Sequence

from . import _fields
from ._arrays import plain
from ._native import Call, Object, Options, c

_RESOURCES = ("threads", "backend", "memory_limit")
OF_MATRICES = ("field", "modulus", "parity_check", "transpose", "symplectic")
OF_FILES = ("lift", "format", "blank_lines")
_OF_QUESTIONS = ("group", "form", "method")
_WITHOUT_BLANK_LINES = "cqm npy npz alist mtx qc leon qext latex json graph6".split()

# To spell out one of these asks for nothing.
_DEFAULTS = {"parity_check": "0", "transpose": "0", "symplectic": "0", "blank_lines": "auto",
             "group": "permutation", "method": "auto", "threads": "0", "backend": "auto"}
_REASONS = {**dict.fromkeys(_RESOURCES, "nothing is computed here, and a Code does not keep it"),
            **dict.fromkeys(OF_MATRICES, "it does not apply to this input"),
            **dict.fromkeys(OF_FILES, "no input is a file"),
            "blank_lines": "no input is a file in which blank lines could separate codes",
            **dict.fromkeys(_OF_QUESTIONS, "a Code does not keep it, so give it to the function "
                                           "that uses the code")}


class IgnoredOptionWarning(UserWarning):
    """An option was given that has no effect on this call."""

    __module__ = "codequiv"


class Request(Call):
    """Every option counts as ignored until some step says that it used it."""

    def __init__(self, options: Options, timeout: Optional[float] = None) -> None:
        given = {name: plain(value) for name, value in options.items()}
        super().__init__(_with_field_named(given), timeout)
        self._ignored: Dict[str, str] = {
            name: _REASONS[name] for name, value in self.options.items()
            if str(int(value) if isinstance(value, bool) else value) != _DEFAULTS.get(name)}

    def uses(self, *names: str) -> None:
        for name in names:
            self._ignored.pop(name, None)

    def ignores(self, name: str, reason: str) -> None:
        """Even if an earlier step read it."""
        if self.options.get(name):
            self._ignored[name] = reason

    def has_converted(self) -> None:
        """After a matrix, from memory or from a file."""
        self.uses(*OF_MATRICES, *_RESOURCES)
        if self.options.get("symplectic"):
            self.ignores("parity_check", "the rows (X | Z) always generate the stabiliser")

    def has_read(self, file_format: str) -> None:
        self.has_converted()
        self.uses("lift", "format")
        if file_format not in _WITHOUT_BLANK_LINES:
            self.uses("blank_lines")
        if self.options.get("group") == "clifford":  # which settles whether some rows are Paulis
            self.uses("group")

    def over(self, field: _fields.NamedField) -> Call:
        """The same options and time limit, with another field."""
        call = Call({**self.options, **field._asdict()})
        call.deadline = self.deadline
        return call

    def prepare(self, function: str, subjects: Sequence[Object]) -> None:
        """Warns before the library's function runs on these, since that may take long."""
        self.uses(*_RESOURCES)
        for name in set(_OF_QUESTIONS).intersection(self._ignored):
            reasons = [c.codequiv_ignored(self.handle, name.encode(), function.encode(), subject)
                       for subject in subjects]
            self.uses(name)
            if reasons and all(reasons):
                self.ignores(name, reasons[0].decode())
        self.warn_of_ignored()

    def warn_of_ignored(self) -> None:
        for name, reason in sorted(self._ignored.items()):
            warnings.warn(f"{name}={self.options[name]!r} is ignored: {reason}",
                          IgnoredOptionWarning, _level_of_user())


def _with_field_named(options: Options) -> Options:
    """A field of galois or of Sage stands for its order and its modulus."""
    named = _fields.of_structure(options.get("field"))
    if named is None:
        return options
    if options.get("modulus") is not None:
        stated = _fields.NamedField(named.field, options["modulus"])
        if stated.in_normal_form() != named.in_normal_form():
            raise ValueError(f"the field is {named}, and modulus= names another")
    return {**options, **named._asdict()}


def _level_of_user() -> int:
    """Python shows a warning once for each line that it blames, so that must be the user's."""
    frame: Any = inspect.currentframe()
    level = 0
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level
