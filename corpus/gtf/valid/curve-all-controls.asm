; Every vertex is a control.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0 curve
    point 100 800 curve
    point 900 800 curve
    end 900 0 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
