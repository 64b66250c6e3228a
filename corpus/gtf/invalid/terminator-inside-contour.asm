; A zero word in the middle of a contour ends the glyph early.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 100 600
    stop ; gtf-contour-end
    point 700 600
    end 700 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
