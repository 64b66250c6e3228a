; A word inside a contour has tag 4, the lowest that is undefined.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 100 600
    word 0x402582BC ; gtf-tag
    end 700 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
