; Two glyphs reach above the font's maxs; that is one fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    mins 0 0
    maxs 1000 550
    stop

a:
    size 1000 700
    start 100 0
    point 500 700 ; gtf-outside-font
    end 900 0
    stop

b:
    size 800 600
    start 100 0
    point 100 600
    point 700 600
    end 700 0
    stop

c:
    size 600 500
    start 50 0
    point 50 500
    end 550 250
    stop

page:
    raw
    slot 'A' a
    slot 'B' b
    slot 'C' c

directory:
    raw
    slot 0 page
