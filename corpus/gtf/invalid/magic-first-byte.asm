; Only the first byte of the magic is wrong.
gtf 1
    bytes "CGTF" ; gtf-magic
    word directory globals

globals:
    em 1024 1024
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
