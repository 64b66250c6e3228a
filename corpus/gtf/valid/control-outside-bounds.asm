; The bounds fit the curve, and its control lies outside them.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 100 0
    maxs 900 500
    start 100 0
    point 500 1000 curve
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
