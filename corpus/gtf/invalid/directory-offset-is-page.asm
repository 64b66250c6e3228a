; The header leads to a page, whose entries lead to glyphs and not to tables.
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
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

    null
directory:
    entry 'A' a
    entry 'B' b
    null
