"""Loads libkuzure, whose functions kuzure.h describes, and loads it afresh after a fork.

A forked child inherits the library's runtime without its threads, and with whatever locks they held. So the child never
calls it, and loads a second copy, which the dynamic loader takes for another library. The parent makes that copy, so
that all its children share one in memory.
"""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from ctypes import c_char_p, c_int, c_size_t, c_void_p, py_object
from functools import partial
from threading import RLock

from ._types import KuzureError, Token

_SUFFIX = {"win32": "dll", "darwin": "dylib"}.get(sys.platform, "so")
_PATH = os.path.join(os.path.dirname(os.path.abspath(__file__)), f"libkuzure.{_SUFFIX}")

# Each function's arguments.
_TEXT = [c_void_p, c_char_p, c_size_t]
_ARGUMENTS: dict[str, list[type]] = {
    "open": [c_char_p, c_void_p],
    "set": [c_void_p, c_char_p, c_char_p],
    "add": [c_void_p, c_char_p, c_char_p, c_char_p, c_size_t],
    "new_worker": [c_void_p, c_void_p],
    "close": [c_void_p],
    "free_worker": [c_void_p],
    "read": [*_TEXT, c_char_p, c_void_p],
    "read_many": [*_TEXT, c_char_p, c_void_p],
    "unify": [*_TEXT, c_int, c_void_p],
    "sentences": [*_TEXT, c_void_p, c_void_p],
    **{
        name: [*_TEXT, c_void_p] for name in ("analyze", "analyze_many", "normalize", "normalize_many", "find_variants")
    },
}

# The functions of PythonApi in src/Kuzure.Native/PythonTokens.cs, in its order.
_PYTHON_FUNCTIONS = (
    *("PyUnicode_DecodeUTF8", "PyUnicode_FromKindAndData"),
    *("PyLong_FromSize_t", "PyBool_FromLong", "PyTuple_New", "PyList_New"),
    *("PyTuple_SetItem", "PyList_SetItem", "PyDict_GetItem", "PyObject_GetItem", "Py_IncRef", "Py_DecRef"),
)
_PY_TP_NEW = 65
_MFD_CLOEXEC = 1

# By kuzure_status.
_EXCEPTIONS = {1: KuzureError, 2: KuzureError, 3: MemoryError}


def _python_api() -> ctypes.Array[c_void_p]:
    get_slot = ctypes.PYFUNCTYPE(c_void_p, py_object, c_int)(("PyType_GetSlot", ctypes.pythonapi))
    functions = [ctypes.cast(ctypes.pythonapi[name], c_void_p) for name in _PYTHON_FUNCTIONS]
    members = [*functions, get_slot(tuple, _PY_TP_NEW), id(Token)]
    return (c_void_p * len(members))(*members)


class Library(ctypes.CDLL):
    """A loaded copy of the library. A call releases the GIL, but for `make_tokens`."""

    def __init__(self, path: str) -> None:
        super().__init__(path)
        self.is_inherited = False
        self.kuzure_error.restype = c_char_p
        for name, arguments in _ARGUMENTS.items():
            getattr(self, f"kuzure_{name}").argtypes = arguments
        with_gil = ctypes.PYFUNCTYPE(py_object, c_void_p, c_void_p, c_size_t, py_object)
        self.make_tokens: Callable[..., list[Token]] = partial(with_gil(("kuzure_python_tokens", self)), _python_api())

    def check(self, status: int) -> None:
        if status:
            raise _EXCEPTIONS.get(status, RuntimeError)(self.kuzure_error().decode())


class _Copy:
    """The library's bytes in a file in memory, which goes when the last process that has it ends. Linux only."""

    def __init__(self) -> None:
        # Not every build of Python has os.memfd_create.
        self._descriptor = ctypes.CDLL(None, use_errno=True).memfd_create(b"libkuzure", _MFD_CLOEXEC)
        if self._descriptor < 0:
            raise OSError(ctypes.get_errno(), "cannot copy libkuzure for a forked process; use the spawn method")
        with open(_PATH, "rb") as source:
            while os.sendfile(self._descriptor, source.fileno(), None, 1 << 30):
                pass
        self._identity = os.fstat(self._descriptor)

    def path(self, generation: int) -> str:
        # The loader takes one name for one library, and a descriptor's number may have been used before.
        return f"/proc/self/fd/{'./' * generation}{self._descriptor}"

    def is_open(self) -> bool:
        """False if the process has closed the descriptors that it inherited, as a daemon does."""
        return os.path.exists(self.path(0)) and os.path.samestat(os.stat(self.path(0)), self._identity)


class _Loader:
    """Gives this process's library."""

    def __init__(self) -> None:
        self._lock = RLock()
        self._library: Library | None = None
        # How many loaded copies the process has inherited, and a copy that is not among them.
        self._generation = 0
        self._spare: _Copy | None = None

    def __call__(self) -> Library:
        with self._lock:
            if self._library is None:
                self._library = self._load_copy() if self._generation else Library(_PATH)
                self._spare = None
            return self._library

    def before_fork(self) -> None:
        self._lock.acquire()
        if self._library is not None and sys.platform == "linux":
            # If this fails, a child that needs the library tries again and gets the error.
            with suppress(OSError):
                self._ready_spare()

    def after_fork_in_parent(self) -> None:
        self._lock.release()

    def after_fork_in_child(self) -> None:
        self._lock = RLock()
        if self._library is not None:
            self._library.is_inherited = True
            self._library = None
            self._generation += 1

    def _ready_spare(self) -> _Copy:
        if self._spare is None or not self._spare.is_open():
            self._spare = _Copy()
        return self._spare

    def _load_copy(self) -> Library:
        if sys.platform == "linux":
            return Library(self._ready_spare().path(self._generation))

        import shutil
        import tempfile

        with tempfile.TemporaryDirectory() as folder:
            return Library(shutil.copy(_PATH, folder))


library = _Loader()

if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=library.before_fork,
        after_in_parent=library.after_fork_in_parent,
        after_in_child=library.after_fork_in_child,
    )
