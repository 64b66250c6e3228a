; A point is one unit right of the font's maxs.
gtf 1
    header directory globals

globals:
    em 1024 1024
    mins 100 0
    maxs 899 700
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0 ; gtf-outside-font
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
