"""Tracebacks go to the browser's console, which shows no terminal colours."""


class _Plain:
    """A theme, and each of its sections, in which every colour code is empty."""

    @property
    def traceback(self) -> "_Plain":
        return self

    def __getattr__(self, name: str) -> str:
        return ""


def can_colorize(**_: object) -> bool:
    return False


def get_theme(**_: object) -> _Plain:
    return _Plain()
