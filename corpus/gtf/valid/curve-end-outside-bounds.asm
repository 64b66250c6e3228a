; In the converter's marks a Curve vertex is on the curve, and must be in bounds.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 100 0
    maxs 899 1000
    start 100 0
    point 500 1000 offcurve ; gtf-offcurve-controls
    end 900 0 curve ; gtf-outside-glyph
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
