; The directory's leading NULL is word 3, and its offset is 4.
gtf 1
    header directory globals

    null
directory:
    entry 0 page
    entry 4 page
    null

page:
    raw
    slot 'A' a

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

globals:
    em 1024 1024
    stop
