"""Check and read BGTF, Psion FON and FontForge SFD fonts.

A path names a .gtf, .fon or .sfd file, or an .sfdir folder. As with the command, the nearest
.gtfcheck.json and its baseline apply, unless `use_config` is false. `ignore`, `fontforge` and
`limits` are the command's --ignore, --fontforge and --limit.
"""

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

from . import _binding
from .diagnostics import Diagnostic, Error, InvalidFontError, LimitError

__all__ = ["Diagnostic", "Error", "InvalidFontError", "LimitError", "check", "load"]
__version__ = _binding.version()

_Path = str | bytes | os.PathLike[str] | os.PathLike[bytes]
_Limits = Mapping[str, int | str] | None


def check(
    path: _Path,
    *,
    ignore: Iterable[str] = (),
    fontforge: Iterable[str] = (),
    limits: _Limits = None,
    use_config: bool = True,
) -> list[Diagnostic]:
    """Gives every fault of a font, in the order of their places. A valid font has no "error".

    Raises OSError if nothing is at the path, and Error if the font cannot be checked.
    """
    name = os.fsdecode(path)
    options = _options(ignore, limits, use_config) + _repeated("fontforge", fontforge)
    report, _ = _run(name, options)
    return _diagnostics(report, name)


def load(
    path: _Path,
    *,
    force: bool = False,
    member: int = 1,
    ignore: Iterable[str] = (),
    limits: _Limits = None,
    use_config: bool = True,
) -> dict[str, Any]:
    """Gives the whole font as plain data, equal to the JSON of `gtfcheck dump --all`.

    `member` chooses a font of a FON collection, from 1. A font with errors raises
    InvalidFontError, unless `force` asks for what can be read of it. Else it raises as check does.
    """
    name = os.fsdecode(path)
    options = _options(ignore, limits, use_config) + ["--load", f"--member={member}"]
    report, document = _run(name, options + ["--force"] if force else options)
    if document is None:
        raise _refusal(name, _diagnostics(report, name))
    font: dict[str, Any] = json.loads(document) if isinstance(document, str) else document
    return font


def _repeated(option: str, values: Iterable[str]) -> list[str]:
    return [f"--{option}={value}" for value in ([values] if isinstance(values, str) else values)]


def _options(ignore: Iterable[str], limits: _Limits, use_config: bool) -> list[str]:
    return (
        _repeated("ignore", ignore)
        + _repeated("limit", (f"{name}={value}" for name, value in (limits or {}).items()))
        + ([] if use_config else ["--no-config"])
    )


def _run(path: str, options: list[str]) -> tuple[dict[str, Any], dict[str, Any] | str | None]:
    os.stat(path)  # for Python's own FileNotFoundError and its kin
    operand = "./-" if path == "-" else path  # never standard input
    text, document = _binding.run(*map(os.fsencode, [*options, "--", operand]))
    report = json.loads(text)["files"][0]
    if "limit" in report:
        raise LimitError(report["failure"], report["limit"])
    if "failure" in report:
        raise Error(report["failure"])
    return report, document


def _diagnostics(report: dict[str, Any], path: str) -> list[Diagnostic]:
    return [Diagnostic.from_report(found, path) for found in report["diagnostics"]]


def _refusal(path: str, diagnostics: list[Diagnostic]) -> InvalidFontError:
    errors = [found for found in diagnostics if found.severity == "error"]
    message = str(errors[0]) if errors else f"{path} is not a font: its format is unknown"
    if len(errors) > 1:
        message += f" (the first of {len(errors)} errors)"
    return InvalidFontError(message, diagnostics)
