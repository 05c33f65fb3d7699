"""The one exception that users see."""


class KemtsError(Exception):
    """A failure whose message is a sentence that names the cause and the remedy."""
