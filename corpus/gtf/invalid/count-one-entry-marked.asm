; A one-entry table has a leading NULL of 1, to keep its high byte non-zero.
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

    null 1 ; gtf-table-count
page:
    entry 'A' a
    null

directory:
    raw
    slot 0 page
