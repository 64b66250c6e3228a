; The font's first mins are too high, but the last count.
gtf 1
    header directory globals

globals:
    em 1024 1024
    mins 500 500
    mins 0 0 ; gtf-global-repeated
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
