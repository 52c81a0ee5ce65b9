"""A finished fit, read from its run folder."""

from __future__ import annotations

import base64
import functools
import html
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas

from . import _tables
from ._errors import CoevalError

_SHOWN = ("age", "logage", "feh", "modulus", "distance", "av", "ebv", "cluster-mass", "binaries")


@dataclass(frozen=True)
class Estimate:
    """One parameter. ``interval`` holds 68%. What is not known is NaN. Ages are in Gyr."""

    value: float
    sigma: float
    interval: tuple[float, float]
    peak: float
    unit: str
    fixed: bool

    def __str__(self) -> str:
        below, above = self.value - self.interval[0], self.interval[1] - self.value
        if self.fixed or not min(below, above) > 0:
            return f"{self.value:.4g} {self.unit}".strip() + (", fixed" if self.fixed else "")
        digits = 1 - math.floor(math.log10(min(below, above)))
        value, low, high = (
            f"{round(number, digits):.{max(0, digits)}f}" for number in (self.value, below, above))
        return f"{value} -{low} +{high} {self.unit}".strip()


@dataclass(frozen=True)
class Notice:
    """A warning, or a note of what was assumed."""

    code: str
    message: str
    severity: str


class Fit(Mapping[str, Estimate]):
    """Each parameter's estimate by its name. ``result`` is the whole of result.json."""

    def __init__(self, folder: Path, result: dict[str, Any]) -> None:
        self.folder = folder
        self.result = result

    def __getitem__(self, name: str) -> Estimate:
        own = self.result["parameters"][str(name).replace("_", "-")]
        low, high = map(_number, own["interval"])
        return Estimate(
            _number(own["value"]), _number(own["sigma"]), (low, high),
            _number(own.get("peak", own["value"])), own["unit"], own["fixed"])

    def __iter__(self) -> Iterator[str]:
        return iter(self.result["parameters"])

    def __len__(self) -> int:
        return len(self.result["parameters"])

    @property
    def warnings(self) -> list[Notice]:
        """The reasons to doubt the answer."""
        return self._notices("warning")

    @property
    def notes(self) -> list[Notice]:
        """What was assumed."""
        return self._notices("note")

    @functools.cached_property
    def samples(self) -> pandas.DataFrame:
        """Draws of equal weight from the posterior."""
        if not (self.folder / "samples.csv").exists():
            raise CoevalError('this fit has no posterior. Give error_bars="posterior".')
        return _tables.read(self.folder / "samples.csv")

    @functools.cached_property
    def stars(self) -> pandas.DataFrame:
        """Each fitted star, with its membership and its mass."""
        return _tables.read(self.folder / "stars.csv")

    @functools.cached_property
    def isochrone(self) -> pandas.DataFrame:
        """The curve of the quoted values."""
        return _tables.read(self.folder / "isochrone.csv")

    def __repr__(self) -> str:
        lines = [f"{name:<14}{self._shown(name)}" for name in _SHOWN if name in self]
        return "\n".join(lines + [f"Warning ({one.code}): {one.message}" for one in self.warnings])

    def _repr_html_(self) -> str:
        rows = "".join(
            f"<tr><th>{name}</th><td>{html.escape(self._shown(name))}</td></tr>"
            for name in _SHOWN if name in self)
        parts = [f"<table>{rows}</table>"]
        diagram = self.folder / "figures" / "diagram.png"
        if diagram.exists():
            parts.append(
                '<img width="400" alt="The stars and the fitted isochrone"'
                f' src="data:image/png;base64,{base64.b64encode(diagram.read_bytes()).decode()}">')
        doubts = "".join(
            f"<p><b>{html.escape(one.code)}</b>: {html.escape(one.message)}</p>"
            for one in self.warnings)
        layout = "display:flex;flex-wrap:wrap;gap:2em;align-items:start"
        return f'<div style="{layout}">{"".join(parts)}</div>{doubts}'

    def _shown(self, name: str) -> str:
        """In the units that the command shows people."""
        own = self[name]
        if name == "age" and own.value < 1:
            low, high = own.interval
            own = replace(own, value=1e3 * own.value, interval=(1e3 * low, 1e3 * high), unit="Myr")
        return str(replace(own, unit="Msun") if name == "cluster-mass" else own)

    def _notices(self, severity: str) -> list[Notice]:
        # A result of release 1.0.0 has no severities.
        return [
            Notice(one["code"], one["message"], severity) for one in self.result["warnings"]
            if one.get("severity", "warning") == severity]


def _number(value: float | None) -> float:
    return math.nan if value is None else float(value)
