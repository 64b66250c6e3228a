; A raw page is ten words short, so its 256 words take in the glyph after it.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

directory:
    raw
    slot 0 page

page:
    zeros 65
    word a
    zeros 180

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

    zeros 8
