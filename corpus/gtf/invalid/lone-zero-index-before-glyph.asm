; A compacted page has one entry, of index 0, and a NULL of all zeros; read as raw, it takes in
; the glyph after it.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

directory:
    raw
    slot 0 page

    null
page:
    entry 0 a
    null 0 ; gtf-zero-start

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop
    zeros 256
