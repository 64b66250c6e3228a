gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 80 760 curve
    point 500 780
    point 880 400
    point 500 10
    end   120 30 curve
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
