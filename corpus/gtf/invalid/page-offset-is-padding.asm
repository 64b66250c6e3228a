; A directory entry points at zero words just before a glyph.
gtf 1
    header directory globals

directory:
    raw
    slot 0 page
    slot 1 padding ; gtf-not-a-table

page:
    raw
    slot 'A' a

globals:
    em 1024 1024
    stop

padding:
    zeros 2

a:
    size 900 700
    start 100 0
    point 100 700
    point 300 700
    point 300 400
    point 600 400
    point 600 700
    point 800 700
    end 800 0
    stop
    zeros 256
