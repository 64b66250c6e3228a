; A second raw page starts at the first one's last word.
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
    zeros 255

directory:
    raw
    slot 0 page
    slot 1 page+255 ; gtf-table-overlap
