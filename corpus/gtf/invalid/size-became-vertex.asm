; The size has become an interior vertex; the bounds after it are not a further fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    point 1000 700 ; gtf-contour-start
    mins 100 0
    maxs 900 700
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
