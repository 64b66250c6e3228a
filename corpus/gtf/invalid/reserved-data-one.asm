; Command 0 with data 1 stands before the terminator.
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
    command 0 1 ; gtf-command-reserved
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
