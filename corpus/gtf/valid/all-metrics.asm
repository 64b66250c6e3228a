; Size, origin, mins and maxs all come before the first contour.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    origin 0 0
    mins 100 0
    maxs 900 700
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
