/*
 * libgtfcheck: check, read and render BGTF, Psion FON and FontForge SFD fonts.
 *
 * The library does no I/O, has no global state, and never prints or exits. Any number of threads
 * may share options that no thread is changing, and share a font; a renderer serves one thread at
 * a time.
 *
 * A function that fills a record takes the record's size: pass sizeof. Later releases add fields
 * only at the end, and a program built against this header is given those it knows. Strings in a
 * record last as long as their font, and may hold any bytes from it, so escape them on output.
 * An index past the end, or a NULL that is not said to be allowed, is GTFCHECK_BAD_ARGUMENT.
 */
#ifndef GTFCHECK_H
#define GTFCHECK_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GTFCHECK_VERSION "0.3.0"

/* Whether a job could be done. A font with faults is still GTFCHECK_OK: see its diagnostics. */
typedef enum gtfcheck_status {
    GTFCHECK_OK,
    GTFCHECK_NO_MEMORY,
    GTFCHECK_OVER_LIMIT,
    GTFCHECK_BAD_ARGUMENT
} gtfcheck_status;

typedef enum gtfcheck_format {
    GTFCHECK_FORMAT_UNKNOWN,
    GTFCHECK_FORMAT_GTF,
    GTFCHECK_FORMAT_FON,
    GTFCHECK_FORMAT_SFD
} gtfcheck_format;

typedef enum gtfcheck_severity {
    GTFCHECK_SEVERITY_OFF,
    GTFCHECK_SEVERITY_NOTE,
    GTFCHECK_SEVERITY_WARNING,
    GTFCHECK_SEVERITY_ERROR
} gtfcheck_severity;

/* What one job may use. Passing a limit ends the job with GTFCHECK_OVER_LIMIT. */
typedef enum gtfcheck_limit {
    GTFCHECK_LIMIT_INPUT_BYTES,      /* of a file, or of all the files of an .sfdir */
    GTFCHECK_LIMIT_MEMORY_BYTES,     /* allocated at one time, the input not counted */
    GTFCHECK_LIMIT_GLYPHS,           /* in a font */
    GTFCHECK_LIMIT_POINTS,           /* in a font's model */
    GTFCHECK_LIMIT_RENDER_SIZE,      /* pixels to the em */
    GTFCHECK_LIMIT_RENDER_PIXELS,    /* in one image */
    GTFCHECK_LIMIT_RENDER_POINTS,    /* points and references in a glyph, references expanded */
    GTFCHECK_LIMIT_RENDER_CROSSINGS, /* of edges, in one glyph */
    GTFCHECK_LIMIT_REFERENCE_DEPTH   /* of references inside references, when drawing */
} gtfcheck_limit;

/* Works as realloc does, and frees the block when size is 0. */
typedef struct gtfcheck_allocator {
    void *(*resize)(void *user, void *block, size_t size);
    void *user;
} gtfcheck_allocator;

/* One file of an .sfdir. The path is relative to the folder, with '/' between its parts. */
typedef struct gtfcheck_file {
    const char *path;
    const void *data;
    size_t size;
} gtfcheck_file;

/* The version of the library in use, which may be later than GTFCHECK_VERSION. */
const char *gtfcheck_version(void);

/* Names for messages. Each gives "unknown" for a value that it does not know. */
const char *gtfcheck_status_name(gtfcheck_status status);
const char *gtfcheck_severity_name(gtfcheck_severity severity);
const char *gtfcheck_limit_name(gtfcheck_limit limit);

/* Rules */

/* A diagnostic's fix is of one kind. A rule may have both. */
typedef enum gtfcheck_fix {
    GTFCHECK_FIX_NONE,
    GTFCHECK_FIX_SAFE,   /* the file shows what was meant, and nothing is lost */
    GTFCHECK_FIX_UNSAFE, /* a likely guess, or a deletion */
    GTFCHECK_FIX_EITHER
} gtfcheck_fix;

typedef struct gtfcheck_rule {
    const char *id;
    gtfcheck_severity severity; /* the standard one */
    const char *summary, *explanation, *remedy;
    const char *spec;  /* the part of the spec that it rests on */
    const char *group; /* "format", "build" or "portability" */
    gtfcheck_fix fix;
} gtfcheck_rule;

/* Indexes run from 0, and change between releases; ids never do. */
gtfcheck_status gtfcheck_get_rule(size_t index, gtfcheck_rule *rule, size_t size);

/* The index of the rule with an id, or GTFCHECK_NO_RULE. */
#define GTFCHECK_NO_RULE SIZE_MAX
size_t gtfcheck_find_rule(const char *id);

/* Options. Wherever they are only read, NULL stands for the standard ones. */

typedef struct gtfcheck_options gtfcheck_options;

/* The allocator, or with NULL the C library's, serves all that is made with these options. */
gtfcheck_status gtfcheck_options_new(const gtfcheck_allocator *allocator,
                                     gtfcheck_options **options);
void gtfcheck_options_free(gtfcheck_options *options);

gtfcheck_status gtfcheck_set_limit(gtfcheck_options *options, gtfcheck_limit limit, uint64_t value);

/* A group's name sets all its rules, and so does the id of a rule that was split. */
gtfcheck_status gtfcheck_set_severity(gtfcheck_options *options, const char *rule_id,
                                      gtfcheck_severity severity);

/* The standard, GTFCHECK_FORMAT_UNKNOWN, goes by the content and failing that by the name. */
gtfcheck_status gtfcheck_set_format(gtfcheck_options *options, gtfcheck_format format);

/* How many diagnostics of one rule are kept: 100 unless set, and all with 0. All are counted. */
gtfcheck_status gtfcheck_set_max_repeats(gtfcheck_options *options, uint32_t count);

/* If not 0, a font gets its diagnostics but no glyphs, which is faster and needs less memory. */
gtfcheck_status gtfcheck_set_check_only(gtfcheck_options *options, int check_only);

/*
 * Which font of a FON collection gives the glyphs and metrics, from 1; the standard is the first.
 * All members are checked whichever it is. One that the collection lacks has no glyphs.
 */
gtfcheck_status gtfcheck_set_member(gtfcheck_options *options, uint32_t member);

/* Checking */

typedef struct gtfcheck_font gtfcheck_font;

/*
 * Checks and decodes a font, which then needs neither the data nor the options. The name, or NULL,
 * serves only for its extension. After a failure *font is NULL, and after GTFCHECK_OVER_LIMIT
 * *passed, unless passed is NULL, is the limit.
 */
gtfcheck_status gtfcheck_check(const gtfcheck_options *options, const void *data, size_t size,
                               const char *name, gtfcheck_font **font, gtfcheck_limit *passed);

/* The same for the files of an .sfdir, in any order. */
gtfcheck_status gtfcheck_check_sfdir(const gtfcheck_options *options, const gtfcheck_file *files,
                                     size_t count, gtfcheck_font **font, gtfcheck_limit *passed);

/* Like the other functions that free, this accepts NULL. */
void gtfcheck_font_free(gtfcheck_font *font);

typedef struct gtfcheck_summary {
    gtfcheck_format format;
    uint64_t errors, warnings, notes; /* all that were found; a valid font has no errors */
    size_t diagnostic_count;          /* those that were kept */
    /* The rest is zero when only checking, and may be incomplete if there are errors. */
    size_t glyph_count;
    const char *name;        /* or NULL */
    int32_t em;              /* font units; a FON's height in pixels */
    int32_t ascent, descent; /* both count away from the baseline */
    size_t member_count;     /* of a FON collection, even when only checking; else 0 */
    int uses_cp850;          /* a FON whose codes are those of code page 850, not Unicode */
} gtfcheck_summary;

gtfcheck_status gtfcheck_get_summary(const gtfcheck_font *font, gtfcheck_summary *summary,
                                     size_t size);

/* Diagnostics, in the order of their places */

typedef struct gtfcheck_diagnostic {
    const char *rule_id;
    gtfcheck_severity severity;
    const char *message;
    const char *glyph;     /* its code as text, its name in an SFD, or NULL */
    size_t location_count; /* the first is the fault's own, and any others are related to it */
    size_t member;         /* of a FON collection, from 1; else 0 */
    const char *remedy;
    const char *suggestion; /* the name that was probably meant, or NULL */
    size_t subject_count;
    size_t edit_count; /* of its fix: apply all of them, or none */
    gtfcheck_fix fix;
} gtfcheck_diagnostic;

/* A name, id or value at fault. With the rule and the glyph, these identify a fault. */
typedef struct gtfcheck_subject {
    const char *text;
    int is_name; /* else a number, in decimal */
} gtfcheck_subject;

/* Replaces bytes of the input. The edits of a fix are in order, and do not overlap. */
typedef struct gtfcheck_edit {
    size_t offset, length;
    const uint8_t *data; /* what takes their place */
    size_t size;
    const char *path; /* inside an .sfdir, else NULL */
} gtfcheck_edit;

typedef struct gtfcheck_location {
    size_t offset, length; /* in bytes */
    uint32_t line, column; /* from 1, the column in characters; 0 in a binary file */
    const char *path;      /* inside an .sfdir, else NULL */
    const char *label;     /* what stands at a related location, else NULL */
} gtfcheck_location;

gtfcheck_status gtfcheck_get_diagnostic(const gtfcheck_font *font, size_t index,
                                        gtfcheck_diagnostic *diagnostic, size_t size);
gtfcheck_status gtfcheck_get_location(const gtfcheck_font *font, size_t diagnostic, size_t index,
                                      gtfcheck_location *location, size_t size);
gtfcheck_status gtfcheck_get_subject(const gtfcheck_font *font, size_t diagnostic, size_t index,
                                     gtfcheck_subject *subject, size_t size);
gtfcheck_status gtfcheck_get_edit(const gtfcheck_font *font, size_t diagnostic, size_t index,
                                  gtfcheck_edit *edit, size_t size);

/* Glyphs, by code in a GTF or FON and in the file's order in an SFD */

/* Coordinates and matrices have 32 fraction bits: divide by this for font units. Y is up. */
#define GTFCHECK_ONE ((int64_t)1 << 32)

typedef struct gtfcheck_glyph {
    int32_t code;               /* -1 if it has none */
    const char *name;           /* SFD only, else NULL */
    int32_t advance;            /* font units; pixels in a FON */
    int32_t origin_x, origin_y; /* the point that sits on the pen */
    size_t contour_count, reference_count;
} gtfcheck_glyph;

typedef struct gtfcheck_contour {
    size_t point_count;
    int closed; /* then the first point is not repeated; an open contour is not drawn */
} gtfcheck_contour;

typedef enum gtfcheck_point_type {
    GTFCHECK_POINT_ON,
    GTFCHECK_POINT_QUADRATIC, /* an on-curve point is implied midway between two of these */
    GTFCHECK_POINT_CUBIC      /* one of a pair */
} gtfcheck_point_type;

typedef struct gtfcheck_point {
    int64_t x, y;
    gtfcheck_point_type type;
} gtfcheck_point;

/* Another glyph, placed by x' = m[0] x + m[2] y + m[4], y' = m[1] x + m[3] y + m[5]. */
typedef struct gtfcheck_reference {
    size_t glyph;
    int64_t matrix[6];
} gtfcheck_reference;

/* The index of the glyph for a code, or GTFCHECK_NO_GLYPH. */
#define GTFCHECK_NO_GLYPH SIZE_MAX
size_t gtfcheck_find_glyph(const gtfcheck_font *font, uint32_t code);

/* The same by Unicode, even if the font uses code page 850. */
size_t gtfcheck_find_character(const gtfcheck_font *font, uint32_t character);

/* The same by name, which only SFD has. Of several with that name it gives the first. */
size_t gtfcheck_find_glyph_by_name(const gtfcheck_font *font, const char *name);

gtfcheck_status gtfcheck_get_glyph(const gtfcheck_font *font, size_t index, gtfcheck_glyph *glyph,
                                   size_t size);
gtfcheck_status gtfcheck_get_contour(const gtfcheck_font *font, size_t glyph, size_t index,
                                     gtfcheck_contour *contour, size_t size);
gtfcheck_status gtfcheck_get_point(const gtfcheck_font *font, size_t glyph, size_t contour,
                                   size_t index, gtfcheck_point *point, size_t size);
gtfcheck_status gtfcheck_get_reference(const gtfcheck_font *font, size_t glyph, size_t index,
                                       gtfcheck_reference *reference, size_t size);

/* The document: all that an SFD means, as the tree of values that "gtfcheck dump --all" prints */

/* If not 0, an SFD gets its document, which needs about 20 times the memory of the file. */
gtfcheck_status gtfcheck_set_document(gtfcheck_options *options, int wanted);

/* A node lasts as long as its font. */
typedef struct gtfcheck_node gtfcheck_node;

typedef enum gtfcheck_node_type {
    GTFCHECK_NODE_NULL,
    GTFCHECK_NODE_BOOLEAN,
    GTFCHECK_NODE_NUMBER,
    GTFCHECK_NODE_STRING, /* meant to be UTF-8 */
    GTFCHECK_NODE_BYTES,  /* which JSON has as base64 */
    GTFCHECK_NODE_LIST,
    GTFCHECK_NODE_OBJECT
} gtfcheck_node_type;

typedef struct gtfcheck_value {
    gtfcheck_node_type type;
    const char *name; /* of a member of an object; else NULL */
    size_t count;     /* of a list's items, or an object's members */
    const char *text; /* of a string, or the bytes, with a NUL after them; else NULL */
    size_t size;      /* without that NUL */
    int64_t digits;   /* a number is exactly digits times ten to the exponent; true is 1 */
    int32_t exponent; /* 0 for every whole number that fits */
    int64_t fixed;    /* the number times GTFCHECK_ONE, rounded; or else plus or minus INT64_MAX */
} gtfcheck_value;

/* The root, which is an object. NULL for a GTF or FON, or if no document was asked for. */
const gtfcheck_node *gtfcheck_get_document(const gtfcheck_font *font);

/* These three give NULL if there is no such node, and accept NULL, so that calls can be chained. */
const gtfcheck_node *gtfcheck_first_child(const gtfcheck_node *node);
const gtfcheck_node *gtfcheck_next_sibling(const gtfcheck_node *node);
const gtfcheck_node *gtfcheck_find_member(const gtfcheck_node *object, const char *name);

gtfcheck_status gtfcheck_get_value(const gtfcheck_node *node, gtfcheck_value *value, size_t size);

/* Rendering */

typedef struct gtfcheck_renderer gtfcheck_renderer;

/* A glyph without ink may be 0 by 0, and then pixels may be NULL. */
typedef struct gtfcheck_image {
    int32_t left, top; /* the top left corner, in pixels from the pen, Y up */
    uint32_t width, height;
    const uint8_t *pixels; /* 0 to 255 (ink), top row first, rows not padded */
} gtfcheck_image;

/* A renderer keeps its working memory from glyph to glyph, and can serve any fonts. */
gtfcheck_status gtfcheck_renderer_new(const gtfcheck_options *options,
                                      gtfcheck_renderer **renderer);
void gtfcheck_renderer_free(gtfcheck_renderer *renderer);

/*
 * Draws a glyph at so many pixels to the em; a bitmap is never scaled. The pixels last until the
 * renderer's next call, or until it or the font is freed. Passed is as for gtfcheck_check. After a
 * failure the renderer still works.
 */
gtfcheck_status gtfcheck_render(gtfcheck_renderer *renderer, const gtfcheck_font *font,
                                size_t glyph, uint32_t pixels_per_em, gtfcheck_image *image,
                                size_t size, gtfcheck_limit *passed);

#ifdef __cplusplus
}
#endif

#endif
