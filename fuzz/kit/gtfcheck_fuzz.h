/*
 * The fuzzing kit's view of your decoder. Write gtfcheck_fuzz_decode, and the kit compares it with
 * gtfcheck on every input. Describing the font is optional: only what you describe is compared.
 */
#ifndef GTFCHECK_FUZZ_H
#define GTFCHECK_FUZZ_H

#include <gtfcheck.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The values are the exit statuses of a conformance adapter. */
typedef enum gtfcheck_fuzz_verdict {
    GTFCHECK_FUZZ_ACCEPTED = 0,
    GTFCHECK_FUZZ_REJECTED = 1,
    GTFCHECK_FUZZ_UNSUPPORTED = 3 /* past your decoder's limits; nothing is compared */
} gtfcheck_fuzz_verdict;

typedef struct gtfcheck_fuzz_font gtfcheck_fuzz_font;

/* You write this. It is called many times in one process, so it must free all that it allocates. */
gtfcheck_fuzz_verdict gtfcheck_fuzz_decode(gtfcheck_format format, const uint8_t *data, size_t size,
                                           gtfcheck_fuzz_font *font);

enum {
    GTFCHECK_FUZZ_GLYPHS = 1,     /* codes and advances; each of the others implies this */
    GTFCHECK_FUZZ_OUTLINES = 2,   /* GTF and SFD */
    GTFCHECK_FUZZ_REFERENCES = 4, /* SFD */
    GTFCHECK_FUZZ_BITMAPS = 8     /* FON */
};

/* Says which of those you describe with the functions below. */
void gtfcheck_fuzz_compare(gtfcheck_fuzz_font *font, unsigned parts);

/*
 * Starts a glyph; the other functions add to the latest. A GTF's or FON's may come in any order, an
 * SFD's in that of the file. The code is -1 if there is none.
 */
void gtfcheck_fuzz_add_glyph(gtfcheck_fuzz_font *font, int32_t code, int32_t advance);

/* Points come in the file's order, and a closed contour does not repeat its first. */
void gtfcheck_fuzz_add_contour(gtfcheck_fuzz_font *font);
void gtfcheck_fuzz_add_point(gtfcheck_fuzz_font *font, double x, double y,
                             gtfcheck_point_type type);

/* The glyph is a place in the order of glyphs, from 0. */
void gtfcheck_fuzz_add_reference(gtfcheck_fuzz_font *font, size_t glyph, const double matrix[6]);

/* Top row first. A byte a pixel, and any but 0 is ink. */
void gtfcheck_fuzz_add_row(gtfcheck_fuzz_font *font, const uint8_t *pixels, size_t width);

/*
 * The rest describe an SFD's document, which "gtfcheck dump --all" prints: kerning, lookups,
 * anchors and all else. They start inside the font's own object. Each takes the name of a member,
 * or NULL for the next item of a list. Members that you leave out are not compared, so begin a list
 * even if it is empty. Where the document has no such member, an empty list or text, or 0, agrees.
 */
typedef enum gtfcheck_fuzz_container {
    GTFCHECK_FUZZ_OBJECT,
    GTFCHECK_FUZZ_LIST,
    GTFCHECK_FUZZ_UNORDERED_LIST /* for those that the document sorts, such as a glyph's kerns */
} gtfcheck_fuzz_container;

void gtfcheck_fuzz_begin(gtfcheck_fuzz_font *font, const char *name, gtfcheck_fuzz_container kind);
void gtfcheck_fuzz_end(gtfcheck_fuzz_font *font);

/* True is 1, and false is 0. */
void gtfcheck_fuzz_add_number(gtfcheck_fuzz_font *font, const char *name, double number);

/* UTF-8, or NULL for the document's null. */
void gtfcheck_fuzz_add_text(gtfcheck_fuzz_font *font, const char *name, const char *text);

#ifdef __cplusplus
}
#endif

#endif
