; A run of controls wraps around the ends of the contour.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 900 800 curve
    point 900 0
    point 100 0
    end 100 800 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
