"""What Hullfit raises, and what it warns with."""


class HullfitError(ValueError):
    """Bad data or a bad option. The message is the command line's."""


class HullfitWarning(UserWarning):
    """A note on what was assumed, which the command line would put on standard error."""
