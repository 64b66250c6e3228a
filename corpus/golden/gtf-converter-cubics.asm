gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 80 20 curve
    point 20 900 offcurve
    point 760 1000 offcurve
    point 900 300 curve
    point 640 520 offcurve
    end   420 -140 offcurve
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
