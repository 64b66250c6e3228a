#!/bin/sh
# A gtfconform adapter for FontForge's SFD reader.
# FontForge ends with status 1 on some fonts that it cannot load, which counts as a rejection.
exec fontforge -quiet -lang=py -script "$(dirname "$0")/adapter.py" "$@"
