; A glyph's only vertex is a Start.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    stop ; gtf-contour-end

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
