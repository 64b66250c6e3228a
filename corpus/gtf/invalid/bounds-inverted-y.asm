; The Y of the mins is above that of the maxs, as signed numbers.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 100 1 ; gtf-bounds-inverted
    maxs 900 -1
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
