"""Converts fonts to every format, and fails if input and output differ in a way that was not named.

Usage: name_differences.py GTFCHECK FOLDER FONT...

Fonts of one format are compared by `gtfcheck diff`, and others by their dumps.
"""

import json
import re
import subprocess
import sys

TARGETS = [["gtf"], ["gtf", "--compacted"], ["fon"], ["fon", "--fast"]]

# What the report must say for each kind of difference. Any other is a field of a FON's header.
WORDS = {
    "kind": r"dropped: the \w+ kind",
    "collection_record": "dropped: the collection",
    "member_record": "dropped: the collection",
    "other member": "dropped: the collection",
    "bitmap": "changed: height",
    "name": "the font's name",
    "glyph names": "glyph names",
    "codes": "code page 850",
    "line": r"the ascent and descent|drawn at \d+ px",
    "em": r"scaled from|traced from|drawn at \d+ px",
    "properties": "dropped: (the header's other|any logical heights)",
    "references": "dropped: references",
    "bitmaps": r"px strike|drawn at \d+ px",
    "advances": "scaled from|traced from|in advances|widened",
    "contours": "dropped: (outlines|fractions|references|strokes|Type 3)|scaled from|traced from|"
    "cubic curves|lost contours",
}


def run(*command):
    return subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)


def differences_in_one_format(gtfcheck, source, output):
    left_out, kinds = 0, set()
    for change in json.loads(run(gtfcheck, "diff", source, output, "--json").stdout)["changes"]:
        if change.get("member", 1) > 1:
            kinds.add("other member")
        elif change["part"] == "glyph" and change["kind"] == "removed":
            left_out += 1
        else:
            kinds.add(change.get("subject") or change["part"])
    return left_out, kinds


def differences_across_formats(old, new):
    kept = {glyph["code"]: glyph for glyph in new["glyphs"]}
    is_recoded = old["properties"].get("flags", 0) & 2
    scale = new["size"] / old["em"] if new["format"] == "fon" else 1
    found = {
        "name": old["name"] and old["name"] != new["name"],
        "codes": is_recoded,
        "em": old["em"] != new["em"],
        "line": (old["ascent"], old["descent"]) != (new["ascent"], new["descent"]),
        "properties": old["properties"],
    }
    kinds = {kind for kind, differs in found.items() if differs}
    for glyph in old["glyphs"]:
        other = kept.get(glyph["code"])
        if other is None or is_recoded:
            continue
        is_bitmap = new["format"] == "fon" and glyph.get("bitmaps")
        found = {
            "glyph names": glyph.get("name"),
            "references": glyph.get("references"),
            "bitmaps": glyph.get("bitmaps"),
            "advances": not is_bitmap and abs(glyph["advance"] * scale - other["advance"]) > 1e-9,
            "contours": glyph.get("contours", []) != other.get("contours", []),
        }
        kinds |= {kind for kind, differs in found.items() if differs}
    return sum(glyph["code"] not in kept for glyph in old["glyphs"] if not is_recoded), kinds


def unnamed_differences(gtfcheck, source, old, output, report):
    if output.endswith(old["format"]):
        left_out, kinds = differences_in_one_format(gtfcheck, source, output)
    else:
        new = json.loads(run(gtfcheck, "dump", output).stdout)
        new["size"] = int(re.search(r"drawn at (\d+)", report + "drawn at 0")[1])
        left_out, kinds = differences_across_formats(old, new)
    if left_out > sum(map(int, re.findall(r"(\d+) glyphs? left out", report))):
        yield f"{left_out} glyphs left out"
    yield from (k for k in kinds if not re.search(WORDS.get(k, f"changed: {k},"), report))


def main(gtfcheck, folder, *sources):
    converted = failures = 0
    for source in sources:
        old = json.loads(run(gtfcheck, "dump", source).stdout)
        for extension, *options in TARGETS:
            output = f"{folder}/converted.{extension}"
            result = run(gtfcheck, "convert", source, "-o", output, *options)
            if "cannot convert" in result.stderr or "over the limit" in result.stderr:
                continue
            assert result.returncode == 0, result.stderr
            converted += 1
            for kind in unnamed_differences(gtfcheck, source, old, output, result.stderr):
                print(f"{source} to {extension} {options}: not named: {kind}\n{result.stderr}")
                failures += 1
    print(f"{converted} conversions, {failures} differences not named")
    return 0 if converted > 0 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
