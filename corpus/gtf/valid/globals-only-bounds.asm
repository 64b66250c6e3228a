; The globals have bounds but no em size.
gtf 1
    header directory globals

globals:
    mins 0 0 ; gtf-em-missing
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
