; No entry leads to the second glyph.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop
    size 800 600 ; gtf-unused-words
    start 100 0
    point 100 600
    point 700 600
    end 700 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
