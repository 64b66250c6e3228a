; A whole contour stands among the globals; that is one fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    start 0 0 ; gtf-global-vertex
    point 0 9
    end 9 0
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
