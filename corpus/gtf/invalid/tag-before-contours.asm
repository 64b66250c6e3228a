; A word with tag 8 and no other bits stands before the first contour.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    word 0x80000000 ; gtf-tag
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
