; A raw table of two entries follows a NULL that could be read as their count.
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

c:
    size 600 500
    start 50 0
    point 50 500
    end 550 250
    stop

    null
page:
    entry 'A' a
    entry 'B' b
    entry 'C' c
    null 1

directory:
    raw
    slot 0 page
    slot 1 page
