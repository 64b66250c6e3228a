/* The bytes that the name of a font or a glyph may have. */
#ifndef GC_SFD_LINT_POSTSCRIPT_NAME_H
#define GC_SFD_LINT_POSTSCRIPT_NAME_H

#include "core/bytes.h"

static inline bool sfd_suits_postscript_name(uint8_t byte)
{
    static const bool is_delimiter[UINT8_MAX + 1] = {
        ['('] = true, [')'] = true, ['['] = true, [']'] = true, ['{'] = true,
        ['}'] = true, ['<'] = true, ['>'] = true, ['/'] = true, ['%'] = true,
    };
    return byte > ' ' && byte <= '~' && !is_delimiter[byte];
}

/* What the first byte that does not suit is, such as "a space"; or NULL. */
static inline const char *sfd_fault_of_postscript_name(gc_bytes name)
{
    for (size_t i = 0; i < name.size; i++) {
        const uint8_t byte = name.data[i];
        if (sfd_suits_postscript_name(byte))
            continue;
        if (byte == ' ')
            return "a space";
        return byte < ' ' || byte > '~' ? "a character that is not printable ASCII"
                                        : "one of [](){}<>/%";
    }
    return NULL;
}

#endif
