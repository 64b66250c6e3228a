; The original converter's layout: zero words put the globals at word 8 and the directory at word
; 16.
gtf 1
    header directory globals
    zeros 5

globals:
    em 1024 1024
    stop
    zeros 6

directory:
    raw
    slot 0 page

page:
    raw
    slot 'A' a

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop
