/*
 * Checks a font, lists its faults, and draws one character of it. Also compiles as C++.
 *
 *     cc show.c $(pkg-config --cflags --libs gtfcheck) -o show && ./show FONT A
 */
#include <gtfcheck.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    FILE_MAX = 64 << 20,
    PIXELS_PER_EM = 12
};

/* Text from a font may hold anything, escape codes too. */
static void print_safely(const char *text)
{
    for (; *text; text++)
        putchar(*text >= ' ' && *text <= '~' ? *text : '?');
}

static void list_faults(const gtfcheck_font *font)
{
    gtfcheck_diagnostic fault;
    gtfcheck_location place;

    for (size_t i = 0; gtfcheck_get_diagnostic(font, i, &fault, sizeof fault) == GTFCHECK_OK; i++) {
        gtfcheck_get_location(font, i, 0, &place, sizeof place);
        printf("offset %zu: %s: ", place.offset, gtfcheck_severity_name(fault.severity));
        print_safely(fault.message);
        printf(" [%s]\n", fault.rule_id);
    }
}

static gtfcheck_status draw(const gtfcheck_font *font, size_t glyph)
{
    gtfcheck_renderer *renderer;
    gtfcheck_image image;

    gtfcheck_status status = gtfcheck_renderer_new(NULL, &renderer);
    if (status == GTFCHECK_OK)
        status = gtfcheck_render(renderer, font, glyph, PIXELS_PER_EM, &image, sizeof image, NULL);
    for (size_t y = 0; status == GTFCHECK_OK && y < image.height; y++) {
        for (size_t x = 0; x < image.width; x++)
            putchar(".:+#"[image.pixels[y * image.width + x] / 64]);
        putchar('\n');
    }
    gtfcheck_renderer_free(renderer);
    return status;
}

static int show(const gtfcheck_font *font, unsigned char character)
{
    gtfcheck_summary summary;

    list_faults(font);
    gtfcheck_get_summary(font, &summary, sizeof summary);
    if (summary.errors > 0)
        return 1;
    printf("%zu glyphs\n", summary.glyph_count);

    const size_t glyph = gtfcheck_find_glyph(font, character);
    if (glyph != GTFCHECK_NO_GLYPH && draw(font, glyph) == GTFCHECK_OK)
        return 0;
    fprintf(stderr, "cannot draw the character %d\n", character);
    return 2;
}

static gtfcheck_font *check(const void *data, size_t size, const char *path)
{
    gtfcheck_options *options;
    gtfcheck_font *font = NULL;
    gtfcheck_limit passed = GTFCHECK_LIMIT_INPUT_BYTES;

    gtfcheck_status status = gtfcheck_options_new(NULL, &options);
    if (status == GTFCHECK_OK) {
        gtfcheck_set_limit(options, GTFCHECK_LIMIT_INPUT_BYTES, FILE_MAX);
        status = gtfcheck_check(options, data, size, path, &font, &passed);
    }
    if (status == GTFCHECK_OVER_LIMIT)
        fprintf(stderr, "%s: over the limit %s\n", path, gtfcheck_limit_name(passed));
    else if (status != GTFCHECK_OK)
        fprintf(stderr, "%s: %s\n", path, gtfcheck_status_name(status));
    gtfcheck_options_free(options);
    return font;
}

/* One byte more than the limit is read, so that a longer file is refused and not cut short. */
static gtfcheck_font *load(const char *path)
{
    FILE *const file = fopen(path, "rb");
    void *const data = file ? malloc(FILE_MAX + 1) : NULL;
    const size_t size = data ? fread(data, 1, FILE_MAX + 1, file) : 0;
    gtfcheck_font *font = NULL;

    if (data && !ferror(file))
        font = check(data, size, path);
    else
        perror(path);
    free(data);
    if (file)
        fclose(file);
    return font;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: show FONT CHARACTER\n", stderr);
        return 2;
    }
    gtfcheck_font *const font = load(argv[1]);
    const int status = font ? show(font, (unsigned char)argv[2][0]) : 2;
    gtfcheck_font_free(font);
    return status;
}
