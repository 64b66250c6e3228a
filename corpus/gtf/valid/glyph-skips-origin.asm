; Two glyphs share size and outline, and the first has an origin before them.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    origin 100 0

b:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a
    slot 'B' b

directory:
    raw
    slot 0 page
