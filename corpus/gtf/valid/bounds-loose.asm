; The bounds are the whole plane.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins -2048 -2048
    maxs 2047 2047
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
