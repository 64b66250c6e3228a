; A directory entry holds the offset of a glyph.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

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

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
    slot 1 a ; gtf-not-a-table
