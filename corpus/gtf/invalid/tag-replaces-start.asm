; A Start vertex has become tag 6; the rest of its contour is not a further fault.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    word 0x60000064 ; gtf-tag
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
