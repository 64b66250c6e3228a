; A one-point contour is a lone End, as the original converter writes an anchor.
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
    end 500 800 ; gtf-contour-start
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
