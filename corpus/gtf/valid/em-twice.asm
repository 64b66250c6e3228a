; The em size is given twice, and the last counts.
gtf 1
    header directory globals

globals:
    em 500 500
    em 1000 1000 ; gtf-global-repeated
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
