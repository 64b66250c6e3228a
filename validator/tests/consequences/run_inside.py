"""Starts run.py from "fontforge -script", whose Python may lack fontTools."""

import runpy
import sys
from pathlib import Path

HERE = Path(sys.argv[0]).resolve().parent

sys.dont_write_bytecode = True
sys.path = [str(HERE), *sys.path, "/usr/lib/python3/dist-packages"]
runpy.run_path(str(HERE / "run.py"), run_name="__main__")
