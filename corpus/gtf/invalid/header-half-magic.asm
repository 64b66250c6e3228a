; The file ends inside the magic.
gtf 1
    bytes "BG" ; gtf-header-short
