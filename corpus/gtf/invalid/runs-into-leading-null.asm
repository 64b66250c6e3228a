; A glyph has no terminator, and a compacted page's leading NULL follows.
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

    null ; gtf-glyph-unterminated
page:
    entry 'A' a
    entry 'B' a
    null

directory:
    raw
    slot 0 page
