; Three Offcurve vertices in a row are a quadratic B-spline.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 0 500 offcurve ; gtf-offcurve-controls
    point 500 900 offcurve
    point 1000 500 offcurve
    end 900 0 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
