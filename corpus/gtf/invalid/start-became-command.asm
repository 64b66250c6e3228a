; A second contour's Start has become command 4; the rest of the contour is not a further fault.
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
    size 400 100 ; gtf-command-late
    point 600 100
    end 500 300
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
