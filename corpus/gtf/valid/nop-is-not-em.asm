; Command 1 is the em size only among the globals; in a glyph it does nothing.
gtf 1
    header directory globals

globals:
    em 1000 1000
    stop

a:
    nop 0x1F41F4
    size 1000 700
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
