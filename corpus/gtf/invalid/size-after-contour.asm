; The size follows the last contour.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    start 100 0
    point 500 700
    end 900 0
    size 1000 700 ; gtf-command-late
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
