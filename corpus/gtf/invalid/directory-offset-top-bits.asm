; The top four bits of the directory's offset are 0xE, which is no flag.
gtf 1
    bytes "BGTF"
    word directory+0xE0000000 ; gtf-offset-bounds
    word globals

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
