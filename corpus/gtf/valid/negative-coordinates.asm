; Coordinates are two's complement, and a negative Y stays clear of the flag bits.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start -300 -200
    point -1 500
    end 400 -1
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
