"""Finds Java, and words the command that starts Coeval in it."""

from __future__ import annotations

import functools
import locale
import os
import re
import shutil
import subprocess
from pathlib import Path

from ._errors import CoevalError

_PROGRAM = Path(__file__).parent / "java"
_LEAST_VERSION = 17

# The vector module makes the JVM print a line, so commands that compute no likelihood go without.
_COMPUTING = {"demo", "fit", "survey", "campaign", "resume", "report", "worker"}
_COLLECTORS = re.compile(r"\+Use(G1|Serial|Z|Shenandoah)GC")


def command(arguments: list[str], columns: int | None, caller: int | None = None) -> list[str]:
    """With ``columns``, progress comes as a bar of that width, and otherwise as lines.

    Java stops if the process ``caller`` ends before it.
    """
    own = os.environ.get("COEVAL_JAVA_OPTS", "")
    options = [f"@{_PROGRAM / 'jvm.options'}", *own.split()]
    # Java refuses two collectors, so the user's own replaces that of jvm.options.
    others = (os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))
    if _COLLECTORS.search(" ".join([own, *others])):
        options.append("-XX:-UseParallelGC")
    if _COMPUTING.intersection(arguments[:2]):
        options.append("--add-modules=jdk.incubator.vector")
    if columns is not None:
        options.append(f"-Dcoeval.columns={columns}")
    if caller is not None:
        options.append(f"-Dcoeval.caller={caller}")
    return [_find(), *options, "-jar", str(_PROGRAM / "coeval.jar"), *arguments]


def environment() -> dict[str, str]:
    """In the C locale Java could open no file with a letter beyond ASCII in its name."""
    variables = dict(os.environ)
    if os.name == "posix" and locale.nl_langinfo(locale.CODESET) in ("ANSI_X3.4-1968", "US-ASCII"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _find() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise _unfit(f"found none in {home}" if home else "found none")
    version = _version(java)
    if version < _LEAST_VERSION:
        raise _unfit(f"{java} is version {version}" if version else f"{java} does not run")
    return java


@functools.lru_cache(maxsize=None)
def _version(java: str) -> int:
    try:
        said = subprocess.run([java, "-fullversion"], capture_output=True, check=False).stderr
    except OSError:
        return 0
    found = re.search(rb'version "(?:1\.)?(\d+)', said)
    return int(found[1]) if found else 0


def _unfit(finding: str) -> CoevalError:
    return CoevalError(
        f"Coeval needs Java {_LEAST_VERSION} or later, and {finding}."
        " Install a JDK, or point JAVA_HOME at one.")
