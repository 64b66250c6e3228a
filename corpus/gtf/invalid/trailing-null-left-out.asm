; A glyph follows the last entry with no NULL between.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

directory:
    raw
    slot 0 page

    null
page:
    entry 'A' a
    entry 'B' a

a:
    size 1000 700 ; gtf-trailing-null
    start 100 0
    point 500 700
    end 900 0
    stop
