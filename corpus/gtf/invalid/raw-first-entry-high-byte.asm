; The first word of a raw page has a high byte, and no NULLs frame it as a compacted table.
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
    slot 0 a+0x40000000 ; gtf-raw-mbz
    slot 1 a
    slot 2 a

directory:
    raw
    slot 0 page
