; A contour is a Start and an End.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0 ; gtf-contour-short
    end 900 700
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
