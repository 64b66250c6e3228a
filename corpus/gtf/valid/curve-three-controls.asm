; Three Curve vertices in a row are one B-spline.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 0 500 curve
    point 500 900 curve
    point 1000 500 curve
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
