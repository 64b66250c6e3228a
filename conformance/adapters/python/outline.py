"""A plain approximate rasterizer: 16 scanlines to a pixel, and 64 chords to a curve."""
import math

from common import Image

SCANLINES, CHORDS = 16, 64

Contour = list[tuple[complex, str]]  # each point, in pixels from the pen, and its type


def bezier(points: list[complex], t: float) -> complex:
    while len(points) > 1:
        points = [a + (b - a) * t for a, b in zip(points, points[1:])]
    return points[0]


def polygon(contour: Contour) -> list[complex]:
    explicit = []
    for (point, kind), (following, next_kind) in zip(contour, contour[1:] + contour[:1]):
        explicit.append((point, kind))
        if kind == next_kind == "quadratic":
            explicit.append(((point + following) / 2, "on"))
    first = [kind for _, kind in explicit].index("on")
    corners, segment = [], [explicit[first][0]]
    for point, kind in explicit[first + 1 :] + explicit[: first + 1]:
        segment.append(point)
        if kind == "on":
            steps = CHORDS if len(segment) > 2 else 1
            corners += [bezier(segment, step / steps) for step in range(steps)]
            segment = [point]
    return corners


def spans(edges: list[tuple[complex, complex]], y: float) -> list[tuple[float, float]]:
    """The parts of a scanline that are inside the outline."""
    crossings = sorted(
        (a.real + (b.real - a.real) * (y - a.imag) / (b.imag - a.imag), 1 if a.imag <= y else -1)
        for a, b in edges
        if (a.imag <= y) != (b.imag <= y)
    )
    inside, winding = [], 0
    for (x, direction), (next_x, _) in zip(crossings, crossings[1:]):
        winding += direction
        if winding != 0:
            inside.append((x, next_x))
    return inside


def draw(contours: list[Contour]) -> Image:
    polygons = [polygon(contour) for contour in contours]
    edges = [edge for each in polygons for edge in zip(each, each[1:] + each[:1])]
    if not edges:
        return 0, 0, []
    xs, ys = [a.real for a, _ in edges], [a.imag for a, _ in edges]
    left, top = math.floor(min(xs)) - 1, math.ceil(max(ys))
    rows = []
    for row_top in range(top, math.floor(min(ys)), -1):
        near = [(a, b) for a, b in edges
                if max(a.imag, b.imag) > row_top - 1 and min(a.imag, b.imag) < row_top]
        cover = [0.0] * (math.ceil(max(xs)) + 1 - left)
        for line in range(SCANLINES):
            for start, end in spans(near, row_top - (line + 0.5) / SCANLINES):
                for x in range(math.floor(start), math.ceil(end)):
                    cover[x - left] += (min(end, x + 1) - max(start, x)) / SCANLINES
        rows.append(bytes(round(255 * area) for area in cover))
    return left, top, rows
