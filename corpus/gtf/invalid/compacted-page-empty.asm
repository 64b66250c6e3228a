; A compacted page is two NULLs with nothing between, and its count wraps to 255.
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
    slot 0 page
    slot 1 empty
    null

empty:
    null ; gtf-null-entry
