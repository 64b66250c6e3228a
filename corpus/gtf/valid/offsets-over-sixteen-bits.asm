; Glyph, page and directory lie beyond word 65,535, so offsets need all their bits.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop
    zeros 65536

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

b:
    size 800 600
    start 100 0
    point 100 600
    point 700 600
    end 700 0
    stop

    null
page:
    entry 0x41 a
    entry 0x42 b
    null

directory:
    raw
    slot 0 page
