; One Offcurve vertex is the control of a quadratic.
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

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
