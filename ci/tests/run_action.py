"""Takes the steps of a composite action as a GitHub runner does, with a folder for its cache.

Usage: run_action.py CACHE ACTION-FOLDER [INPUT=VALUE]...
"""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import yaml

cache, folder, *words = sys.argv[1:]
action = yaml.safe_load(Path(folder, "action.yml").read_text())
temp = os.environ["RUNNER_TEMP"]
context = {f"inputs.{name}": about["default"] for name, about in action["inputs"].items()}
for name, value in (word.split("=", 1) for word in words):
    assert f"inputs.{name}" in context
    context[f"inputs.{name}"] = value
context["runner.temp"] = temp
paths, outputs = Path(temp, "paths"), Path(temp, "outputs")
paths.touch()


def expand(values):
    return {name: re.sub(r"\${{ (\S+) }}", lambda found: context[found[1]], value)
            for name, value in values.items()}


def use_cache(step):
    given = expand(step["with"])
    entry = Path(cache, given["key"])
    if step["uses"].startswith("actions/cache/save@"):
        shutil.copytree(given["path"], entry)
        return {}
    assert step["uses"].startswith("actions/cache/restore@")
    if entry.exists():
        shutil.copytree(entry, given["path"])
    return {"cache-hit": "true" if entry.exists() else ""}


def run(step):
    outputs.write_text("")
    env = os.environ | expand(step.get("env", {})) | {
        "GITHUB_ACTION_PATH": folder, "GITHUB_PATH": str(paths), "GITHUB_OUTPUT": str(outputs),
        "PATH": ":".join([*paths.read_text().splitlines(), os.environ["PATH"]])}
    status = subprocess.call([step["shell"], "-eo", "pipefail", "-c", step["run"]], env=env)
    if status:
        sys.exit(status)
    return dict(line.split("=", 1) for line in outputs.read_text().splitlines())


for step in action["runs"]["steps"]:
    if "if" in step:
        name, unwanted = re.fullmatch(r"(\S+) != '(.*)'", step["if"]).groups()
        if context[name] == unwanted:
            continue
    for name, value in (use_cache if "uses" in step else run)(step).items():
        context[f"steps.{step['id']}.outputs.{name}"] = value
