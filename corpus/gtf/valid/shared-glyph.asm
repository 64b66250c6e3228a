; Three entries of a page lead to one glyph.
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

page:
    raw
    slot 'A' a
    slot 'a' a
    slot 0xC0 a

directory:
    raw
    slot 0 page
