; A compacted page entry points at header word 1.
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

    null
page:
    entry 'A' a
    entry 'B' 1 ; gtf-offset-header
    null

directory:
    raw
    slot 0 page
