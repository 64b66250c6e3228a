gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 40 20
    point 230 700
    end   440 20
    start 940 20
    point 730 700
    end   540 20
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
