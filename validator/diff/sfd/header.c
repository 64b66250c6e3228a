#include "diff/sfd/header.h"

#include <inttypes.h>

#include "diff/sfd/layout.h"
#include "diff/sfd/words.h"

/* "Layer 2": the keyword and a word that tells its statements apart. */
static gc_bytes subject_with(const diff_reading *at, gc_bytes word)
{
    diff_text *const text = &at->face->d->text;

    diff_put(text, at->role->subject ? gc_bytes_of(at->role->subject)
                                     : sfd_keyword_word(at->statement.keyword));
    diff_separate(text, " ");
    diff_put(text, diff_label(text->arena, word));
    return diff_take(text);
}

static void read_keyed(diff_reading *at)
{
    diff_item item = diff_plain_item(at);

    /* In ASCII85 a backslash joins nothing. */
    if (item.spell != diff_spell_data)
        item.value = diff_words_of(at);
    item.subject = subject_with(at, diff_next_word(&item.value));
    diff_add(at->face, item);
}

/* A language, and a string for each name id. An empty one is no name. */
static void read_language_names(diff_reading *at)
{
    diff_text *const text = &at->face->d->text;
    diff_item item = diff_plain_item(at);
    gc_bytes words = diff_words_of(at);
    const gc_bytes language = subject_with(at, diff_next_word(&words));

    for (uint32_t id = 0; (item.value = diff_next_word(&words)).size > 0; id++) {
        diff_put(text, language);
        diff_print(text, ", id %" PRIu32, id);
        item.subject = diff_take(text);
        diff_add(at->face, item);
    }
}

/* Takes a length and, if the line ends after so many bytes, gives those. Else the line as it is. */
static gc_bytes next_counted(gc_bytes *text)
{
    gc_bytes rest = *text, line;
    uint32_t length;

    if (diff_read_count(diff_next_word(&rest), &length) && length < rest.size) {
        size_t end = 1;
        /* A CRLF counts as one byte. */
        for (uint32_t i = 0; i < length; i++)
            end += gc_starts_with(gc_slice(rest, end, 2), "\r\n") ? 2 : 1;
        const gc_bytes value = gc_slice(rest, 0, end);
        *text = gc_slice(rest, end, SIZE_MAX);
        if (text->size == 0 || gc_is_line_end(text->data[0]))
            return value;
        diff_next_line(text, &line);
        return (gc_bytes){rest.data, (size_t)(line.data - rest.data) + line.size};
    }
    diff_next_line(text, &line);
    return line;
}

/* A count, and then an entry a line, by its first word. */
static void read_dictionary(diff_reading *at, bool is_counted)
{
    diff_item item = diff_plain_item(at);
    gc_bytes entries = diff_words_of(at);

    diff_next_word(&entries);
    for (gc_bytes key; (key = diff_next_word(&entries)).size > 0; diff_add(at->face, item)) {
        item.subject = subject_with(at, key);
        if (is_counted)
            item.value = next_counted(&entries);
        else
            diff_next_line(&entries, &item.value);
    }
}

static void read_private(diff_reading *at)
{
    read_dictionary(at, true);
}

static void read_properties(diff_reading *at)
{
    read_dictionary(at, false);
}

static void read_guides(diff_reading *at)
{
    at->place = gc_bytes_of("guides");
    diff_read_outline(at);
}

/* Older versions of FontForge lack the line, and newer ones write it with 0. */
static void spell_unless_zero(diff_text *text, gc_bytes source)
{
    if (!gc_is(diff_trim(diff_unjoin(text->arena, source)), "0"))
        diff_spell_words(text, source);
}

static void read_unless_zero(diff_reading *at)
{
    diff_item item = diff_plain_item(at);

    item.spell = spell_unless_zero;
    diff_add(at->face, item);
}

/* A count and its pairs, and then a version that is 0 if it is left out. */
static void spell_gasp(diff_text *text, gc_bytes source)
{
    gc_bytes words = diff_unjoin(text->arena, source);

    diff_put_word(text, diff_next_word(&words));
    while (diff_trim(words).size > 0 && !gc_is(diff_trim(words), "0")) {
        diff_put_word(text, diff_next_word(&words));
        diff_put_word(text, diff_next_word(&words));
    }
}

static const diff_role roles[] = {
    {"CreationTime ModificationTime WinInfo DisplaySize DisplayLayer AntiAlias FitToEm Compacted "
     "OldEncoding TopEncoding NeedsXUIDChange DEI OnlyBitmaps",
     .read = diff_read_past},
    /* These follow from the glyphs, or are compared by their facts. */
    {"BeginChars BeginSubFonts BeginMMFonts DupEnc", .read = diff_read_past},
    {.keywords = "KernClass2 VKernClass2 KernClass3 VKernClass3 KernClass VKernClass"},
    {"FontName FullName FamilyName DefaultBaseFilename Weight Copyright Comments Version FONDName "
     "XUID Encoding UnicodeInterp NameList Registry Ordering GenTags sfntRevision StyleMap "
     "OS2CodePages OS2UnicodeRanges Remap PickledData PickledDataWithLists",
     diff_read_plainly, GC_PART_HEADER, .spell = diff_spell_text},
    {"UComments FontLog OS2FamilyName OS2StyleName woffMetadata StyleMapFamilyName",
     diff_read_plainly, GC_PART_HEADER, .spell = diff_spell_string},
    {"LangName", read_language_names, GC_PART_HEADER, .spell = diff_spell_string},
    {"Layer OtfFeatName ShortTable BaseScript MMAxisMap", read_keyed, .part = GC_PART_HEADER},
    {"TtfTable", read_keyed, GC_PART_HEADER, .spell = diff_spell_data},
    {"BeginSubrs", diff_read_plainly, GC_PART_HEADER, .spell = diff_spell_data},
    {"TtTable", read_keyed, GC_PART_INSTRUCTION, .subject = "table"},
    {"BeginPrivate", read_private, GC_PART_HEADER, .spell = diff_spell_text, .subject = "Private"},
    {"InvalidEm", read_unless_zero, .part = GC_PART_HEADER},
    {"GaspTable", diff_read_plainly, GC_PART_HEADER, .spell = spell_gasp},
    {"Grid", .read = read_guides},
    {"Lookup", .read = diff_read_lookup},
    {"AnchorClass2", .read = diff_read_anchor_classes},
    {"MarkAttachClasses MarkAttachSets", diff_read_names, .part = GC_PART_CLASS},
    {"Justify", diff_read_names, .part = GC_PART_HEADER},
    {"ContextPos2 ContextSub2 ChainPos2 ChainSub2 ReverseChain2 ContextPos ContextSub ChainPos "
     "ChainSub ReverseChain",
     diff_read_context, .part = GC_PART_RULE},
    {"MacIndic2 MacContext2 MacInsert2 MacKern2 MacLigature2 MacSimple2 MacIndic MacContext "
     "MacInsert MacKern MacLigature MacSimple",
     diff_read_machine, .part = GC_PART_RULE},
    {"BDFStartProperties", read_properties, GC_PART_STRIKE, .spell = diff_spell_text,
     .subject = "property"},
    {"Resolution", diff_read_plainly, .part = GC_PART_STRIKE},
    {"BDFChar BDFRefChar", diff_read_plainly, GC_PART_STRIKE, .spell = diff_spell_data},
    {"", diff_read_plainly, .part = GC_PART_HEADER},
};

diff_cast diff_header_cast(gc_arena *arena)
{
    return diff_new_cast(arena, roles, GC_COUNT(roles));
}

/* size count ascent descent depth foundry, of which the label has two, and the count follows. */
static void describe_strike(const diff_face *face, const diff_strike *strike)
{
    static const char *const labels[] = {NULL, NULL, "ascent", ", descent", NULL};
    diff_text *const text = &face->d->text;
    gc_bytes words = diff_unjoin(text->arena, diff_read_line(face, strike->record).value);

    for (size_t i = 0; i < GC_COUNT(labels); i++) {
        const gc_bytes word = diff_next_word(&words);
        if (labels[i]) {
            diff_put(text, gc_bytes_of(labels[i]));
            diff_put_word(text, word);
        }
    }
    diff_spell_words(text, words);
    diff_add(face, (diff_item){GC_PART_STRIKE, strike->label, .value = diff_take(text),
                               .traits = diff_bitmap_traits(face)});
}

static void describe_further_slots(const diff_face *face)
{
    for (uint32_t i = 0; i < face->facts->further_slots.count; i++) {
        const sfd_further_slot *const further = &face->facts->further_slots.items[i];
        const gc_bytes glyph = diff_target_label(face, further->to);
        diff_print(&face->d->text, "%" PRId32, further->slot);
        diff_add(face,
                 (diff_item){GC_PART_SLOT, .subject = glyph, .value = diff_take(&face->d->text)});
    }
}

/* FontForge reads these alike, and saves them all as the newest. */
static void spell_version(diff_text *text, gc_bytes source)
{
    const gc_bytes version = diff_trim(source);
    const bool is_third = gc_is(version, "3.0") || gc_is(version, "3.1") || gc_is(version, "3.2");

    diff_spell_text(text, is_third ? gc_bytes_of("3") : version);
}

/* The first line of a file has no keyword of the decoder's. */
static void describe_other_lines(const diff_reading *at)
{
    static const char signature[] = "SplineFontDB:";
    gc_bytes text = at->statement.value, line;

    if (gc_starts_with(text, signature) && diff_next_line(&text, &line))
        diff_add(at->face, (diff_item){GC_PART_HEADER, .subject = gc_bytes_of("SplineFontDB"),
                                       .value = gc_slice(line, sizeof signature - 1, SIZE_MAX),
                                       .spell = spell_version, .traits = DIFF_TEXT});
    diff_add_unread(at, text);
}

static void describe_setting(diff_reading *at, const diff_cast *cast, diff_setting setting)
{
    const diff_face *const face = at->face;

    at->statement = diff_read_line(face, setting.record);
    at->place = (gc_bytes){0};
    if (setting.strike != GC_ABSENT && !face->strikes.items[setting.strike].is_shared)
        return;
    if (!at->statement.keyword) {
        describe_other_lines(at);
        return;
    }
    at->role = diff_role_of(cast, at->statement.keyword);
    if (!at->role->read)
        return;
    if (setting.strike != GC_ABSENT)
        at->place = face->strikes.items[setting.strike].label;
    else if (setting.header > 0)
        at->place = diff_label(face->d->arena, face->facts->headers.items[setting.header]->name);
    if (!setting.is_frame)
        at->statement = diff_read_statement(face, &setting.record);
    at->role->read(at);
}

void diff_describe_header(const diff_face *face, const diff_cast *cast)
{
    diff_reading at = {.face = face, .glyph = SFD_NONE};

    for (uint32_t i = 0; i < face->settings.count; i++)
        describe_setting(&at, cast, face->settings.items[i]);
    for (uint32_t i = 0; i < face->strikes.count; i++)
        describe_strike(face, &face->strikes.items[i]);
    describe_further_slots(face);
}
