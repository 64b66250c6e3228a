; A contour's last vertex is tagged Start.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    start 900 0 ; gtf-contour-end
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
