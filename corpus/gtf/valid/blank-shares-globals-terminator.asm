; A blank glyph is the globals' terminator.
gtf 1
    header directory globals

globals:
    em 1024 1024

blank:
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
    slot 0x20 blank

directory:
    raw
    slot 0 page
