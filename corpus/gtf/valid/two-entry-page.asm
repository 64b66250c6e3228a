; The smallest compacted page whose leading NULL is not zero.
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

    null
page:
    entry 'A' a
    entry 'B' b
    null

directory:
    raw
    slot 0 page
