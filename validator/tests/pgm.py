"""Has gtfcheck draw something, for the tests that compare it with other programs."""

import subprocess


def ink(gtfcheck, font, *options):
    """The pixels that are not blank, by their top left corners: from the pen, with Y up."""
    image = subprocess.run(
        [gtfcheck, "render", font, *options, "-o", "-"], check=True, stdout=subprocess.PIPE
    ).stdout
    _, place, size, _, pixels = image.split(b"\n", 4)
    left, top = map(int, place.split()[2::2])
    width = int(size.split()[0])
    return {(left + i % width, top - i // width): v for i, v in enumerate(pixels) if v}
