"""What the real tools make of one font: FontForge, OpenType Sanitizer, fontTools and HarfBuzz."""

import json
import os
import signal
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Callable, NamedTuple, Optional

import fontforge
from fontTools.ttLib import TTFont

CPU_SECONDS = 2
CLOCK_SECONDS = 60


class FontForgeFailed(Exception):
    """FontForge refused the font, exited, crashed or did not finish."""


class Placed(NamedTuple):
    """A glyph as HarfBuzz sets it."""

    name: str
    advance: int
    dx: int
    dy: int


def run_tool(*command: Any) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(
        [str(part) for part in command],
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=CLOCK_SECONDS,
        check=False,
    )


class Trial:
    """Each tool runs when it is first asked, so a probe pays only for what it looks at."""

    def __init__(self, path: Path, scratch: Path) -> None:
        self.path = path
        self.folder = Path(tempfile.mkdtemp(dir=scratch))

    def ask(self, question: Callable[[Any], Any]) -> Any:
        """Opens the font in FontForge, and returns question(font) by way of JSON.

        A fork starts in a millisecond, and takes FontForge's exits and crashes with it."""
        answer = self.folder / "answer.json"
        answer.unlink(missing_ok=True)
        child = os.fork()
        if child == 0:
            try:
                os.dup2(os.open(self.folder / "log", os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
                signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
                signal.alarm(CLOCK_SECONDS)
                try:
                    font = fontforge.open(str(self.path))
                except OSError:
                    os._exit(1)
                try:
                    answer.write_text(json.dumps({"value": question(font)}))
                except FontForgeFailed:
                    os._exit(1)
                except Exception as error:
                    answer.write_text(json.dumps({"mistake": repr(error)}))
            finally:
                os._exit(0)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if not answer.exists():
            raise FontForgeFailed(f"FontForge ended with status {status}: {self.log}")
        result = json.loads(answer.read_text())
        if "mistake" in result:
            raise RuntimeError(f"the question to FontForge raised {result['mistake']}")
        return result["value"]

    @property
    def log(self) -> str:
        """What FontForge printed the last time that it ran."""
        return (self.folder / "log").read_text(errors="replace")

    def opens(self) -> bool:
        try:
            return bool(self.ask(lambda font: True))
        except FontForgeFailed:
            return False

    def run_script(self, script: str) -> str:
        """What FontForge prints for a script in its own language, where $1 is the font."""
        program = os.environ.get("FONTFORGE") or "fontforge"
        return run_tool(program, "-quiet", "-lang=ff", "-c", script, self.path).stderr

    def saved(self) -> str:
        """The SFD that FontForge writes after opening the font."""
        target = self.folder / "saved.sfd"
        if not target.exists():
            self.ask(lambda font: bool(font.save(str(target))))
        return target.read_text(encoding="latin-1")

    def generated(self, kind: str = "ttf") -> Path:
        """The font that FontForge generates, as "ttf" or "otf", with its default settings."""
        target = self.folder / f"generated.{kind}"

        def generate(font: Any) -> None:
            try:
                font.generate(str(target))
            except OSError as error:
                raise FontForgeFailed from error

        if not target.exists():
            try:
                self.ask(generate)
            except FontForgeFailed:
                target.unlink(missing_ok=True)
                raise
        return target

    def generates(self, kind: str = "ttf") -> bool:
        try:
            return self.generated(kind).exists()
        except FontForgeFailed:
            return False

    def refusal(self, kind: str = "ttf") -> str:
        """Why OpenType Sanitizer refuses the generated font, or "" if it accepts it."""
        result = run_tool("ots-sanitize", self.generated(kind), self.folder / f"sanitized.{kind}")
        return result.stdout + result.stderr if result.returncode else ""

    def sanitized(self, kind: str = "ttf") -> Optional[TTFont]:
        """The font that a browser is left with, if any."""
        return None if self.refusal(kind) else TTFont(self.folder / f"sanitized.{kind}")

    def tables(self, kind: str = "ttf") -> TTFont:
        return TTFont(self.generated(kind))

    def shape(self, text: str, *options: str, kind: str = "ttf") -> list[Placed]:
        """Sets the text with hb-shape. In a vertical direction, the advance is that downwards."""
        codes = ",".join(f"{ord(character):X}" for character in text)
        font = self.generated(kind)
        result = run_tool("hb-shape", "--output-format=json", f"--unicodes={codes}", *options, font)
        result.check_returncode()
        return [
            Placed(glyph["g"], glyph["ax"] - glyph["ay"], glyph["dx"], glyph["dy"])
            for glyph in json.loads(result.stdout)
        ]
