; A cubic starts and ends at the only on-curve point.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 500 0 curve
    point -200 900 offcurve ; gtf-offcurve-controls
    end 1200 900 offcurve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
