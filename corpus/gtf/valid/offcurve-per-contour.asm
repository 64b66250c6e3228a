; One contour marks controls with Offcurve and the next with Curve; each is read by itself.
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
    start 400 100
    point 600 100
    end 500 500 curve
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
