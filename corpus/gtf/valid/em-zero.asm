; The em is 0 by 0, so 1024 is used.
gtf 1
    header directory globals

globals:
    em 0 0 ; gtf-em-size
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
