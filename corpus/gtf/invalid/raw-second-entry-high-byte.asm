; The second word of a raw page has a high byte, so the page reads as a compacted table with no
; entries.
gtf 1
    header directory globals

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
    slot 1 a+0x01000000 ; gtf-raw-mbz

directory:
    raw
    slot 0 page
