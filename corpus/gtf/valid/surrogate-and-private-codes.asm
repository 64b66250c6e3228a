; Codes are 16-bit numbers, and those of surrogates and private use are like any other.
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

directory:
    raw
    slot 0xD8 page
    slot 0xDF page
    slot 0xE0 page
