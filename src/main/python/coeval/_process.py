"""Runs one command of Coeval's, and shows its progress."""

from __future__ import annotations

import codecs
import os
import re
import subprocess
import sys
import tempfile
from typing import IO

from . import _java
from ._errors import CoevalError

_DONE = 0
_PARTLY_FAILED = 3
_BAR_COLUMNS = 100
_STOP_SECONDS = 20

# What Coeval writes before each bar, and to take one away.
_ERASE = "\r\033[K"

# The JVM's own lines, and those that the caller gets from the result instead.
_NOT_SHOWN = re.compile(r"WARNING: Using incubator|Picked up |NOTE: Picked up |(Note|Warning) \(")


class _Display:
    """Passes Coeval's standard error on, but for a closing error, which it keeps."""

    def __init__(self, silent: bool) -> None:
        self.error: list[str] = []
        self.shown: list[str] = []
        self._silent = silent
        self._rest = ""
        self._bar = 0

    def take(self, text: str) -> None:
        *lines, self._rest = (self._rest + text).split("\n")
        for line in lines:
            self._line(line.rpartition(_ERASE)[2].rstrip("\r"))
        _, erased, bar = self._rest.rpartition(_ERASE)
        if erased:
            self._rest = erased + bar
            self.draw(bar.partition("\r")[0])

    def draw(self, bar: str) -> None:
        """With spaces, since a notebook knows the carriage return but not the code that erases."""
        if bar or self._bar:
            self._write("\r" + bar.ljust(self._bar) + ("" if bar else "\r"))
            self._bar = len(bar)

    def _line(self, line: str) -> None:
        if self.error or line.startswith("coeval: "):
            self.error.append(line)
        elif not _NOT_SHOWN.match(line):
            self.shown.append(line)
            self.draw("")
            self._write(line + "\n")

    def _write(self, text: str) -> None:
        if not self._silent:
            sys.stderr.write(text)
            sys.stderr.flush()


def run(arguments: list[str], silent: bool = False) -> None:
    """An interrupt stops Java, which keeps what it has finished, and is then raised again."""
    live = sys.stderr.isatty() or "ipykernel" in sys.modules
    width = min(_BAR_COLUMNS, _columns()) if live else None
    environment = {**_java.environment(), "NO_COLOR": "1", "TERM": "xterm"}
    display = _Display(silent)
    with tempfile.TemporaryFile() as results:
        try:
            process = subprocess.Popen(
                _java.command(arguments, width, os.getpid()), env=environment,
                stdin=subprocess.DEVNULL, stdout=results, stderr=subprocess.PIPE)
        except (OSError, ValueError) as failure:
            raise CoevalError(f"Java could not be started: {failure}.") from failure
        with process:
            assert process.stderr is not None
            try:
                _relay(process.stderr, display)
                process.wait()
            except BaseException:
                _stop(process, display)
                raise
            finally:
                display.draw("")
        if process.returncode not in (_DONE, _PARTLY_FAILED):
            # A JVM that cannot start says why on standard output.
            results.seek(0)
            said = display.error or display.shown[-3:] or [results.read().decode(errors="replace")]
            message = "\n".join(said).removeprefix("coeval: ").strip()
            raise CoevalError(message or f"Java ended with code {process.returncode}.")


def _relay(stream: IO[bytes], display: _Display) -> None:
    decoder = codecs.getincrementaldecoder("utf-8")(errors="replace")
    while chunk := os.read(stream.fileno(), 1 << 16):
        display.take(decoder.decode(chunk))


def _stop(process: subprocess.Popen[bytes], display: _Display) -> None:
    process.terminate()
    try:
        display.take(process.communicate(timeout=_STOP_SECONDS)[1].decode(errors="replace"))
    except subprocess.TimeoutExpired:
        process.kill()


def _columns() -> int:
    try:
        return os.get_terminal_size(sys.stderr.fileno()).columns or _BAR_COLUMNS
    except (OSError, ValueError):
        return _BAR_COLUMNS
