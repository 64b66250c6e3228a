gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    origin 250 300
    start 290 330
    point 600 990
    end   1060 450
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
