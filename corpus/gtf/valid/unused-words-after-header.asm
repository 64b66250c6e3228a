; Words that mean nothing lie between the header and the globals.
gtf 1
    header directory globals
    word 0xDEADBEEF 0xFFFFFFFF ; gtf-unused-words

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
