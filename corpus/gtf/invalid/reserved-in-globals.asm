; Command 0 with data stands among the globals.
gtf 1
    header directory globals

globals:
    em 1024 1024
    command 0 5 ; gtf-command-reserved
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
