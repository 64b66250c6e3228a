; A raw page entry points at header word 2.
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
    slot 'B' 2 ; gtf-offset-header

directory:
    raw
    slot 0 page
