; The em is 1 by 1, the least there can be.
gtf 1
    header directory globals

globals:
    em 1 1
    stop

a:
    size 1 1
    start 0 0
    point 0 1
    end 1 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
