"""Turns keyword arguments into a command's options."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping

import numpy

from ._errors import CoevalError

# What stands between the parts of a value. Any other is parted by commas, as a diagram is.
_JOINED_BY = {"prior": "+-", "literature": "+-", "range": ":", "magnitudes": ":", "colours": ":"}

_FLAGS = ("quiet", "no-report", "isochrone-error", "debug", "resume")
_MAY_BE_PATHS = ("isochrones", "config", "key")


def absolute(path: str | os.PathLike[str]) -> str:
    """With ``~`` for the home folder, as in pandas."""
    return os.path.abspath(os.path.expanduser(path))


def words(options: Mapping[str, object]) -> list[str]:
    """Each option is one word with its value, so that no value can pass for an option."""
    return [word for key, value in options.items() for word in _of(key.replace("_", "-"), value)]


def _of(name: str, value: object) -> Iterator[str]:
    if name in ("help", "version", "json", "dry-run"):
        raise CoevalError(f"{name} is an option of the coeval command alone. Leave it out.")
    if name in _FLAGS and isinstance(value, (bool, numpy.bool_)):
        yield from [f"--{name}"] if value else []
    elif isinstance(value, Mapping):
        for key, own in value.items():
            entry = str(key).replace("_", "-") if name in ("prior", "fix", "range") else key
            yield f"--{name}={entry}={_text(name, own)}"
    elif name == "where" and isinstance(value, (list, tuple)):
        yield from (f"--where={cut}" for cut in value)
    elif value is not None:
        yield f"--{name}={_text(name, value)}"


def _text(name: str, value: object) -> str:
    if isinstance(value, os.PathLike):
        return absolute(value)
    if name in _MAY_BE_PATHS and isinstance(value, str):
        return os.path.expanduser(value)
    if hasattr(value, "unit"):
        raise CoevalError(f"give {name} as plain numbers, in the units of the manual.")
    if isinstance(value, numpy.ndarray) and value.ndim == 0:
        return _text(name, value.item())
    if isinstance(value, Iterable) and not isinstance(value, str):
        parts = ("" if part is None else _text(name, part) for part in value)
        return _JOINED_BY.get(name, ",").join(parts)
    return str(value).lower() if isinstance(value, (bool, numpy.bool_)) else str(value)
