; A glyph's only vertex is an End.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    end 500 800 ; gtf-contour-start
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
