; Commands 4 to 7 may come in any order.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    maxs 900 700
    mins 100 0
    origin 0 0
    size 950 700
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
