; The globals come last, and have no terminator.
gtf 1
    header directory globals

directory:
    raw
    slot 0 page

page:
    raw
    slot 'A' a

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

globals:
    em 1024 1024 ; gtf-truncated
