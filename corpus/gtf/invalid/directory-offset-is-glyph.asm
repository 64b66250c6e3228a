; The header gives a glyph's offset for the directory.
gtf 1
    bytes "BGTF"
    word a ; gtf-not-a-table
    word globals

globals:
    em 1024 1024
    stop

a:
    size 900 700
    start 100 0
    point 100 700
    point 300 700
    point 300 400
    point 600 400
    point 600 700
    point 800 700
    end 800 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
