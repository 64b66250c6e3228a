gtf 1
    header directory globals

globals:
    em 2047 2047
    stop

A:
    size 1000 1000
    start -2048 -2048
    point -2048 2047 curve
    point 2047 2047
    end   -1000 1000 curve
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
