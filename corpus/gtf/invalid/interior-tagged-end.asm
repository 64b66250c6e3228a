; The second vertex of a contour is tagged End, which strands the rest.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    end 100 600
    point 700 600 ; gtf-contour-start
    end 700 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
