; Two Offcurve vertices and a Curve vertex are a cubic, in the original converter's way.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 100 800 offcurve ; gtf-offcurve-controls
    point 900 800 offcurve
    end 900 0 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
