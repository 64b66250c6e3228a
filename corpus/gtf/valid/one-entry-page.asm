; A compacted page has one entry, so its leading NULL is all zeros.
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
    null

directory:
    raw
    slot 0 page
