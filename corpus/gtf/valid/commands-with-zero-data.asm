; Commands whose data is zero are not terminators.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 0 0
    nop
    origin 0 0
    mins 0 0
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
