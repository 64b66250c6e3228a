; A directory entry points at a glyph's last two vertices, which ascend as entries would.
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
    slot 1 a+2 ; gtf-not-a-table
