; Negative mins are below positive maxs, though not as unsigned numbers.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins -200 -150
    maxs 500 400
    start -200 -150
    point 100 400
    end 500 -150
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
