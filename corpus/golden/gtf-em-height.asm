gtf 1
    header directory globals

globals:
    em 1500 700
    stop

A:
    size 1000 1000
    start 60 20
    point 280 560
    end   600 110
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
