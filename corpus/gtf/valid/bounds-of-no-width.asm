; Mins may equal maxs.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    mins 300 0
    maxs 300 700
    start 300 0
    point 300 350
    end 300 700
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
