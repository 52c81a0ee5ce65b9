"""The ``coeval`` command."""

import os
import shutil
import subprocess
import sys

from . import _java
from ._errors import CoevalError


def main() -> None:
    """Hands this process over to Java, so that signals and exit codes are its own."""
    try:
        columns = shutil.get_terminal_size().columns if sys.stderr.isatty() else None
        command = _java.command(sys.argv[1:], columns)
    except CoevalError as missing:
        sys.exit(str(missing))
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execve(command[0], command, _java.environment())


if __name__ == "__main__":
    main()
