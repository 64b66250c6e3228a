; A point is one unit above the maxs.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 100 0
    maxs 900 699
    start 100 0
    point 500 700 ; gtf-outside-glyph
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
