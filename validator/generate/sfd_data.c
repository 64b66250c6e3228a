/* An SFD's binary data and TrueType programs. */
#include "generate/sfd_plan.h"

enum {
    GROUP_BYTES = 4,
    GROUP_DIGITS = 5,
    USUAL_COLUMNS = 75
};

static size_t encode_group(uint32_t group, uint8_t digits[GROUP_DIGITS])
{
    if (group == 0) {
        digits[0] = 'z';
        return 1;
    }
    for (size_t i = GROUP_DIGITS; i-- > 0; group /= 85)
        digits[i] = (uint8_t)('!' + group % 85);
    return GROUP_DIGITS;
}

void sfd_say_ascii85(sfd_plan *plan, gc_bytes data)
{
    const uint32_t columns = plan->is_untidy ? 1 + gc_choose(plan->choices, 80) : USUAL_COLUMNS;
    uint32_t written = 0;

    for (size_t at = 0; at < data.size; at += GROUP_BYTES) {
        uint32_t group = 0;
        uint8_t digits[GROUP_DIGITS];
        for (size_t i = 0; i < GROUP_BYTES; i++)
            group = group << 8 | gc_u8(data, at + i);
        const size_t count = encode_group(group, digits);
        for (size_t i = 0; i < count; i++, written++) {
            if (written > 0 && written % columns == 0)
                sfd_say(plan, "\n");
            gc_emit(plan->gen, (gc_bytes){digits + i, 1});
        }
    }
    sfd_say(plan, "\n");
}

void sfd_say_noise(sfd_plan *plan, uint32_t size)
{
    uint8_t noise[16];

    for (uint32_t i = 0; i < size; i++)
        noise[i] = (uint8_t)gc_choose(plan->choices, 256);
    sfd_say_ascii85(plan, (gc_bytes){noise, size});
}

/* Lines of ASCII85 that look like something else. Each starts a group, and is made up to one. */
void sfd_say_binary_table(sfd_plan *plan)
{
    static const char *const decoys[] = {"EndTtf",  "EndChar", "Panose:123", "Grid",   "=======",
                                         "<<<<<<<", ">>>>>>>", "EndChars",   "!!!!\\", "\"a'b\""};
    const char *lines[12];
    const uint32_t count = 1 + gc_choose(plan->choices, GC_COUNT(lines));
    int32_t size = 0;

    for (uint32_t i = 0; i < count; i++) {
        lines[i] = SFD_PICK(plan, decoys);
        size += (int32_t)((strlen(lines[i]) + GROUP_DIGITS - 1) / GROUP_DIGITS * GROUP_BYTES);
    }
    sfd_say(plan, "TtfTable: TEST $D\n", size - gc_choose_between(plan->choices, 0, 3));
    for (uint32_t i = 0; i < count; i++) {
        const size_t over = strlen(lines[i]) % GROUP_DIGITS;
        sfd_say(plan, over ? "$S\n$S\n" : "$S\n", lines[i], &"!!!!!"[over]);
    }
    sfd_say(plan, "EndTtf|");
}

/* In full colour, with or without alpha. */
static void say_colour_image(sfd_plan *plan)
{
    enum {
        SIDE_MAX = 5
    };
    uint8_t pixels[SIDE_MAX * SIDE_MAX * 4];
    const int32_t width = gc_choose_between(plan->choices, 1, SIDE_MAX);
    const int32_t height = gc_choose_between(plan->choices, 1, SIDE_MAX);
    const int32_t channels = gc_choose_between(plan->choices, 3, 4);
    const size_t size = (size_t)width * (size_t)height * (size_t)channels;

    for (size_t i = 0; i < size; i++)
        pixels[i] = (uint8_t)gc_choose_edgy(plan->choices, 0, UINT8_MAX);
    sfd_say(plan, "Image: $D^$D^$D^$D^0 ffffffff^$r^$r^$p^$p 0\n", width, height, channels - 1,
            width * 4);
    sfd_say_ascii85(plan, (gc_bytes){pixels, size});
    sfd_say(plan, "EndImage|");
}

/* A byte a pixel, after a table of colours of three bytes each. */
static void say_indexed_image(sfd_plan *plan)
{
    enum {
        COLOURS = 4,
        WIDTH = 4,
        HEIGHT = 2
    };
    uint8_t data[3 * COLOURS + WIDTH * HEIGHT];

    for (size_t i = 0; i < sizeof data; i++)
        data[i] = (uint8_t)gc_choose(plan->choices, i < (size_t)3 * COLOURS ? 256 : COLOURS);
    sfd_say(plan, "Image: $D^$D^1^$D^$D $b^$r^$r^$p^$p 0\n", WIDTH, HEIGHT, WIDTH, COLOURS);
    sfd_say_ascii85(plan, (gc_bytes){data, sizeof data});
    sfd_say(plan, "EndImage|");
}

void sfd_say_image(sfd_plan *plan)
{
    /* A PNG of one grey pixel. */
    static const char png[] =
        "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\0\0\0\0\x3A\x7E\x9B\x55"
        "\0\0\0\nIDAT\x78\x9C\x63\x60\0\0\0\2\0\1\x48\xAF\xA4\x71"
        "\0\0\0\0IEND\xAE\x42\x60\x82";

    if (gc_one_in(plan->choices, 3)) {
        sfd_say(plan, "Image2: image/png $D $k $p $p $p\n", (int32_t)sizeof png - 1);
        sfd_say_ascii85(plan, (gc_bytes){(const uint8_t *)png, sizeof png - 1});
        sfd_say(plan, "EndImage2|");
    } else if (gc_one_in(plan->choices, 4)) {
        /* Black and white, and then one row as runs of each. */
        const uint8_t white = (uint8_t)gc_choose_between(plan->choices, 1, 15);
        const uint8_t runs[] = {0, 0, 0, 255, 255, 255, white, (uint8_t)(16 - white)};
        sfd_say(plan, "Image: 16 1 0 2 2 1^$r^$r^$p^$p 2\n");
        sfd_say_ascii85(plan, (gc_bytes){runs, sizeof runs});
        sfd_say(plan, "EndImage|");
    } else if (gc_one_in(plan->choices, 2)) {
        say_indexed_image(plan);
    } else {
        say_colour_image(plan);
    }
}

void sfd_say_instructions(sfd_plan *plan)
{
    static const char *const steps[] = {
        "SVTCA[y-axis]\n",
        "PUSHB_1\n $b\nMDAP[rnd]\n",
        "PUSHW_2\n $h\n $h\nPOP\nPOP\n",
        "NPUSHB\n 3\n $b\n 255\n 0\nCLEAR\n",
        "NPUSHW\n 1\n $h\nROUND[Grey]\nPOP\n",
        "MPPEM\nIF\nRTG\nELSE\nROFF\nEIF\n",
        "PUSHB_2\n 0\n 0\nMIRP[rp0,min,rnd,black]\n",
        "PUSHB_1\n 0\nMDRP03\n",
        "IUP[x]\nIUP[y]\n",
    };

    for (uint32_t left = 1 + gc_choose(plan->choices, 5); left > 0; left--)
        sfd_say(plan, SFD_PICK(plan, steps));
    sfd_say(plan, "EndTTInstrs|");
}
