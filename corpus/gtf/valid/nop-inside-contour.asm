; Command 1, with coordinates as its data, stands between vertices and adds no point.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    nop 0x1F4064
    point 500 700
    nop
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
