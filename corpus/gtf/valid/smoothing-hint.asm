; Bit 25 is set on every vertex, and changes no geometry.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0 smooth
    point 500 700 smooth
    end 900 0 smooth
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
