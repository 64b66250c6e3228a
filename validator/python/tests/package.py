"""The installed package, held to the command that came with it.

Usage: package.py FOLDER...    Every font in the folders is loaded. The first is the corpus.
"""

import gc
import json
import os
import pickle
import random
import shutil
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import gtfcheck

FOLDERS = [Path(folder) for folder in sys.argv[1:]]
CORPUS = FOLDERS[0]
DEMO = CORPUS / "demo/demo.sfd"
COMMAND = Path(sys.executable).with_name("gtfcheck")
# One in so many of the fonts is tried.
STEP = int(os.environ.get("PYTHON_FONT_STEP", "3"))


def command(*words):
    return subprocess.run([COMMAND, *words], capture_output=True, check=False)


class Package(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, name, data):
        (self.folder / name).write_bytes(data)
        return self.folder / name

    def assemble(self, source):
        font = self.folder / f"{source.stem}.{source.parts[-3]}"
        self.assertEqual(command("asm", source, "-o", font).returncode, 0)
        return font

    def demo_with(self, old, new):
        self.assertIn(old, DEMO.read_bytes())
        return self.write("changed.sfd", DEMO.read_bytes().replace(old, new, 1))

    def broken_font(self):
        return self.demo_with(b"EndChar\n", b"Refer: 99 -1 N 1 0 0 1 0 0 2\nEndChar\n")

    def fonts(self):
        for pattern in ("*.sfd", "*.sfdir", "*.gtf", "*.fon"):
            yield from sorted(font for top in FOLDERS for font in top.rglob(pattern))[::STEP]
        yield from map(self.assemble, sorted(CORPUS.glob("[fg]*/*valid/*.asm"))[::STEP])

    def assert_loads_as_dumped(self, font, *options, **keywords):
        dumped = command("dump", "--all", *options, font)
        if dumped.returncode != 0:
            self.assertRaises(gtfcheck.Error, gtfcheck.load, font, **keywords)
            return False
        # As text, so that 1, 1.0 and True differ, and so do orders of fields.
        loaded = json.dumps(gtfcheck.load(font, **keywords))
        self.assertTrue(loaded == json.dumps(json.loads(dumped.stdout)), f"{font} differs")
        return True

    def test_agrees_with_the_command(self):
        kinds = set()
        for font in self.fonts():
            with self.subTest(font=font):
                report = json.loads(command("--json", "--max-repeats", "0", font).stdout)
                self.assertEqual(
                    [(d.rule, d.severity, d.message, d.offset) for d in gtfcheck.check(font)],
                    [
                        (d["rule"], d["severity"], d["message"], d["offset"])
                        for d in report["files"][0]["diagnostics"]
                    ],
                )
                if self.assert_loads_as_dumped(font):
                    kinds.add(font.suffix)
                else:
                    self.assert_loads_as_dumped(font, "--force", force=True)
        self.assertEqual(kinds, {".sfd", ".sfdir", ".gtf", ".fon"})

    def test_odd_numbers_and_text(self):
        for number in (b"0.1", b"-12.5e-30", b"1e25", b"9.0071992547409931", b"-0.000001"):
            font = self.demo_with(b"Ascent:", b"ItalicAngle: " + number + b"\nAscent:")
            self.assertTrue(self.assert_loads_as_dumped(font, "--force", force=True))
        for text in ("é\U0001f600".encode(), b"\xff\x01\"\\", b"a\0b"):
            font = self.demo_with(b"FullName: ", b"FullName: " + text)
            self.assertTrue(self.assert_loads_as_dumped(font, "--force", force=True))

    def test_members_of_a_collection(self):
        font = self.assemble(CORPUS / "fon/valid/collection-of-two.asm")
        self.assertTrue(self.assert_loads_as_dumped(font, "--member=2", member=2))
        self.assertNotEqual(gtfcheck.load(font), gtfcheck.load(font, member=2))
        self.assertRaisesRegex(gtfcheck.Error, "members are 1 to 2", gtfcheck.load, font, member=3)

    def test_a_font_with_errors(self):
        font = self.broken_font()
        with self.assertRaisesRegex(gtfcheck.InvalidFontError, r"sfd:\d+:8: error: ") as caught:
            gtfcheck.load(font)
        copy = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual(copy.diagnostics, gtfcheck.check(font))
        self.assertIn("sfd-refer-target", str(copy))

    def test_a_fault_in_an_sfdir_names_its_file(self):
        fonts = CORPUS.glob("sfd/invalid/*.sfdir")
        paths = [Path(fault.path) for font in fonts for fault in gtfcheck.check(font)]
        self.assertTrue(all(path.parent.is_dir() for path in paths))
        self.assertIn(".glyph", {path.suffix for path in paths})

    def test_the_configuration_applies(self):
        font = self.broken_font()
        self.assertIn("glyphs", gtfcheck.load(font, ignore="sfd-refer-target"))
        self.write(".gtfcheck.json", b'{"version": 1, "ignore": ["sfd-refer-target"]}')
        self.assertIn("glyphs", gtfcheck.load(font))
        self.assertRaises(gtfcheck.InvalidFontError, gtfcheck.load, font, use_config=False)
        self.write(".gtfcheck.json", b"{")
        self.assertRaisesRegex(gtfcheck.Error, r"\.gtfcheck\.json", gtfcheck.check, font)

    def test_bad_input(self):
        for call in (gtfcheck.check, gtfcheck.load):
            self.assertRaises(FileNotFoundError, call, self.folder / "none.sfd")
            self.assertRaises(TypeError, call, None)
            self.assertRaises(ValueError, call, "a\0b")
            self.assertRaises(ValueError, call, DEMO, ignore=["a\0b"])
            self.assertRaisesRegex(gtfcheck.Error, "not an .sfdir", call, self.folder)
            self.assertRaisesRegex(gtfcheck.Error, "no-such", call, DEMO, ignore=["no-such"])
            with self.assertRaises(gtfcheck.LimitError) as caught:
                call(DEMO, limits={"input-bytes": 10})
            self.assertEqual(caught.exception.limit, "input-bytes")
        for data in (b"", b"not a font"):
            font = self.write("unknown", data)
            self.assertRaises(gtfcheck.InvalidFontError, gtfcheck.load, font, force=True)

    def test_odd_names(self):
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        for name in ("-", "--force", os.fsdecode(b"\xff \xc3\xa9.sfd")):
            shutil.copy(DEMO, name)
            self.assertEqual(gtfcheck.load(os.fsencode(name)), gtfcheck.load(DEMO))
        with self.assertRaises(gtfcheck.Error) as caught:
            gtfcheck.load(self.write("\x1b[2J", b""))
        self.assertIn(r"\x1b[2J", str(caught.exception))

    def test_memory_may_run_out_anywhere(self):
        whole, refusals = gtfcheck.load(DEMO), 0
        for size in range(1024, 2**20, 4096):
            try:
                self.assertEqual(gtfcheck.load(DEMO, limits={"memory-bytes": size}), whole)
            except gtfcheck.LimitError:
                refusals += 1
        self.assertTrue(0 < refusals < 256 and gc.isenabled())

    def test_damage_raises_only_our_errors(self):
        chance, outcomes = random.Random(1), set()
        sources = [min(CORPUS.glob(f"{kind}/valid/*.asm")) for kind in ("gtf", "fon")]
        for source in [DEMO, *map(self.assemble, sources)] * 200:
            data = bytearray(source.read_bytes())
            at = chance.randrange(len(data))
            data[at:at + chance.choice([0, 1, 1, 50])] = chance.randbytes(chance.randrange(3))
            try:
                outcomes.add(type(gtfcheck.load(self.write("font", data), force=True)))
            except gtfcheck.Error as error:
                outcomes.add(type(error))
        self.assertLessEqual({dict, gtfcheck.InvalidFontError}, outcomes)

    def test_threads_share_nothing_and_leak_nothing(self):
        whole = gtfcheck.load(DEMO)
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(gtfcheck.load, [DEMO] * 40)), [whole] * 40)
        gc.collect()
        before = sys.getallocatedblocks()
        for _ in range(300):
            gtfcheck.load(DEMO)
        gc.collect()
        self.assertLess(sys.getallocatedblocks() - before, 200)

    def test_version(self):
        self.assertIn(gtfcheck.__version__, command("--version").stdout.decode().split())


unittest.main(argv=sys.argv[:1])
