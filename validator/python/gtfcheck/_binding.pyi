from typing import Any


def run(*words: bytes) -> tuple[str, dict[str, Any] | str | None]:
    """Gives the JSON report, and any document: an SFD's as data, a GTF's or FON's as JSON."""


def version() -> str: ...
