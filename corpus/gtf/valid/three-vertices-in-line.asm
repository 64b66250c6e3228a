; Three vertices are enough, even on one line.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 0 0
    point 300 300
    end 600 600
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
