; The last entry of a compacted page points past the end.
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

    null
page:
    entry 'A' a
    entry 'B' 0x10000 ; gtf-offset-bounds
    null

directory:
    raw
    slot 0 page
