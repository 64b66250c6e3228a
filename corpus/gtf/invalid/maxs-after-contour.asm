; The maxs follow the last contour.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 100 0
    start 100 0
    point 500 700
    end 900 0
    maxs 900 700 ; gtf-command-late
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
