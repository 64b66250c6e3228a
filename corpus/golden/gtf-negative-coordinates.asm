gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start -330 -270
    point -90 410
    end   250 -50
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
