; The origin stands between two contours.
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
    origin 10 10 ; gtf-command-late
    start 400 100
    point 600 100
    end 500 300
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
