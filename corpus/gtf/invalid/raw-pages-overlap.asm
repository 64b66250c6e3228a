; A second raw page starts in the middle of the first.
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
    zeros 128

directory:
    raw
    slot 0 page
    slot 1 page+128 ; gtf-table-overlap
