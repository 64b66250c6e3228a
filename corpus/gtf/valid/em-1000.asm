; The em is 1000, and scales the glyph.
gtf 1
    header directory globals

globals:
    em 1000 1000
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

directory:
    raw
    slot 0 page
