# Whoever enrols the project adds homepage, main_repo and primary_contact.
language: c
base_os_version: ubuntu-24-04
fuzzing_engines: [libfuzzer, afl]
# Not memory, which needs jansson and Expat to be built with it too.
sanitizers: [address, undefined]
