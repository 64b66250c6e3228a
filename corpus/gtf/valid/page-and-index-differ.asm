; U+1234 and U+3412 differ, so the directory must be indexed by the high byte.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

b:
    size 800 600
    start 100 0
    point 100 600
    point 700 600
    end 700 0
    stop

page:
    raw
    slot 0x34 a

other:
    raw
    slot 0x12 b

directory:
    raw
    slot 0x12 page
    slot 0x34 other
