gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 80 0
    point 60 700 curve
    point 420 820 curve
    point 520 260 curve
    point 940 640 curve
    end   900 0
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
