/* The Private dictionary, read as FontForge reads it into an OTF. Limits: the Type 1 format's. */
#include <inttypes.h>

#include "sfd/lint/checks.h"
#include "sfd/text/numbers.h"

enum {
    NUMBERS_MAX = 14,
    SNAPS_MAX = 12,
    MILLION = 1000000
};

/* Numbers are in millionths, and at most a million, so that their products fit. */
typedef struct number_list {
    const sfd_private_entry *entry; /* NULL if there is none, or it has a fault */
    int64_t items[NUMBERS_MAX];
    uint32_t count;
    bool is_cut; /* at something that is neither a number nor the end */
} number_list;

static size_t after_blanks(gc_bytes text, size_t at)
{
    while (at < text.size && text.data[at] <= ' ')
        at++;
    return at;
}

static int64_t millionths_of(gc_decimal number)
{
    const int64_t most = (int64_t)MILLION * MILLION;
    int64_t size = number.digits < 0 ? -number.digits : number.digits;

    for (int32_t places = number.exponent + 6; places != 0 && size != 0;
         places += places < 0 ? 1 : -1)
        size = places < 0 ? size / 10 : size < most ? size * 10 : most;
    size = size < most ? size : most;
    return number.digits < 0 ? -size : size;
}

/* False, with no move, if no number is there. Here a comma is no decimal point, but ends the list.
 */
static bool read_number(gc_bytes text, size_t *at, int64_t *number)
{
    gc_bytes rest = gc_slice(text, *at, SIZE_MAX);
    size_t end = gc_u8(rest, 0) == '-' || gc_u8(rest, 0) == '+';

    if (!gc_is_digit(gc_u8(rest, end + (gc_u8(rest, end) == '.'))))
        return false;
    while (gc_is_digit(gc_u8(rest, end)))
        end++;
    rest.size = gc_u8(rest, end) == ',' ? end : rest.size;
    const size_t size = rest.size;
    *number = millionths_of(sfd_take_decimal(&rest));
    *at += size - rest.size;
    return true;
}

static number_list read_list(const sfd_header *header, const char *key)
{
    number_list list = {0};

    for (uint32_t i = 0; i < header->private_entries.count && !list.entry; i++)
        if (gc_is(header->private_entries.items[i].key, key))
            list.entry = &header->private_entries.items[i];
    if (!list.entry)
        return list;

    const gc_bytes text = list.entry->value;
    size_t at = after_blanks(text, 0);
    at = after_blanks(text, at + (gc_u8(text, at) == '['));
    for (int64_t number; read_number(text, &at, &number); at = after_blanks(text, at))
        if (list.count++ < NUMBERS_MAX)
            list.items[list.count - 1] = number;
    list.is_cut = at < text.size && text.data[at] != ']';
    return list;
}

/* Later checks pass over a list that has had a fault. */
static gc_diagnostic *find_in(const sfd_linter *b, gc_rule_id rule, number_list *list,
                              const char *fault)
{
    const sfd_private_entry *const entry = list->entry;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, rule, SFD_NONE, entry->span, "%.*s %s", GC_QUOTE(entry->key), fault);

    gc_add_subject_name(b->list, diagnostic, entry->key);
    list->entry = NULL;
    return diagnostic;
}

static bool rises(const number_list *list)
{
    for (uint32_t i = 1; i < list->count; i++)
        if (list->items[i] < list->items[i - 1])
            return false;
    return true;
}

static const char *fault_of_form(const number_list *list, uint32_t most)
{
    if (list->is_cut)
        return "has something that is no number, and is generated only as far as that";
    return list->count > most ? "has more numbers than Type 1 and CFF allow" : NULL;
}

static number_list read_zones(const sfd_linter *b, const sfd_header *header, const char *key,
                              uint32_t most)
{
    number_list zones = read_list(header, key);
    const char *fault = fault_of_form(&zones, most);

    if (!fault && zones.count % 2 != 0)
        fault = "has an odd number of values, so browsers refuse an OTF of the font";
    if (fault)
        find_in(b, RULE_SFD_PRIVATE_LIST, &zones, fault);
    else if (!rises(&zones))
        find_in(b, RULE_SFD_PRIVATE_VALUE, &zones,
                "does not rise, so a zone is upside down, out of order or inside another");
    return zones;
}

static bool overlap(const number_list *a, const number_list *b)
{
    for (uint32_t i = 0; i < a->count; i += 2)
        for (uint32_t j = 0; j < b->count; j += 2)
            if (a->items[i] < b->items[j + 1] && b->items[j] < a->items[i + 1])
                return true;
    return false;
}

static int64_t tallest_zone(const number_list *zones, int64_t tallest)
{
    for (uint32_t i = 0; zones->entry && i < zones->count; i += 2)
        if (zones->items[i + 1] - zones->items[i] > tallest)
            tallest = zones->items[i + 1] - zones->items[i];
    return tallest;
}

/* Gives the height of the tallest zone. */
static int64_t check_zones(const sfd_linter *b, const sfd_header *header, const char *main_key,
                           const char *other_key)
{
    enum {
        OTHER_NUMBERS_MAX = 10
    };
    const number_list main = read_zones(b, header, main_key, NUMBERS_MAX);
    number_list other = read_zones(b, header, other_key, OTHER_NUMBERS_MAX);

    if (main.entry && other.entry && overlap(&main, &other))
        sfd_relate(b->list,
                   find_in(b, RULE_SFD_PRIVATE_VALUE, &other, "has a zone that overlaps another"),
                   main.entry->span, "the other zone is here");
    return tallest_zone(&main, tallest_zone(&other, 0));
}

static number_list read_scalar(const sfd_linter *b, const sfd_header *header, const char *key)
{
    number_list value = read_list(header, key);

    if (value.entry && (value.count != 1 || value.is_cut))
        find_in(b, RULE_SFD_PRIVATE_VALUE, &value,
                "is not one number, and is generated as the first that it has, or as 0");
    else if (value.entry && value.items[0] < 0)
        find_in(b, RULE_SFD_PRIVATE_VALUE, &value, "is negative");
    return value;
}

/* FontForge works out the list for itself unless the standard width is given. */
static void check_stem_widths(const sfd_linter *b, const sfd_header *header,
                              const char *standard_key, const char *snap_key)
{
    if (!read_list(header, standard_key).entry)
        return;
    read_scalar(b, header, standard_key);

    number_list snaps = read_list(header, snap_key);
    if (!snaps.entry)
        return;
    const char *fault = fault_of_form(&snaps, SNAPS_MAX);
    if (!fault && snaps.count == 0 && after_blanks(snaps.entry->value, 0) < snaps.entry->value.size)
        fault = "is empty, so browsers refuse an OTF of the font";
    if (fault)
        find_in(b, RULE_SFD_PRIVATE_LIST, &snaps, fault);
    else if (!rises(&snaps))
        find_in(b, RULE_SFD_PRIVATE_VALUE, &snaps, "does not rise");
}

static void check_dictionary(const sfd_linter *b, const sfd_header *header)
{
    static const char *const scalars[] = {"BlueShift", "BlueFuzz", "ExpansionFactor",
                                          "LanguageGroup"};
    const int64_t tallest = check_zones(b, header, "BlueValues", "OtherBlues");
    number_list scale = read_scalar(b, header, "BlueScale");

    if (scale.entry && tallest > 0 && scale.items[0] > ((int64_t)MILLION * MILLION - 1) / tallest)
        find_in(b, RULE_SFD_PRIVATE_VALUE, &scale,
                "times the tallest blue zone is 1 or more, so an overshoot of a whole pixel would "
                "be flattened");
    check_zones(b, header, "FamilyBlues", "FamilyOtherBlues");
    check_stem_widths(b, header, "StdHW", "StemSnapH");
    check_stem_widths(b, header, "StdVW", "StemSnapV");
    for (size_t i = 0; i < GC_COUNT(scalars); i++)
        read_scalar(b, header, scalars[i]);
}

void sfd_lint_private(const sfd_linter *b)
{
    for (uint32_t i = 0; i < b->face->headers.count; i++)
        check_dictionary(b, b->face->headers.items[i]);
}
