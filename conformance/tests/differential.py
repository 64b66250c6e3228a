"""Holds gtfcheck's verdict on mutated fonts to that of the Python reader, which shares no code.

Usage: differential.py GTFCHECK FORMAT COUNT SEEDS FOLDER
SEEDS is a folder of fonts to start from. The mutants are written to FOLDER, and stay there.
"""
import binascii
import json
import random
import re
import struct
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "adapters" / "python"))
from adapter import READERS  # noqa: E402
from common import Invalid  # noqa: E402


def mutate_gtf(chance, font):
    words = list(struct.unpack_from(f"<{len(font) // 4}I", font))
    used = [at for at, word in enumerate(words) if word] or [0]
    for _ in range(chance.choice([1, 1, 1, 2, 3]) if words else 0):
        at = (chance.choice(used) + chance.choice([0, 0, 0, -1, 1])) % len(words)
        word = words[at]
        words[at] = 0xFFFFFFFF & chance.choice([
            0,
            word ^ 1 << chance.randrange(32),
            word ^ 1 << chance.randrange(24, 32),
            word + chance.choice([-2, -1, 1, 2]),
            word & 0xFF000000 | chance.randrange(len(words) + 1),
            word & 0xFF000000,
            word & 0x00FFFFFF,
            words[chance.choice(used)],
        ])
    return struct.pack(f"<{len(words)}I", *words)


def mutate_fon(chance, font):
    """Mostly with the checksums made right again, or nothing else would decide a verdict."""
    font = bytearray(font)
    starts = [found.start() for found in re.finditer(b"FON\xe3|FN1\xc5", font)]
    for _ in range(chance.choice([1, 1, 2, 3])):
        at = chance.choice([0, *starts]) + chance.choice([
            chance.randrange(6, 16), chance.randrange(62), 62 + chance.randrange(24),
            chance.randrange(len(font))])
        at %= len(font)
        font[at] = 0xFF & chance.choice([
            0, font[at] ^ 1 << chance.randrange(8), font[at] + chance.choice([-2, -1, 1, 2])])
    for start in starts:
        if start + 10 <= len(font) and chance.randrange(8):
            end = start + 10 + struct.unpack_from("<H", font, start + 8)[0]
            struct.pack_into("<H", font, start + 6, binascii.crc_hqx(font[start + 62:end], 0))
    return bytes(font)


def python_accepts(reader, font):
    try:
        reader.decode(font)
    except Invalid:
        return False
    return True


def main(gtfcheck, kind, count, seeds, folder):
    chance = random.Random(kind)
    mutate = {"gtf": mutate_gtf, "fon": mutate_fon}[kind]
    fonts = [path.read_bytes() for path in sorted(Path(seeds).rglob("*")) if path.is_file()]
    expected = {}
    for number in range(int(count)):
        font = mutate(chance, fonts[number % len(fonts)])
        if chance.randrange(12) == 0:
            font = font[:-chance.randint(1, 12)]
        path = Path(folder, f"{number}.{kind}")
        path.write_bytes(font)
        expected[str(path)] = python_accepts(READERS[kind], font)

    run = subprocess.run([gtfcheck, "--format", "json", "--as", kind, folder],
                         stdout=subprocess.PIPE, check=False)
    found = {font["path"]: font["valid"] for font in json.loads(run.stdout)["files"]}
    differing = [path for path, valid in expected.items() if found[path] != valid]
    for path in differing:
        print(f"{path}: only the Python reader {'accepts' if expected[path] else 'rejects'} it")
    valid = sum(expected.values())
    print(f"{count} mutants, {valid} valid, {len(differing)} verdicts differ")
    # Agreement shows little unless both verdicts are common.
    return 1 if differing or not 0.1 < valid / int(count) < 0.9 else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
