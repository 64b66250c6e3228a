; The globals have no terminator, and a leading NULL follows.
gtf 1
    header directory globals

globals:
    em 1024 1024

    null ; gtf-globals-unterminated
directory:
    entry 0 page
    entry 4 page
    null

page:
    raw
    slot 'A' a

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop
