; A compacted directory has page 3 twice.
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

page:
    raw
    slot 'A' a

    null
directory:
    entry 3 page
    entry 3 page ; gtf-table-duplicate
    null
