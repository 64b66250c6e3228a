; An entry points at the End vertex of another glyph.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a
    slot 'B' a+3 ; gtf-offset-in-contour

directory:
    raw
    slot 0 page
