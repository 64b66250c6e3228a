; An End vertex has become tag 11; the open contour is not a further fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    word 0xB0000384 ; gtf-tag
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
