; The file is only the magic.
gtf 1
    bytes "BGTF" ; gtf-header-short
