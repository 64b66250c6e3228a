; A compacted directory starts at word 3, which leaves no room for a leading NULL.
gtf 1
    bytes "BGTF"
    word directory
    word globals ; gtf-leading-null

directory:
    entry 0 page
    entry 4 page
    null

page:
    raw
    slot 'A' a

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

globals:
    em 1024 1024
    stop
