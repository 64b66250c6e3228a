; One glyph's origin and bounds do not carry over to the next.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    origin 0 0
    mins 100 0
    maxs 900 700
    start 100 0
    point 500 700
    end 900 0
    stop

b:
    size 1200 900
    start 0 -100
    point 500 900
    end 1100 -100
    stop

page:
    raw
    slot 'A' a
    slot 'B' b

directory:
    raw
    slot 0 page
