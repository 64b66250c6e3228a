/* The small parsers: what users write for gtfcheck, and what adapters print for gtfconform. */
#ifndef FUZZ_CHECKS_PARSERS_H
#define FUZZ_CHECKS_PARSERS_H

#include "core/arena.h"

/* Runs inside gc_arena_run. */
typedef void fuzz_parser(gc_arena *arena, gc_bytes text);

fuzz_parser fuzz_parse_config, fuzz_parse_baseline, fuzz_parse_path_pattern, fuzz_parse_arguments;
fuzz_parser fuzz_parse_image, fuzz_parse_model, fuzz_parse_status, fuzz_parse_expected_failures;
fuzz_parser fuzz_parse_served;

#endif
