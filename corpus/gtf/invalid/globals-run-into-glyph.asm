; The globals have no terminator, and a glyph follows.
gtf 1
    header directory globals

globals:
    em 1024 1024

a:
    size 1000 700 ; gtf-globals-unterminated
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
