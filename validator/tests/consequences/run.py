"""Has the real tools show each rule's harm on its cases, and on none of their valid neighbours.

Usage: run.py GTFCHECK [WORD]

With a word, only the rules whose ids contain it are tried. Prints TAP lines.
"""

import importlib
import json
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from probe import PROBES, Probe
from trial import Trial

HERE = Path(__file__).resolve().parent
TOP = HERE.parents[2]

# Beside the build group, the rules of this file rest on a harm that must be shown.
LOADING_RULES = TOP / "validator/core/rules/sfd_loading.def"


def find_case(name: str) -> Path:
    fonts = [path for path in TOP.glob(f"corpus/sfd/*/{name}.*") if path.suffix != ".json"]
    if len(fonts) != 1:
        raise LookupError(f"the corpus has {len(fonts)} fonts named {name}")
    return fonts[0]


def fault_of_case(probe: Probe, name: str, is_harmed: bool, scratch: Path) -> str:
    font = find_case(name)
    expected = json.loads(font.with_suffix(".json").read_text())["diagnostics"]
    if any(found["rule"] == probe.rule for found in expected) != is_harmed:
        return "does not break the rule" if is_harmed else "breaks the rule"
    if bool(probe.shows_harm(Trial(font, scratch))) != is_harmed:
        return "shows no harm" if is_harmed else "shows the harm too"
    return ""


def faults_of_probe(probe: Probe, scratch: Path) -> list[str]:
    faults = [] if probe.harmed and probe.spared else ["it needs a case and a neighbour"]
    for name in probe.harmed + probe.spared:
        try:
            fault = fault_of_case(probe, name, name in probe.harmed, scratch)
        except Exception as error:
            fault = f"could not be tried: {error!r}"
        if fault:
            faults.append(f"{name} {fault}")
    return faults


def rules_that_need_probes(gtfcheck: str) -> list[str]:
    """A note claims no harm."""
    listing = json.loads(subprocess.check_output([gtfcheck, "rules", "--json"]))["rules"]
    text = LOADING_RULES.read_text() if LOADING_RULES.exists() else ""
    loading = set(re.findall(r'^RULE\(\w+,\s*"([^"]+)"', text, re.MULTILINE))
    return [
        rule["id"]
        for rule in listing
        if rule["severity"] != "note" and (rule.get("group") == "build" or rule["id"] in loading)
    ]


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

    with tempfile.TemporaryDirectory() as scratch:
        results = [
            report(
                f"{probe.rule}: {probe.shows_harm.__name__.replace('_', ' ')}",
                faults_of_probe(probe, Path(scratch)),
            )
            for probe in PROBES
            if word in probe.rule
        ]
    probed = {probe.rule for probe in PROBES}
    lacking = [rule for rule in rules_that_need_probes(gtfcheck) if rule not in probed]
    results.append(
        report("every rule has a probe", [f"{rule} has none" for rule in lacking if word in rule])
    )
    print(f"{sum(results)} passed, {len(results) - sum(results)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
