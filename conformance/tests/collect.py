"""Does what an export's collect.sh does, for mistakes.py, without a process for each test.

Usage: collect.py MISTAKE EXPORT
"""
import contextlib
import io
import os
import sys
from pathlib import Path

import mistakes

adapter = mistakes.load(sys.argv[1])
os.chdir(sys.argv[2])
for line in Path("calls.txt").read_text().splitlines():
    result, *call = line.split()
    with contextlib.redirect_stderr(io.StringIO()) as errors:
        try:
            status, output = adapter.answer(*call)
        except Exception as error:
            print(repr(error), file=errors)
            status, output = adapter.CRASHED, b""
    Path(result + ".status").write_text(str(status))
    Path(result + ".out").write_bytes(output)
    Path(result + ".err").write_text(errors.getvalue())
