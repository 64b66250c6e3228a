; A raw page has only entry 0, and follows a zero word, just as a one-entry compacted table would.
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
    slot 0 a

directory:
    raw
    slot 0 page
