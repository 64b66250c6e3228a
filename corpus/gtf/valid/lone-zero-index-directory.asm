; A compacted directory has only page 0, as in any Latin-1 font.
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
    entry 0 page
    null
