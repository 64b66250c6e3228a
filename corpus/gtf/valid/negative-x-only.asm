; A negative X does not borrow from the Y above it.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start -1 0
    point -2048 1
    end -500 700
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
