; The first maxs are too small, but the last count.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    maxs 10 10
    maxs 900 700 ; gtf-command-repeated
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
