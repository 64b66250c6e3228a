; Faults in the globals, a glyph and a table are all found in one run.
gtf 1
    header directory globals

globals:
    em 1024 1024
    command 3 ; gtf-global-unknown
    stop

a:
    size 1000 700
    start 100 0 mbz ; gtf-vertex-mbz
    point 500 700
    end 900 0
    mins 0 0 ; gtf-command-late
    stop

    null 5 ; gtf-table-count
page:
    entry 'A' a
    entry 'B' a
    null

directory:
    raw
    slot 0 page
