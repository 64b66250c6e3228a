; A word inside a contour has tag 9, an interior vertex with the top bit set.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 100 600
    word 0x902582BC ; gtf-tag
    end 700 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
