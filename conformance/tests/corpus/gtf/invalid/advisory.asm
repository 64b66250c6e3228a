gtf 1
    header directory globals
globals:
    em 1000 1000
    stop
triangle:
    size 800 700
    start 50 0
    point 400 700
    end 750 0
    stop 1
    null
page:
    entry 0x41 triangle
    null
    null
directory:
    entry 0x00 page
    null
