; A glyph's terminator is the file's last word.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

directory:
    raw
    slot 0 page

page:
    raw
    slot 'A' a

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop
