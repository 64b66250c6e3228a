; The globals' offset is 0.
gtf 1
    bytes "BGTF"
    word directory
    word 0 ; gtf-offset-header

globals:
    em 1024 1024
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
