; The em is 2047 by 2047, the most there can be.
gtf 1
    header directory globals

globals:
    em 2047 2047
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
