"""Times gtfcheck.load beside sfdLib, in one process. Usage: load_in_python.py FONT..."""

import gc
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import gtfcheck
from sfdLib.parser import SFDParser
from ufoLib2 import Font

ROUNDS = 5


def load_with_sfdlib(path: str) -> object:
    font = Font()
    SFDParser(path, font).parse()
    return font


def cpu_ms(load: Callable[[str], object], path: str) -> float:
    """The collector's first look at the new objects counts, and freeing them does not."""
    gc.collect()
    start = time.process_time()
    font = load(path)
    gc.collect(0)
    end = time.process_time()
    del font
    return (end - start) * 1000


def row(path: str) -> str:
    our_times, their_times = [], []
    for _ in range(ROUNDS):
        try:
            our_times.append(cpu_ms(gtfcheck.load, path))
        except gtfcheck.Error:
            return "refuses | |"
        try:
            their_times.append(cpu_ms(load_with_sfdlib, path))
        except Exception:
            return f"{our_times[0]:.0f} ms | fails |"
    ours, theirs = statistics.median(our_times), statistics.median(their_times)
    return f"{ours:.0f} ms | {theirs:.0f} ms | {theirs / ours:.1f}"


if __name__ == "__main__":
    print("| Loading in Python | Size | gtfcheck | sfdLib | Times as fast |\n|---|--:|--:|--:|--:|")
    for font in map(Path, sys.argv[1:]):
        print(f"| {font.name} | {font.stat().st_size / 1e6:.1f} MB | {row(str(font))} |")
