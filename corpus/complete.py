#!/usr/bin/env python3
"""Gives the corpus's cases what makes them fair to other people's readers.

Usage: corpus/complete.py [--check]

An SFD gets the lines that FontForge writes into every font, and the line numbers in its JSON file
move with them. An invalid case gets a "twin": the valid case that is most like it. With --check,
nothing is written, and the cases that lack something are printed.
"""

import json
import re
import sys
from collections import Counter
from pathlib import Path
from typing import Iterator, Optional

CORPUS = Path(__file__).resolve().parent

# What stands between FontName and Ascent, with the value to give it where it is absent.
AFTER_NAME = {
    "FullName": "Case",
    "FamilyName": "Case",
    "Weight": "Regular",
    "Version": "001.000",
    "ItalicAngle": "0",
    "UnderlinePosition": "-100",
    "UnderlineWidth": "50",
}
LAYERS = ["LayerCount: 2", 'Layer: 0 0 "Back" 1', 'Layer: 1 0 "Fore" 0']
HEADER_END = re.compile(r"\s*(BeginChars|StartChar|Begin(Sub|MM)Fonts|End(Sub)?SplineFont)")
BEFORE_LAYERS = re.compile(r"(Encoding|AltUni2?|V?Width|GlyphClass|Flags|[HVD]Stem2?|AnchorPoint):")
CODECS = {b"\xff\xfe": "utf-16-le", b"\xfe\xff": "utf-16-be", b"S\0": "utf-16-le"}

Additions = dict[int, list[str]]  # the lines to put before the line with each index


def codec_of(data: bytes) -> str:
    return CODECS.get(data[:2], "latin-1")


def lines_of(path: Path) -> list[str]:
    """With their ends, which a case may be about."""
    data = path.read_bytes()
    return re.findall(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+", data.decode(codec_of(data)))


def files_of(font: Path) -> list[Path]:
    return sorted(path for path in font.rglob("*") if path.is_file()) if font.is_dir() else [font]


def find(lines: list[str], keyword: str, span: range) -> Optional[int]:
    pattern = re.compile(rf"\s*{keyword}\b", re.IGNORECASE)
    return next((index for index in span if pattern.match(lines[index])), None)


def complete_header(lines: list[str], start: int, has_layers: bool, omits: list[str]) -> Additions:
    ends = (index for index in range(start, len(lines)) if HEADER_END.match(lines[index]))
    span = range(start, next(ends, len(lines)))
    ascent = find(lines, "Ascent", span)
    descent = find(lines, "Descent", span)
    added: Additions = {}
    for keyword, usual in AFTER_NAME.items():
        if keyword not in omits and find(lines, keyword, span) is None:
            added.setdefault(ascent or start + 1, []).append(f"{keyword}: {usual}")
    if has_layers and "LayerCount" not in omits and find(lines, "Layer", span) is None:
        count = find(lines, "LayerCount", span)
        if count is None:
            added.setdefault(max(ascent or start, descent or start) + 1, []).extend(LAYERS)
        elif lines[count].strip() == LAYERS[0]:
            added[count + 1] = LAYERS[1:]
    return added


def complete_glyph(lines: list[str], start: int, layer_count: str) -> Additions:
    """LayerCount follows the metrics, hints and anchors. A glyph that is cut short is left so."""
    end = find(lines, "EndChar", range(start, len(lines)))
    if end is None or find(lines, "LayerCount", range(start, end)) is not None:
        return {}
    place = next(i for i in range(start + 1, end + 1) if not BEFORE_LAYERS.match(lines[i]))
    is_continued = lines[place - 1].rstrip().endswith("\\")
    return {} if is_continued else {place: [layer_count]}


def additions_for(lines: list[str], has_layers: bool, omits: list[str]) -> Additions:
    added: Additions = {}
    layer_count = LAYERS[0]
    for index, line in enumerate(lines):
        found: Additions = {}
        if line.startswith("FontName:") and "FontName" not in omits:
            found = complete_header(lines, index, has_layers, omits)
        elif re.match(r'LayerCount: \d+\s+Layer: 0 [\d ]+"', "".join(lines[index:index + 2])):
            layer_count = line.strip()
        elif line.startswith("StartChar:"):
            if has_layers and "LayerCount" not in omits:
                found = complete_glyph(lines, index, layer_count)
            if index > 0 and lines[index - 1].startswith(("BeginChars:", "EndChar")):
                found[index] = [""]
        for place, more in found.items():
            added.setdefault(place, []).extend(more)
    return added


def with_additions(lines: list[str], added: Additions) -> str:
    text = ""
    for index, line in enumerate(lines):
        ending = lines[index - 1][len(lines[index - 1].rstrip("\r\n")):]
        text += "".join(new + ending for new in added.get(index, [])) + line
    return text


def move_lines(expectations: str, path: Optional[str], added: Additions) -> str:
    """Edits the JSON as text, which keeps its layout."""
    def move(diagnostic: re.Match[str]) -> str:
        fields = json.loads(diagnostic[0])
        if fields.get("path") != path:
            return diagnostic[0]
        shift = sum(len(more) for place, more in added.items() if place < fields["line"])
        return re.sub(r'"line": \d+', f'"line": {fields["line"] + shift}', diagnostic[0])

    return re.sub(r'\{[^{}]*"line": \d+[^{}]*\}', move, expectations)


class Case:
    def __init__(self, font: Path) -> None:
        self.font = font
        self.path = font.with_suffix(".json")
        self.text = self.path.read_text(encoding="utf-8")
        self.fields = json.loads(self.text)
        self.files = {path: lines_of(path) for path in files_of(font)}
        lines = [line for each in self.files.values() for line in each]
        if font.suffix == ".asm":
            lines = [line.partition(";")[0].strip() for line in lines]
        self.lines = Counter(zip(lines, lines[1:]))  # in pairs, so that their order counts
        self.is_old = any(re.match(r"SplineFontDB: [12]\.0", line) for line in lines)
        self.kind = (font.suffix, self.is_old)
        self.keywords = {match[0] for line in lines
                         if (match := re.match(r"[A-Z]\w+(?=:)|[A-Z][a-z]\w+$", line.strip()))}
        self.keywords |= {"a curve" for line in lines if re.search(r"\d c \d", line)}

    def save(self, text: str) -> None:
        self.text = text
        self.path.write_text(text, encoding="utf-8")


def complete_font(case: Case, writes: bool) -> bool:
    """Gives whether anything was missing."""
    was_incomplete = False
    for path, lines in case.files.items():
        added = additions_for(lines, not case.is_old, case.fields.get("omits", []))
        added = {place: more for place, more in added.items() if place < len(lines)}
        was_incomplete |= bool(added)
        if added and writes:
            path.write_bytes(with_additions(lines, added).encode(codec_of(path.read_bytes())))
            inner = path.relative_to(case.font).as_posix() if case.font.is_dir() else None
            case.save(move_lines(case.text, case.fields.get("rename", {}).get(inner, inner), added))
    return was_incomplete


def distance(invalid: Case, valid: Case) -> tuple[int, str]:
    """Above all, a twin must have every keyword for which a reader might refuse the font."""
    return (1000 * (invalid.kind != valid.kind)
            + 100 * len(invalid.keywords - valid.keywords)
            + 3 * len(valid.keywords - invalid.keywords)
            + 2 * (invalid.lines - valid.lines).total() + (valid.lines - invalid.lines).total(),
            valid.font.stem)


def name_twin(case: Case, valid: list[Case]) -> None:
    fit = [each for each in valid if case.fields["advisory"] or not each.fields["advisory"]]
    twin = min(distance(case, each) for each in fit)[1]
    case.save(case.text.replace('  "diagnostics"', f'  "twin": "{twin}",\n  "diagnostics"', 1))


def cases_in(folder: str) -> list[Case]:
    return [Case(path) for path in sorted((CORPUS / folder).iterdir()) if path.suffix != ".json"]


def complete(writes: bool) -> Iterator[str]:
    for case in cases_in("sfd/valid") + cases_in("sfd/invalid"):
        if complete_font(case, writes):
            yield f"{case.font.relative_to(CORPUS)} lacked lines that FontForge always writes"
    for kind in ("gtf", "fon", "sfd"):
        valid = cases_in(f"{kind}/valid")
        firm = {each.font.stem for each in valid if not each.fields["advisory"]}
        every = {each.font.stem for each in valid}
        for case in cases_in(f"{kind}/invalid"):
            if case.fields.get("twin") not in (every if case.fields["advisory"] else firm):
                if writes:
                    case.save(re.sub(r'  "twin": .*\n', "", case.text))
                    name_twin(case, valid)
                yield f"{case.font.relative_to(CORPUS)} lacked a twin"


def main() -> int:
    if sys.argv[1:] not in ([], ["--check"]):
        print(__doc__, file=sys.stderr)
        return 2
    writes = len(sys.argv) == 1
    findings = list(complete(writes))
    for finding in findings:
        print(finding)
    return 1 if findings and not writes else 0


if __name__ == "__main__":
    sys.exit(main())
