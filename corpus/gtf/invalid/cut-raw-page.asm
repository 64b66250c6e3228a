; A raw page stops after its last used entry.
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

directory:
    raw
    slot 0 page

page:
    zeros 65
    word a ; gtf-truncated
