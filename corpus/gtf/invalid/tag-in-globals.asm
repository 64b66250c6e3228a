; A word among the globals has tag 5.
gtf 1
    header directory globals

globals:
    em 1024 1024
    word 0x50000000 ; gtf-tag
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
