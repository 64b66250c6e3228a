; A two-vertex contour with a control follows a sound one.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    start 100 800 ; gtf-contour-short
    end 900 900 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
