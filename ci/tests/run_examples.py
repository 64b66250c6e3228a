"""Runs a page's console examples, and compares what they print with what the page shows.

Usage: run_examples.py PAGE, from an empty folder. Lines of "..." stand for any output.
"""

import re
import subprocess
import sys

SEPARATOR = "--- next example ---"


def examples(page):
    for block in re.findall(r"^```console\n(.*?)^```$", page, flags=re.M | re.S):
        for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, shown = re.match(r"((?:.*\\\n)*.*)\n((?s:.*))", example).groups()
            yield command, shown


def matches(shown, printed):
    pattern = "".join(
        r"(?:.*\n)*?" if line == "..." else re.escape(line.rstrip()) + r" *\n"
        for line in shown.splitlines()
    )
    return re.fullmatch(pattern, printed) is not None


def main(path):
    with open(path, encoding="utf-8") as page:
        found = list(examples(page.read()))
    # One shell runs them all, so that "cd" and "$?" work as they do for a reader.
    script = "".join(
        f"{command}\nstatus=$?; echo '{SEPARATOR}'; (exit $status)\n" for command, _ in found
    )
    run = subprocess.run(
        ["bash", "-c", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False
    )
    outputs = run.stdout.decode("utf-8", "replace").split(SEPARATOR + "\n")
    wrong = [
        f"$ {command}\nthe page shows:\n{shown}but it printed:\n{printed}"
        for (command, shown), printed in zip(found, outputs)
        if not matches(shown, printed)
    ]
    print("\n".join(wrong), end="")
    return 0 if found and not wrong and len(outputs) == len(found) + 1 else 1


sys.exit(main(sys.argv[1]))
