; Every point lies on the edge of the bounds.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 100 0
    maxs 700 600
    start 100 0
    point 100 600
    point 700 600
    end 700 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
