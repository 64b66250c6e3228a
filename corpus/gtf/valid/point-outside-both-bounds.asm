; A wild point is outside the glyph's bounds and the font's; that is one fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    mins 0 0
    maxs 1000 1000
    stop

a:
    size 1000 700
    mins 100 0
    maxs 900 700
    start 100 0
    point 500 2000 ; gtf-outside-glyph
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
