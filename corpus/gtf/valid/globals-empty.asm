; The globals are only a terminator, so the em is taken as 1024.
gtf 1
    header directory globals

globals:
    stop ; gtf-em-missing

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
