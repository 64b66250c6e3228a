; The indexes 4 to 7 make table entries look like the start of a glyph.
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
    start 100 0
    point 100 600
    point 700 600
    end 700 0
    stop

c:
    size 600 500
    start 50 0
    point 50 500
    end 550 250
    stop

    null
page:
    entry 4 a
    entry 5 b
    entry 6 c
    entry 7 a
    null

directory:
    raw
    slot 0 page
