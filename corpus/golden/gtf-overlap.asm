gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 100 290
    point 100 480
    point 900 480
    end   900 290
    start 420 30
    point 420 800
    point 610 800
    end   610 30
    start 160 90
    point 760 740
    point 860 650
    end   260 0
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
