; Bit 27 is set in the glyph with the highest code, on another page.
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

b:
    size 800 600
    start 0 0
    point 0 600
    end 700 0 mbz ; gtf-vertex-mbz
    stop

page:
    raw
    slot 'A' a

last:
    raw
    slot 0xFF b

directory:
    raw
    slot 0 page
    slot 0xFF last
