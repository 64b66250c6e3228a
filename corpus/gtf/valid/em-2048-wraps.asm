; An em of 2048 does not fit 12 signed bits, and reads as -2048.
gtf 1
    header directory globals

globals:
    em -2048 -2048 ; gtf-em-size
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
