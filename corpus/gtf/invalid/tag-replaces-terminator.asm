; A terminator has become all ones; running into the next glyph is not a further fault.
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
    word 0xFFFFFFFF ; gtf-tag

b:
    size 800 600
    start 100 0
    point 100 600
    point 700 600
    end 700 0
    stop

page:
    raw
    slot 'A' a
    slot 'B' b

directory:
    raw
    slot 0 page
