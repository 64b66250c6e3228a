; A vertex at (0, 0) has only its tag set, and is no terminator.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 0 0
    point 0 500
    point 500 500
    point 0 0
    point 500 -300
    end 0 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
