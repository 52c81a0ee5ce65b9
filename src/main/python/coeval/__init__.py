"""A star cluster's age, metallicity, distance and reddening, with error bars.

Each call runs Coeval's Java program. Its keyword arguments are the command's options, with
underscores for hyphens: ``fit(table, isochrones="parsec", prior={"feh": (0.0, 0.1)})``.
"""

from ._calls import fit, load, resume, simulate, survey
from ._errors import CoevalError, CoevalWarning
from ._results import Estimate, Fit, Notice

__all__ = [
    "CoevalError", "CoevalWarning", "Estimate", "Fit", "Notice",
    "fit", "load", "resume", "simulate", "survey",
]
