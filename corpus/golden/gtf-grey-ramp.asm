gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 0 0
    point 2040 64
    end   2040 0
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
