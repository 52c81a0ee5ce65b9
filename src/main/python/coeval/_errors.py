"""What Coeval raises and warns of."""


class CoevalError(Exception):
    """Bad input, a missing Java or a failed run. The message names the cause."""


class CoevalWarning(UserWarning):
    """A reason to doubt an answer. ``code`` is its name in the manual."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code

    def __str__(self) -> str:
        return "{}: {}".format(*self.args)
