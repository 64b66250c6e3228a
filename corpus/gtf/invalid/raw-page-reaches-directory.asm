; A raw page has only 66 words before the directory starts.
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
    zeros 65
    word a

directory:
    raw
    slot 0 page ; gtf-table-overlap
