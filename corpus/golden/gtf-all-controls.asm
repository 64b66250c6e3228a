gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 60 20 curve
    point 60 800 curve
    point 880 800 curve
    end   880 20 curve
    start 290 230 curve
    point 700 330 curve
    end   400 640 curve
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
