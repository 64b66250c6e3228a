; Every vertex is Offcurve, so the contour is a closed B-spline.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0 offcurve ; gtf-offcurve-controls
    point 100 800 offcurve
    point 900 800 offcurve
    end 900 0 offcurve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
