"""Has the real tools show each rule's harm on its cases, and on none of their valid neighbours.

Usage: run.py GTFCHECK [WORD]

With a word, only the rules whose ids contain it are tried. Prints TAP lines.

The FontForge that is tried is the one whose Python runs this. If that is not the system's, the
environment's FONTFORGE names its program. RELEASE names its release, as --fontforge does, where its
own version does not: a build with later commits gives the version of the last release.
"""

import importlib
import json
import os
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import fontforge

from probe import PROBES, Probe
from trial import Trial, run_tool

HERE = Path(__file__).resolve().parent
TOP = HERE.parents[2]
RELEASE = os.environ.get("RELEASE") or fontforge.version()

Rule = dict[str, Any]

# Beside the build and portability groups, the rules of this file rest on a harm that must be shown.
LOADING_RULES = TOP / "validator/core/rules/sfd_loading.def"


def find_case(name: str) -> Path:
    fonts = [path for path in TOP.glob(f"corpus/sfd/*/{name}.*") if path.suffix != ".json"]
    if len(fonts) != 1:
        raise LookupError(f"the corpus has {len(fonts)} fonts named {name}")
    return fonts[0]


def fault_of_case(probe: Probe, name: str, is_affected: bool, scratch: Path) -> str:
    is_harmed = name in probe.harmed
    font = find_case(name)
    expected = json.loads(font.with_suffix(".json").read_text())["diagnostics"]
    if any(found["rule"] == probe.rule for found in expected) != is_harmed:
        return "does not break the rule" if is_harmed else "breaks the rule"
    if bool(probe.shows_harm(Trial(font, scratch))) == (is_harmed and is_affected):
        return ""
    if not is_harmed:
        return "shows the harm too"
    return "shows no harm" if is_affected else f"harms {RELEASE}, which it should not"


def harms_release(probe: Probe, rule: Rule) -> bool:
    return RELEASE in rule.get("harms", [RELEASE]) and RELEASE not in probe.harmless_in


def faults_of_probe(probe: Probe, rule: Rule, scratch: Path) -> list[str]:
    faults = [] if probe.harmed and probe.spared else ["it needs a case and a neighbour"]
    for name in probe.harmed + probe.spared:
        try:
            fault = fault_of_case(probe, name, harms_release(probe, rule), scratch)
        except Exception as error:
            fault = f"could not be tried: {error!r}"
        if fault:
            faults.append(f"{name} {fault}")
    return faults


def rules_that_need_probes(rules: dict[str, Rule]) -> list[str]:
    """A note claims no harm."""
    text = LOADING_RULES.read_text() if LOADING_RULES.exists() else ""
    loading = set(re.findall(r'^RULE\(\w+,\s*"([^"]+)"', text, re.MULTILINE))
    return [
        rule["id"]
        for rule in rules.values()
        if rule["severity"] != "note" and (rule["group"] != "format" or rule["id"] in loading)
    ]


def title_of(probe: Probe, rule: Rule) -> str:
    harm = probe.shows_harm.__name__.replace("_", " ")
    return f"{probe.rule}: {harm}" + ("" if harms_release(probe, rule) else f" (not in {RELEASE})")


def report(name: str, faults: list[str]) -> bool:
    print(f"{'not ok' if faults else 'ok'} - {name}")
    for fault in faults:
        print(f"# {fault}")
    sys.stdout.flush()
    return not faults


def main(gtfcheck: str, word: str = "") -> int:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    for module in sorted(HERE.glob("probes_*.py")):
        importlib.import_module(module.stem)

    listing = json.loads(subprocess.check_output([gtfcheck, "rules", "--json"]))["rules"]
    rules = {rule["id"]: rule for rule in listing}
    known = run_tool(gtfcheck, "--no-config", "--fontforge", RELEASE, find_case("minimal"))
    if known.returncode != 0:
        sys.exit(f"{known.stderr}Set RELEASE to the one that this FontForge is nearest to.")
    print(f"# FontForge {RELEASE}")

    with tempfile.TemporaryDirectory() as scratch:
        results = [
            report(
                title_of(probe, rules[probe.rule]),
                faults_of_probe(probe, rules[probe.rule], Path(scratch)),
            )
            for probe in PROBES
            if word in probe.rule
        ]
    probed = {probe.rule for probe in PROBES}
    lacking = [rule for rule in rules_that_need_probes(rules) if rule not in probed]
    results.append(
        report("every rule has a probe", [f"{rule} has none" for rule in lacking if word in rule])
    )
    print(f"{sum(results)} passed, {len(results) - sum(results)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
