"""The calls: each is one command of Coeval's."""

from __future__ import annotations

import json
import os
import tempfile
import time
import uuid
import warnings
from pathlib import Path
from typing import Any

import pandas

from . import _options, _process, _tables
from ._errors import CoevalError, CoevalWarning
from ._results import Fit


def fit(table: object, **options: object) -> Fit:
    """Fits one cluster, given as a path, a data frame or an astropy table."""
    found = _warned(load(_start("fit", [table], options)))
    assert isinstance(found, Fit)
    return found


def survey(table: object, **options: object) -> pandas.DataFrame:
    """Fits each cluster of a table by its column ``by``, or one for each of a list of paths.

    Returns a row for each cluster, with the run's folder in ``attrs["folder"]``.
    """
    tables = list(table) if isinstance(table, (list, tuple)) else [table]
    return _warned(load(_start("survey", tables, options)))


def simulate(**options: object) -> pandas.DataFrame:
    """Draws a synthetic cluster. With ``out``, it is also kept as that file."""
    with tempfile.TemporaryDirectory() as scratch:
        file = _path(options.get("out") or Path(scratch, "stars.csv"))
        _run("simulate", [], {**options, "out": file}, silent=True)
        return _tables.read(file)


def resume(folder: str | os.PathLike[str], **options: object) -> Fit | pandas.DataFrame:
    """Finishes a fit or a survey that was stopped, and returns what ``load`` would."""
    _process.run(["resume", *_options.words(options), str(_path(folder))])
    return _warned(load(folder))


def load(folder: str | os.PathLike[str]) -> Fit | pandas.DataFrame:
    """A finished fit, or a finished survey's table of clusters."""
    path = _path(folder)
    if (path / "result.json").is_file() and (path / "clusters.csv").is_file():
        clusters = _tables.read(path / "clusters.csv")
        clusters.attrs["folder"] = str(path)
        return clusters
    result = _result(path)
    if "cases" in result:
        raise CoevalError(f"{path} is a campaign. Read its cases.csv with pandas.")
    return Fit(path, result)


def _result(folder: Path) -> dict[str, Any]:
    file = folder / "result.json"
    if not file.is_file():
        raise CoevalError(f"{folder} holds no finished run. One that was stopped can be resumed.")
    try:
        result = json.loads(file.read_text(encoding="utf-8"))
    except (OSError, ValueError) as damage:
        raise CoevalError(f"{file} is damaged. Resume the run.") from damage
    if not isinstance(result, dict) or not ("cases" in result or "parameters" in result):
        raise CoevalError(f"{file} is not a result of Coeval's.")
    return result


def _start(command: str, tables: list[object], options: dict[str, object]) -> Path:
    if options.get("resume") and not options.get("out"):
        raise CoevalError("resume=True needs out, the folder of the run to go on with.")
    folder = _path(options.get("out") or _new_folder(command))
    _run(command, tables, {**options, "out": folder})
    return folder


def _run(
    command: str, tables: list[object], options: dict[str, object], silent: bool = False,
) -> None:
    """A run keeps its own copy of each table, so one in memory needs no lasting file."""
    with tempfile.TemporaryDirectory() as scratch:
        given = dict(options)
        for key in ("priors", "field_catalogue", "completeness_table"):
            if given.get(key) is not None:
                given[key] = _tables.as_file(
                    given[key], Path(scratch, key), plain=key == "completeness_table")
        names = ["table"] if len(tables) == 1 else [f"table {n + 1}" for n in range(len(tables))]
        files = [_tables.as_file(one, Path(scratch, name)) for one, name in zip(tables, names)]
        try:
            _process.run([command, *_options.words(given), *files], silent)
        except CoevalError as refusal:
            raise CoevalError(str(refusal).replace(scratch + os.sep, "")) from None


def _new_folder(command: str) -> Path:
    home = os.environ.get("COEVAL_HOME", "").strip() or Path.home() / ".coeval"
    return Path(home, "runs", f"{time.strftime('%Y%m%d-%H%M%S')}-{command}-{uuid.uuid4().hex[:4]}")


def _path(given: object) -> Path:
    if not isinstance(given, (str, os.PathLike)):
        raise CoevalError(f"{given!r} is not a path.")
    return Path(_options.absolute(given))


def _warned(found: Fit | pandas.DataFrame) -> Fit | pandas.DataFrame:
    """A survey gives one warning of each kind, with its count."""
    if isinstance(found, Fit):
        doubts = [(one.code, one.message) for one in found.warnings]
    else:
        codes = [code for cell in found["warnings"].dropna() for code in cell.split()]
        codes += ["not-fitted"] * int(found["reason"].notna().sum())
        doubts = [
            (code, f"{codes.count(code)} of {len(found)} clusters.") for code in sorted(set(codes))]
        if unmatched := _result(Path(found.attrs["folder"]))["unmatchedPriors"]:
            doubts.append(
                ("unmatched-priors", f"{len(unmatched)} of the priors' rows match no cluster,"
                 f" such as {unmatched[0]}."))
    for code, message in doubts:
        warnings.warn(CoevalWarning(code, message), stacklevel=3)
    return found
