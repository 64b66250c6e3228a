; A compacted page is written over absent entries of a raw one.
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
    slot 0x81 a+0x41000000 ; gtf-raw-mbz

directory:
    raw
    slot 0 page
    slot 1 page+0x81 ; gtf-table-overlap
