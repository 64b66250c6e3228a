; A combining mark has advance 0 and lies left of the pen.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 0 200
    start -400 750
    point -250 950
    end -100 750
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
