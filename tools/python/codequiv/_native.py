"""The functions of codequiv.h, and how to run one so that Ctrl-C stops it."""
from __future__ import annotations

import ctypes
import math
import os
import re
import threading
import time
from ctypes import byref, c_char_p, c_int, c_size_t, c_ssize_t, c_uint, c_void_p
from typing import Any, Dict, List, Optional, TypeVar

Options = Dict[str, Any]

OK, BAD_INPUT, UNDECIDED = 0, 2, 3
OPTIONS = frozenset("field modulus parity_check transpose symplectic lift format blank_lines group "
                    "form method memory_limit threads backend".split())
BRIEF = 0.02  # seconds for which the main thread may be deaf to Ctrl-C

_P, _N, _S = c_void_p, c_size_t, c_char_p
_SIGNATURES: Dict[str, List[Any]] = {
    "version": [_S], "call_new": [_P], "call_free": [None, _P], "set": [c_int, _P, _S, _S],
    "ignored": [_S, _P, _S, _S, _P], "digest": [c_int, _P, _P, _P],
    "stop": [None, _P], "error": [_S, _P], "object_free": [None, _P], "result_free": [None, _P],
    "dense": [c_int, _P, _P, _S, _N, _N, c_ssize_t, c_ssize_t, _P],
    "sparse": [c_int, _P, _N, _N, _N, _P, _P, _P, _P], "rational": [c_int, _P, _P, _N, _N, _P],
    "paulis": [c_int, _P, _P, _N, _P], "css": [c_int, _P, _P, _P, _P],
    "join": [c_int, _P, _P, _P, _P], "graph": [c_int, _P, _N, _P, _N, _P, _P, _P, _P],
    "read": [c_int, _P, _S, _P], "read_graphs": [c_int, _P, _S, _P],
    "describe": [c_int, _P, _P, _P], "entries": [c_int, _P, _P, _P],
    "equiv": [c_int, _P, _P, _P, _P], "aut": [c_int, _P, _P, _P], "canon": [c_int, _P, _P, _P],
    "classify": [c_int, _P, _P, _N, _P],
    "verify": [c_int, _P, _P, _P, _N, _P, _P, c_uint, _S, _P],
    "count": [_N, _P, _S], "text": [_S, _P, _S, _N], "take": [_P, _P, _N],
    "list": [ctypes.POINTER(ctypes.c_int64), _P, _S, _N, _P],
}


def _load() -> ctypes.CDLL:
    library = ctypes.CDLL(os.path.join(os.path.dirname(__file__), "libcodequiv-c.so"))
    for name, (result, *arguments) in _SIGNATURES.items():
        function = getattr(library, "codequiv_" + name)
        function.restype, function.argtypes = result, arguments
    return library


c = _load()  # which lets go of the interpreter's lock during each call


class Undecided(RuntimeError):
    """The time or the memory ran out. This is never a claim about the codes."""

    __module__ = "codequiv"


class Object(c_void_p):
    """A code or a graph."""

    def __del__(self, free: Any = c.codequiv_object_free) -> None:
        free(self)


class Result(c_void_p):
    def __del__(self, free: Any = c.codequiv_result_free) -> None:
        free(self)

    def count(self, key: bytes) -> int:
        return int(c.codequiv_count(self, key))

    def text(self, key: bytes, index: int = 0) -> str:
        return str((c.codequiv_text(self, key, index) or b"").decode(errors="replace"))

    def numbers(self, key: bytes, index: int = 0) -> List[int]:
        length = c_size_t()
        start = c.codequiv_list(self, key, index, byref(length))
        return list(start[:length.value]) if start else []

    def lists(self, key: bytes) -> List[List[int]]:
        return [self.numbers(key, i) for i in range(self.count(key))]

    def take(self, index: int = 0) -> Object:
        handle = Object(c.codequiv_take(self, index))
        if not handle:
            raise MemoryError
        return handle


def encoded(text: str | bytes) -> bytes:
    """C would end the text at a null character, and so read another."""
    data = os.fsencode(text)
    if b"\0" in data:
        raise ValueError(f"{text!r} holds a null character")
    return data


Answer = TypeVar("Answer", Object, Result, c_int)


class Call:
    """The options and the time limit of one function of the package."""

    handle: Optional[int] = None  # for __del__, if a subclass fails before it has one

    def __init__(self, options: Options, timeout: Optional[float] = None) -> None:
        self.handle = c.codequiv_call_new()
        if not self.handle:
            raise MemoryError
        if timeout is not None and not timeout >= 0:
            raise ValueError(f"timeout takes a number of seconds, not {timeout!r}")
        self.deadline = math.inf if timeout is None else time.monotonic() + float(timeout)
        self.options: Options = {}
        for name, value in options.items():
            self.set(name, value)

    def __del__(self, free: Any = c.codequiv_call_free) -> None:
        free(self.handle)

    def set(self, name: str, value: Any) -> None:
        if name not in OPTIONS:
            raise TypeError(f"there is no option {name!r}")
        if value is not None:
            self.options[name] = value
            text = str(int(value) if isinstance(value, bool) else value)
            self._check(c.codequiv_set(self.handle, name.replace("_", "-").encode(), encoded(text)))

    def run(self, function: Any, answer: Answer, *arguments: Any,
            repeatable: bool = True) -> Answer:
        """Calls function(call, *arguments, &answer).

        Python handles signals only on its main thread, and not while that is in C. So the main
        thread waits for another to do the work, after a brief try that spares short calls the cost.
        """
        def attempt(seconds: float) -> int:
            left = max(0.0, min(seconds, self.deadline - time.monotonic()))
            c.codequiv_set(self.handle, b"timeout", b"%f" % left)
            return int(function(self.handle, *arguments, byref(answer)))

        if threading.current_thread() is not threading.main_thread():
            status = attempt(math.inf)
        else:
            status = attempt(BRIEF) if repeatable else UNDECIDED
            if status == UNDECIDED:
                status = self._wait_for(attempt)
        self._check(status)
        return answer

    def _wait_for(self, attempt: Any) -> int:
        outcome: List[Any] = []
        done = threading.Event()

        def work() -> None:
            try:
                outcome.append(attempt(math.inf))
            except Exception as error:
                outcome.append(error)
            done.set()

        try:
            threading.Thread(target=work, daemon=True).start()
            while not done.wait(0.2):  # a signal that another thread received wakes no waiter
                pass
        except BaseException:
            c.codequiv_stop(self.handle)
            done.wait(0.5)  # a read from a pipe may never end: the worker keeps its arguments alive
            raise
        if isinstance(outcome[0], Exception):
            raise outcome[0]
        return int(outcome[0])

    def _check(self, status: int) -> None:
        if status == OK:
            return
        cause = c.codequiv_error(self.handle).decode(errors="replace")
        kind = {BAD_INPUT: ValueError, UNDECIDED: Undecided}.get(status, RuntimeError)
        raise kind(re.sub(r"(?<= )--([a-z-]+)", _as_keyword, cause))


def _as_keyword(flag: re.Match[str]) -> str:
    """The library's advice names the options as the tools have them."""
    name = flag[1].replace("-", "_")
    return name + "=" if name in OPTIONS else flag[0]
