; The End vertex is a control, so its curve wraps on to the Start.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 900 0
    point 100 0
    end 500 1000 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
