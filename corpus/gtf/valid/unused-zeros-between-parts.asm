; Zero words lie between all the parts.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop
    zeros 3

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop
    zeros 7

page:
    raw
    slot 'A' a
    zeros 1

directory:
    raw
    slot 0 page
