; A glyph has no terminator but the absent first entry of a raw page.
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

page:
    raw ; gtf-glyph-unterminated
    slot 'A' a

directory:
    raw
    slot 0 page
