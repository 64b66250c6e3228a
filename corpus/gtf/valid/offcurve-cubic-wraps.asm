; A cubic's two controls are the End and the Start.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 900 800 offcurve ; gtf-offcurve-controls
    point 900 0 curve
    point 100 0
    end 100 800 offcurve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
