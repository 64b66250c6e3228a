; A compacted page has one entry, of index 0; only the NULL after it shows that it is compacted.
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
    entry 0 a
    null

directory:
    raw
    slot 0 page
