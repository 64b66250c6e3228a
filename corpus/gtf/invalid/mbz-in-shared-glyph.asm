; A glyph with bit 27 set has four codes, and is one fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700 mbz ; gtf-vertex-mbz
    end 900 0
    stop

page:
    raw
    slot 'A' a
    slot 'a' a

directory:
    raw
    slot 0 page
    slot 1 page
