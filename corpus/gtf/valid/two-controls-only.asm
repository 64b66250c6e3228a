; A contour is two controls.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0 curve ; gtf-contour-short
    end 900 700 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
