; A glyph starts straight after the header.
gtf 1
    header directory globals

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

globals:
    em 1024 1024
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
