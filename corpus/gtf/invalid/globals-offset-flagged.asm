; The top four bits are set in the globals' offset, where they are no flag.
gtf 1
    bytes "BGTF"
    word directory
    word globals+0xF0000000 ; gtf-offset-bounds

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
