"""Tables on their way to Coeval, and on their way back."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape, quoteattr

import numpy
import pandas

from ._errors import CoevalError, CoevalWarning
from ._options import absolute

_ROWS_AT_ONCE = 20_000
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IDENTIFIER = re.compile(r"(?i)(.*[\W_]|source|star|obj(ect)?)?id|source|gaia[\W_]?e?dr\d")

# Coeval puts an apostrophe before text that a spreadsheet would run as a formula.
_GUARD = re.compile(r"^'(?=[=+\-@\t\r])")
_INT64 = re.compile(r"0|[1-9]\d{0,17}|[1-8]\d{18}")
_TEXT_COLUMNS = ("id", "cluster", "priors", "warnings", "notes", "reason")


@dataclass(frozen=True)
class _Column:
    name: str
    values: Any
    missing: Any
    unit: str = ""
    ucd: str = ""


def as_file(table: object, target: Path, plain: bool = False) -> str:
    """A path as it is. A data frame or an astropy table is first written to ``target``.

    A ``plain`` file has the rows alone, with commas.
    """
    if isinstance(table, (str, os.PathLike)):
        return absolute(table)
    if isinstance(table, pandas.DataFrame):
        columns = list(_of_frame(table))
    elif hasattr(table, "colnames"):
        columns = list(_of_astropy(table))
    else:
        raise CoevalError(
            f"a table is a path, a pandas data frame or an astropy table, not {type(table)}.")
    if not columns:
        raise CoevalError("the table has no columns.")
    if plain:
        rows = zip(*(_cells(column, slice(None)) for column in columns))
        target.write_text("".join(",".join(row) + "\n" for row in rows), encoding="utf-8")
    else:
        _write(columns, target)
    return str(target)


def read(path: Path) -> pandas.DataFrame:
    """Identifiers are text, or 64-bit integers where they all are such."""
    try:
        table = pandas.read_csv(
            path, dtype=dict.fromkeys(_TEXT_COLUMNS, str), keep_default_na=False, na_values=[""],
            float_precision="round_trip", compression=None)
    except (OSError, ValueError) as failure:
        raise CoevalError(f"{path} cannot be read: {failure}.") from failure
    # Python's patterns, since those of pandas' Arrow strings are another dialect.
    for name in set(_TEXT_COLUMNS).intersection(table.columns):
        if table[name].notna().any():
            table[name] = table[name].map(lambda text: _GUARD.sub("", text), na_action="ignore")
    if "id" in table and all(_INT64.fullmatch(str(one)) for one in table["id"]):
        table["id"] = table["id"].map(int).astype("int64")
    return table


def _of_frame(frame: pandas.DataFrame) -> Iterator[_Column]:
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    for name, series in (frame.reset_index(level=named) if named else frame).items():
        # A nullable integer would otherwise become a float, and lose an identifier's last digits.
        if isinstance(series.dtype, pandas.CategoricalDtype):
            values = numpy.array([*series.cat.categories, None], dtype=object)[series.cat.codes]
        else:
            values = series.to_numpy(None if isinstance(series.dtype, numpy.dtype) else object)
        yield _Column(str(name), values, series.isna().to_numpy())


def _of_astropy(table: Any) -> Iterator[_Column]:
    for name in table.colnames:
        column = table[name]
        if hasattr(column, "icrs"):
            yield _of_array(f"{name}.ra", column.icrs.ra)
            yield _of_array(f"{name}.dec", column.icrs.dec)
            if column.data.differentials and "pmra" not in map(str.lower, table.colnames):
                yield _of_array("pmra", column.icrs.pm_ra_cosdec)
                yield _of_array("pmdec", column.icrs.pm_dec)
        elif isinstance(column, numpy.ndarray) and column.ndim == 1:
            yield _of_array(name, column)


def _of_array(name: str, column: Any) -> _Column:
    meta = getattr(column.info, "meta", None) or {}
    return _Column(
        name, numpy.asarray(getattr(column, "unmasked", column)),
        numpy.broadcast_to(getattr(column, "mask", False), len(column)),
        str(getattr(column, "unit", None) or ""), str(meta.get("ucd", "")))


def _write(columns: list[_Column], target: Path) -> None:
    """As a VOTable of text, which keeps units, every digit, and any letter of a name."""
    with open(target, "w", encoding="utf-8") as out:
        out.write('<?xml version="1.0" encoding="UTF-8"?><VOTABLE version="1.3"><RESOURCE><TABLE>')
        for column in columns:
            _check_digits(column)
            described = {"name": column.name, "unit": column.unit, "ucd": column.ucd}
            attributes = " ".join(
                f"{key}={quoteattr(_NOT_IN_XML.sub('?', text))}" for key, text in described.items())
            out.write(f'\n<FIELD {attributes} datatype="unicodeChar" arraysize="*"/>')
        out.write("\n<DATA><TABLEDATA>\n")
        for first in range(0, len(columns[0].values), _ROWS_AT_ONCE):
            rows = zip(*(_cells(column, slice(first, first + _ROWS_AT_ONCE)) for column in columns))
            out.writelines(f"<TR><TD>{'</TD><TD>'.join(row)}</TD></TR>\n" for row in rows)
        out.write("</TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>\n")


def _cells(column: _Column, rows: slice) -> list[str]:
    values = column.values[rows]
    texts = values.astype(str).tolist() if values.dtype.kind in "biuf" else map(_escaped, values)
    return ["" if missing else text for text, missing in zip(texts, column.missing[rows])]


def _escaped(value: object) -> str:
    text = value.decode(errors="replace") if isinstance(value, bytes) else str(value)
    return escape(_NOT_IN_XML.sub("?", text))


def _check_digits(column: _Column) -> None:
    if _IDENTIFIER.fullmatch(column.name) and column.values.dtype.kind in "fO":
        if any(isinstance(one, (float, numpy.floating)) and abs(numpy.spacing(one)) > 1
               for one in column.values[~column.missing]):
            warnings.warn(CoevalWarning(
                "rounded-identifiers",
                f"{column.name} is floating-point, so its last digits are lost already."
                " Read it as Int64 or as text."), stacklevel=5)
