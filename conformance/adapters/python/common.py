"""What both readers use."""

Json = dict  # a font, glyph, contour or point, as in the protocol's model
Image = tuple[int, int, list[bytes]]  # left, top, and the rows from the top


class Invalid(Exception):
    """The font breaks a rule of its format."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Invalid(reason)
