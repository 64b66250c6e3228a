"""Does what an export's collect.sh does, for FontForge's adapter, with a fork for each test.

Usage: fontforge -lang=py -script fontforge_collect.py EXPORT

Starting FontForge takes fifty times as long as a fork.
"""

import os
import signal
import sys
import traceback
from pathlib import Path

sys.path.insert(0, str(Path(sys.argv[0]).resolve().parents[1] / "adapters/fontforge"))
import adapter  # noqa: E402

SECONDS = 60
CPU_SECONDS = 4  # FontForge loops for ever on some advisory cases


def answer(result, call):
    os.dup2(os.open(result + ".err", os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
    signal.alarm(SECONDS)
    signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
    try:
        status, output = adapter.answer(*call)
        Path(result + ".out").write_bytes(output)
    except Exception:
        traceback.print_exc()
        status = adapter.CRASHED
    os._exit(status)


os.chdir(sys.argv[1])
for line in Path("calls.txt").read_text().splitlines():
    result, *call = line.split()
    Path(result + ".out").write_bytes(b"")
    child = os.fork()
    if child == 0:
        answer(result, call)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    Path(result + ".status").write_text(str(status if status >= 0 else 128 - status))
