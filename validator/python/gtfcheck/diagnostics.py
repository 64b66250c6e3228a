"""Diagnostics, with the fields of the JSON report, and the exceptions."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, Literal


def _printable(text: str) -> str:
    """Text from a font must not steer a terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


@dataclass(frozen=True)
class Diagnostic:
    """One fault. `path` is that of the file that has it, which may be inside an .sfdir."""

    rule: str
    severity: Literal["error", "warning", "note"]
    group: str
    message: str
    remedy: str
    path: str
    offset: int
    length: int
    line: int | None = None
    column: int | None = None
    member: int | None = None
    glyph: str | None = None
    glyphs: Sequence[str] = ()
    subjects: Sequence[str | int] = ()
    uses: int | None = None
    suggestion: str | None = None
    harms: Sequence[str] = ()
    related: Sequence[Mapping[str, Any]] = ()
    fix: Mapping[str, Any] | None = None

    @classmethod
    def from_report(cls, found: Mapping[str, Any], path: str) -> "Diagnostic":
        """Makes one from an item of a JSON report's "diagnostics", for the font at `path`."""
        known = {field.name: found[field.name] for field in fields(cls) if field.name in found}
        known["path"] = os.path.join(path, found["path"]) if "path" in found else path
        return cls(**known)

    def __str__(self) -> str:
        place = f"{self.line}:{self.column}" if self.line else f"{self.offset:#x}"
        return _printable(f"{self.path}:{place}: {self.severity}: {self.message} [{self.rule}]")


class Error(Exception):
    """A font could not be checked or loaded."""

    def __str__(self) -> str:
        return _printable(self.args[0])


class LimitError(Error):
    """A font passed the limit that `limit` names."""

    def __init__(self, message: str, limit: str) -> None:
        super().__init__(message, limit)
        self.limit = limit


class InvalidFontError(Error):
    """A font was not loaded, because of the errors among its `diagnostics`."""

    def __init__(self, message: str, diagnostics: list[Diagnostic]) -> None:
        super().__init__(message, diagnostics)
        self.diagnostics = diagnostics
