; The second of three compacted entries is a word of zeros.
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

    null 2
page:
    entry 'A' a
    word 0
    entry 'C' a
    null

directory:
    raw
    slot 0 page
