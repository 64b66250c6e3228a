"""Holds strokes and Type 3 layers to Cairo's drawing of the PostScript that FontForge generates.

Usage: compare_with_cairo.py GTFCHECK FOLDER LEVELS GLYPHS FONT...

Draws up to GLYPHS glyphs of each font, and fails if a pixel is more than LEVELS of 255 apart.
A font named random:KIND, where KIND is "stroked" or "type3", is made here from a fixed seed.
"""

import collections
import math
import random
import re
import subprocess
import sys

import cairo

import pgm

SIZES = [8, 16, 27, 64]
CAIRO_SIZE = 2048  # it places and samples edges coarsely, so it must draw much larger
TOKEN = re.compile(r"[][{}]|[^][{}\s]+")
BOOKKEEPING = "{ } dup ne if pop index /CharProcs get exec setcachedevice setcharwidth".split()
JOINS = [cairo.LINE_JOIN_MITER, cairo.LINE_JOIN_ROUND, cairo.LINE_JOIN_BEVEL]
CAPS = [cairo.LINE_CAP_BUTT, cairo.LINE_CAP_ROUND, cairo.LINE_CAP_SQUARE]


def random_contour(rng):
    """Lines at any angle, and arcs that bend less tightly than any pen here: Cairo approximates
    what a pen does in a tighter bend, so test_stroke.c holds that to the definition."""
    start = x, y = rng.randrange(200, 800), rng.randrange(0, 600)
    lines = [f"{x} {y} m 1"]
    for _ in range(rng.randrange(1, 5)):
        angle, length = rng.uniform(0, math.tau), rng.uniform(20, 400)
        bend, points = rng.uniform(-0.5, 0.5), []
        for _ in range(3 if length > 250 else 1):
            step = length / 3 if length > 250 else length
            x, y = round(x + step * math.cos(angle), 1), round(y + step * math.sin(angle), 1)
            points += [x, y]
            angle += bend
        lines.append(" " + " ".join(map(str, points)) + (" c 1" if len(points) > 2 else " l 1"))
    if rng.random() < 0.4:
        lines.append(f" {start[0]} {start[1]} l 1")
    return lines


def random_paint(rng, layer):
    fills, strokes = rng.choice([(0, 1), (0, 1), (1, 0), (1, 1)])
    fill, stroke = (rng.choice(["fffffffe", "000000", "000000", "ffffff"]) for _ in "fs")
    pen = rng.choice(["1 0 0 1"] * 3 + ["1 0 0 -1", "0.8 0.2 -0.1 0.6"])
    # Cairo judges a miter's length after the matrix, and PostScript before it.
    join = rng.choice(["round", "bevel"] + ["miter"] * pen.startswith("1"))
    dashes = " ".join(str(rng.randrange(30, 200)) for _ in range(rng.choice([0, 0, 1, 2, 3])))
    return (
        f"Layer: {layer}  {fills} {strokes} {rng.randrange(2)}  #{fill} 1  #{stroke} 1 "
        f"{rng.randrange(5, 120)} {join} "
        f"{rng.choice(['butt', 'round', 'square'])} [{pen}] [{dashes}]"
    )


def random_font(kind, count):
    rng = random.Random(1)
    is_type3 = kind == "type3"
    lines = ["SplineFontDB: 3.0", "FontName: Random", "Ascent: 800", "Descent: 200"]
    lines += ["LayerCount: 2", 'Layer: 0 0 "Back" 1', 'Layer: 1 0 "Fore" 0']
    lines += ["MultiLayer: 1"] if is_type3 else ["StrokedFont: 1", "StrokeWidth: 70.5"]
    lines += ["Encoding: Custom", f"BeginChars: {count} {count}"]
    for i in range(count):
        layers = rng.randrange(1, 4) if is_type3 else 1
        lines += [f"StartChar: g{i}", f"Encoding: {i} -1 {i}", "Width: 1000", "Flags: W"]
        lines.append(f"LayerCount: {layers + 1}")
        for layer in range(1, layers + 1):
            lines += [random_paint(rng, layer) if is_type3 else "Fore", "SplineSet"]
            for _ in range(rng.randrange(1, 3)):
                lines += random_contour(rng)
            lines.append("EndSplineSet")
            if i >= 4 and rng.random() < 0.2:
                matrix = rng.choice(["1 0 0 1 50 -30", "-1 0 0 1 900 0", "1.2 0.3 -0.3 1.2 0 0"])
                lines.append(f"Refer: {rng.randrange(4)} -1 N {matrix} 2")
        lines.append("EndChar")
    return "\n".join(lines + ["EndChars", "EndSplineFont", ""])


class Type3Font:
    """Runs the few PostScript operators that FontForge writes in a glyph."""

    def __init__(self, path):
        with open(path, encoding="latin-1") as file:
            text = file.read()
        self.scale = float(re.search(r"/FontMatrix \[(\S+)", text)[1])
        self.ending = re.search(r"exec pop pop (.*?)} bind def", text)[1]
        text = text.replace("pop -1", "")  # it only tells a glyph that another refers to it
        self.glyphs = dict(re.findall(r"(?ms)^  /(\S+) \{(.*?)} bind def", text))

    def run(self, pen, program):
        stack, paths = [], []

        def gsave():
            pen.save()
            paths.append(pen.copy_path())

        def grestore():
            pen.restore()
            pen.new_path()
            pen.append_path(paths.pop())

        def set_colour(*channels):
            pen.set_operator(cairo.OPERATOR_CLEAR if min(channels) == 1 else cairo.OPERATOR_OVER)

        operators = {
            "moveto": pen.move_to,
            "lineto": pen.line_to,
            "curveto": pen.curve_to,
            "closepath": pen.close_path,
            "gsave": gsave,
            "grestore": grestore,
            "fill": pen.fill,
            "stroke": pen.stroke,
            "setgray": set_colour,
            "setrgbcolor": set_colour,
            "setlinewidth": pen.set_line_width,
            "setlinejoin": lambda n: pen.set_line_join(JOINS[int(n)]),
            "setlinecap": lambda n: pen.set_line_cap(CAPS[int(n)]),
            "setdash": lambda *numbers: pen.set_dash(numbers[:-1]),
            "concat": lambda *numbers: pen.transform(cairo.Matrix(*numbers)),
            "translate": pen.translate,
        }
        for token in TOKEN.findall(program):
            if re.match(r"-?\d", token):
                stack.append(float(token))
            elif token[0] == "/" and token != "/CharProcs":
                self.run(pen, self.glyphs[token[1:]])
            elif token in operators:
                operators[token](*stack)
                stack = []
            elif token not in "[]":
                assert token in BOOKKEEPING, token
                stack = []

    def draw(self, name, scale, surface):
        pen = cairo.Context(surface)
        pen.set_tolerance(0.005)
        pen.set_line_width(1)
        pen.scale(scale, -scale)
        self.run(pen, self.glyphs[name] + " " + self.ending)
        surface.flush()

    def ink(self, name, size):
        """As pgm.ink gives it: each pixel is the mean of a square of Cairo's."""
        side = CAIRO_SIZE // size
        scale = side * size * self.scale
        trial = cairo.RecordingSurface(cairo.CONTENT_ALPHA, None)
        self.draw(name, scale, trial)
        x, y, width, height = map(int, trial.ink_extents())
        left, top, columns, rows = x // side, -(y // side), width // side + 2, height // side + 2
        surface = cairo.ImageSurface(cairo.FORMAT_A8, columns * side, rows * side)
        surface.set_device_offset(-left * side, top * side)
        self.draw(name, scale, surface)

        data, stride = bytes(surface.get_data()), surface.get_stride()
        totals = collections.Counter()
        for row in range(rows * side):
            for column in range(columns):
                start = row * stride + column * side
                run = data[start:start + side]
                if run.count(0) < side:
                    totals[left + column, top - row // side] += sum(run)
        return {place: total / side**2 for place, total in totals.items()}


def compare(gtfcheck, folder, path, count):
    """For each image with ink, its worst difference and where that is."""
    generated = f"{folder}/font.pt3"
    subprocess.run(
        ["timeout", "300", "fontforge", "-quiet", "-lang=ff", "-c", "Open($1); Generate($2)"]
        + [path, generated],
        check=True,
        stderr=subprocess.DEVNULL,
    )
    font = Type3Font(generated)
    names = [name for name in font.glyphs if name != ".notdef"]
    names = names[:: math.ceil(len(names) / count)]
    results = []
    for i, name in enumerate(names):
        size = SIZES[(i + len(SIZES) - 2) % len(SIZES)]
        ours = pgm.ink(gtfcheck, path, "--glyph", name, "--size", str(size))
        theirs = font.ink(name, size)
        errors = [(abs(ours.get(at, 0) - theirs.get(at, 0)), at) for at in {*ours, *theirs}]
        if errors:
            results.append((max(errors)[0], f"{name} at {size} px, {max(errors)[1]}"))
    return results


def main(gtfcheck, folder, levels, count, *fonts):
    passes = True
    for font in fonts:
        path = font
        if font.startswith("random:"):
            path = f"{folder}/random.sfd"
            with open(path, "w", encoding="ascii") as file:
                file.write(random_font(font.split(":")[1], int(count)))
        results = compare(gtfcheck, folder, path, int(count))
        near = [error for error, _ in results if error <= float(levels)]
        print(f"{font}: {len(near)} of {len(results)} images within {max(near, default=0):.2f}")
        for error, image in results:
            if error > float(levels):
                print(f"  {error:.2f} in {image}")
        passes &= 0 < len(near) == len(results)
    return 0 if passes else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
