; One glyph is the last contour of another, and so has no size of its own.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 900 700
    start 0 650
    point 0 700
    end 50 700

tail:
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a
    slot 'B' tail

directory:
    raw
    slot 0 page
