/*
 * Reads the values on a line, and leaves the place of each in the parser's token.
 *
 * After a fault the line has failed: nothing more is reported on it, and every function here gives
 * a harmless value. So a reader can take its values in order and ask once, at the end.
 */
#ifndef GC_SFD_VALUES_H
#define GC_SFD_VALUES_H

#include "sfd/lines.h"

/* Fails the line with what was expected and what stands there. */
void sfd_expected(sfd_parser *p, const char *what);

bool sfd_accept(sfd_parser *p, char sign);
void sfd_expect(sfd_parser *p, char sign);

/* Bytes up to a blank; empty at the end of the line. */
gc_bytes sfd_word(sfd_parser *p);

/* The index of the next word among the choices, which have a space between them. */
size_t sfd_choice(sfd_parser *p, const char *choices);

/* The rest of the line. */
gc_bytes sfd_text(sfd_parser *p);

/* Four characters in single quotes, or without them. */
gc_bytes sfd_tag(sfd_parser *p);
gc_bytes sfd_bare_tag(sfd_parser *p);

/* A tag, or Apple's <feature,setting>. */
void sfd_feature(sfd_parser *p);

/* A device table, if one comes next. */
void sfd_device_table(sfd_parser *p);

/* A length, a space and that many bytes. With `ends_line`, nothing else may follow. */
gc_bytes sfd_counted(sfd_parser *p, bool ends_line);

/*
 * A count up to `most`, and items to the end of the line. `items` is a plural noun. The count that
 * is given has an empty span unless it proved right.
 */
sfd_count sfd_read_counted_items(sfd_parser *p, int64_t most, void (*read_item)(sfd_parser *p),
                                 const char *items);

/* sfd_short, as such an item. */
void sfd_skip_short(sfd_parser *p);

/* Reports a counted string of another length; `size` bytes of the line are what it really has. */
void sfd_check_length(sfd_parser *p, sfd_count declared, size_t size);

/*
 * Reads values by a form, which has a letter for each:
 *   b h i q  integers of 8, 16, 32 and 64 bits    n  a count    x  hexadecimal    r  a real
 *   u  a quoted string    U  that, or the rest of the line    l  the rest of the line
 *   t  a tag    d  a device table, if any
 *   G  a glyph's name    N  glyph names to the end of the line    g  quoted glyph names
 *   ?  the line may end here    *  the rest repeats to the end of the line
 * Any other character stands for itself.
 */
void sfd_read_form(sfd_parser *p, const char *form);

/* numbers.c */

bool sfd_next_is_number(sfd_parser *p);

/* A failed line gives the value nearest to 0. */
int64_t sfd_integer(sfd_parser *p, int64_t least, int64_t most);
int32_t sfd_int32(sfd_parser *p);

/* 16 bits: signed in a glyph, and signed or not elsewhere, as FontForge mixes the two there. */
int32_t sfd_short(sfd_parser *p);

sfd_count sfd_read_count(sfd_parser *p, int64_t least, int64_t most);
uint32_t sfd_hex(sfd_parser *p);

/* A hint or counter mask: whole bytes in hexadecimal. */
void sfd_mask(sfd_parser *p);

/* A real too large for gc_fixed gives plus or minus this. */
#define SFD_HUGE INT64_MAX
gc_fixed sfd_real(sfd_parser *p);

/* strings.c */

/* Checks a quoted UTF-7 string. */
void sfd_string(sfd_parser *p);

/* The same, and gives it in UTF-8. */
gc_bytes sfd_name(sfd_parser *p);

/* ascii85.c */

typedef struct sfd_sink {
    void (*take)(sfd_parser *p, void *context, uint8_t byte);
    void *context;
} sfd_sink;

/* Reads the lines that hold `size` bytes, and hands them to the sink, if any. True if sound. */
bool sfd_ascii85(sfd_parser *p, sfd_count size, const sfd_sink *sink);

#endif
