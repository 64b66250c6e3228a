; The Start vertex is a control, so its curve wraps back to the End.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 500 1000 curve
    point 900 0
    end 100 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
