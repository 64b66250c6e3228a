; The globals' offset leads to a glyph's vertices.
gtf 1
    header directory a+1

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0 ; gtf-global-vertex
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
