; The globals have em size, mins and maxs.
gtf 1
    header directory globals

globals:
    em 1024 1024
    mins 0 -200
    maxs 1000 800
    stop

a:
    size 1000 700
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
