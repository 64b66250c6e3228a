gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 100 420
    point 100 800
    point 480 800
    end   480 420
    start 860 420
    point 860 800
    point 480 800
    end   480 420
    start 100 20
    point 860 340
    point 860 20
    end   100 340
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
