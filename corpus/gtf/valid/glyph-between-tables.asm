; A glyph lies between two raw tables with no word to spare.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

page:
    raw
    slot 'A' a

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

directory:
    raw
    slot 0 page
