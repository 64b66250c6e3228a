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
    start 860 150
    point 400 790
    end   90 30
    start 700 600
    point 700 800
    point 900 800
    end   900 600
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
