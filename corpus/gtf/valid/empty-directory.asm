; The directory is 256 absent entries.
gtf 1
    bytes "BGTF"
    word directory ; gtf-no-glyphs
    word globals

globals:
    em 1024 1024
    stop

directory:
    raw
