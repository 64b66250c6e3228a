gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 100 30
    point 100 770
    point 610 770
    end   330 30
    start 330 30
    point 610 770
    point 850 770
    end   850 30
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
