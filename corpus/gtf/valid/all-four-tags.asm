; A glyph has a word of each defined tag, with every other bit set that can be.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    nop 0xFFFFFF
    start -1 -1 curve smooth
    point 600 -1 smooth
    point 600 600 smooth
    end -1 600 curve smooth
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
