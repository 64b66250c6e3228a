gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 90 30
    point 400 790
    end   860 150
    start 90 30
    point 400 790
    end   860 150
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
