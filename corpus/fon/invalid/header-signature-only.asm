; The file is only the signature.
fon 1
    bytes "FON" 0xE3 0x30 0x30
