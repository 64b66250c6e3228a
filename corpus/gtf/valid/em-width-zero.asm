; The em's X is 0, so a glyph with no size advances by 1024.
gtf 1
    header directory globals

globals:
    em 0 1000 ; gtf-em-size
    stop

a:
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
