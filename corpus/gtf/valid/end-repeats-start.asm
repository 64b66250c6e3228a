; The End vertex is at the same place as the Start, and is still a point of the contour.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    point 900 0
    end 100 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
