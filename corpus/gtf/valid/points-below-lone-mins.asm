; Two points are below the mins, with no maxs given; that is one fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 100 1
    start 100 0 ; gtf-outside-glyph
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
