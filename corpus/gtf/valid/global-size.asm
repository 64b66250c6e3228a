; Command 4 means nothing among the globals, and gives no em or advance.
gtf 1
    header directory globals

globals:
    em 1000 1000
    size 500 500 ; gtf-global-unknown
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
