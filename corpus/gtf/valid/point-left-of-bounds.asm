; A point is one unit left of the mins.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 101 0
    maxs 900 700
    start 100 0 ; gtf-outside-glyph
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
