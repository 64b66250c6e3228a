; Two glyphs use the converter's marks, and the note is given once.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 1000 offcurve ; gtf-offcurve-controls
    end 900 0 curve
    stop

b:
    size 800 600
    start 0 0
    point 400 900 offcurve
    end 800 0 curve smooth
    stop

page:
    raw
    slot 'A' a
    slot 'B' b

directory:
    raw
    slot 0 page
