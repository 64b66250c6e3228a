#include "diff/sfd/layout.h"

#include <inttypes.h>

#include "diff/sfd/words.h"

enum {
    FIRST_POSITIONING_TYPE = 256,
    RULE_COUNT_WORDS = 3
};

static void put_subtables(const diff_reading *at, gc_bytes *words)
{
    diff_text *const text = &at->face->d->text;

    diff_print(text, "\nsubtables");
    for (gc_bytes word; (word = diff_next_word(words)).size > 0 && !gc_is(word, "}");) {
        if (word.data[0] == '"')
            diff_put_names(at->face, word, SFD_SUBTABLE);
        else if (!gc_is(word, "{"))
            diff_put_word(text, word);
    }
}

/* Gives the number of tags: a lookup with fewer has lost a feature, a script or a language. */
static uint32_t put_features(diff_text *text, gc_bytes words)
{
    uint32_t tags = 0;

    diff_print(text, "\nfeatures");
    for (gc_bytes word; (word = diff_next_word(&words)).size > 0; diff_put_word(text, word))
        tags += word.data[0] == '\'';
    return tags;
}

void diff_read_lookup(diff_reading *at)
{
    static const char *const labels[] = {"type", ", flags", ", afm"};
    diff_text *const text = &at->face->d->text;
    diff_item item = {.part = GC_PART_LOOKUP, .traits = DIFF_VITAL | DIFF_ORDERED};
    gc_bytes words = diff_words_of(at), ahead = words;
    uint32_t type = 0;

    /* Order counts within each table. */
    diff_read_count(diff_next_word(&ahead), &type);
    item.place = gc_bytes_of(type < FIRST_POSITIONING_TYPE ? "GSUB" : "GPOS");
    for (size_t i = 0; i < GC_COUNT(labels); i++) {
        diff_put(text, gc_bytes_of(labels[i]));
        diff_put_word(text, diff_next_word(&words));
    }
    item.subject = diff_new_name(at->face, SFD_LOOKUP, diff_next_string(text->arena, &words));
    put_subtables(at, &words);
    item.members = put_features(text, words);
    item.value = diff_take(text);
    diff_add(at->face, item);
}

/* Only the decoder knows whether a string is a class's subtable or the next class. */
void diff_read_anchor_classes(diff_reading *at)
{
    const diff_face *const face = at->face;
    gc_bytes unread = at->statement.value;

    for (; at->anchor_class < face->facts->anchor_classes.count; at->anchor_class++) {
        const sfd_anchor_class *const declared =
            &face->facts->anchor_classes.items[at->anchor_class];
        if (!diff_holds(&at->statement, declared->named))
            break;
        diff_add(face, (diff_item){GC_PART_ANCHOR, gc_bytes_of("class"),
                                   diff_symbol_label(face, SFD_ANCHOR_CLASS, declared->name),
                                   diff_symbol_label(face, SFD_SUBTABLE, declared->subtable),
                                   .traits = DIFF_VITAL | DIFF_TEXT});
        unread = diff_text_after(&at->statement, declared->named);
        diff_next_string(face->d->arena, &unread);
    }
    diff_add_unread(at, unread);
}

static gc_bytes first_word(gc_bytes line)
{
    return diff_next_word(&line);
}

/* A rule by glyph starts with its string, and any other with its three lengths. */
static bool starts_rule(gc_bytes line)
{
    size_t numbers = 0;

    if (gc_is(first_word(line), "String:"))
        return true;
    for (uint32_t count; diff_read_count(diff_next_word(&line), &count);)
        numbers++;
    return numbers == RULE_COUNT_WORDS;
}

/* "Class", "BClassNames" and so on, or empty for a line of a rule. */
static gc_bytes class_keyword(gc_bytes line)
{
    const gc_bytes word = first_word(line);
    const bool is_of_classes = gc_ends_with_folded(word, "Class:") || gc_is(word, "Class0:") ||
                               gc_ends_with_folded(word, "ClassNames:");
    return gc_slice(word, 0, is_of_classes ? word.size - 1 : 0);
}

/* Gives false if no rule had begun. */
static bool end_rule(const diff_reading *at, gc_bytes subtable)
{
    const gc_bytes rule = diff_take(&at->face->d->text);

    if (rule.size > 0)
        diff_add(at->face, (diff_item){GC_PART_RULE, subtable, .value = rule,
                                       .traits = DIFF_VITAL | DIFF_ORDERED | DIFF_TEXT});
    return rule.size > 0;
}

/* Classes of one keyword follow each other, and are numbered from 1. */
static void add_class(const diff_reading *at, gc_bytes subtable, gc_bytes line, uint32_t number)
{
    diff_text *const text = &at->face->d->text;
    const gc_bytes keyword = class_keyword(line);
    diff_item item = {GC_PART_CLASS, subtable, .traits = DIFF_TEXT};

    diff_put(text, keyword);
    if (gc_ends_with_folded(keyword, "Class"))
        diff_print(text, " %" PRIu32, number);
    item.subject = diff_take(text);
    diff_put_names(at->face, line, SFD_GLYPH_NAME);
    item.value = diff_trim(gc_slice(diff_take(text), keyword.size + 1, SIZE_MAX));
    diff_add(at->face, item);
}

/* Gives the number of rules. */
static uint32_t add_classes_and_rules(const diff_reading *at, gc_bytes subtable, gc_bytes lines)
{
    gc_bytes last_keyword = {0};
    uint32_t number = 0, rules = 0;

    for (gc_bytes line; diff_next_line(&lines, &line);) {
        const gc_bytes keyword = class_keyword(line);
        if (keyword.size > 0 || starts_rule(line))
            rules += end_rule(at, subtable);
        if (keyword.size > 0) {
            number = gc_equal(keyword, last_keyword) ? number + 1 : 1;
            add_class(at, subtable, line, number);
        } else {
            diff_separate(&at->face->d->text, ";");
            diff_put_names(at->face, line, SFD_LOOKUP);
        }
        last_keyword = keyword;
    }
    return rules + end_rule(at, subtable);
}

/* The first line has the format, the subtable, three counts of classes, and one of rules. */
void diff_read_context(diff_reading *at)
{
    diff_text *const text = &at->face->d->text;
    gc_bytes lines = diff_words_of(at), line;
    diff_item form = diff_plain_item(at);

    diff_next_line(&lines, &line);
    gc_bytes word = diff_next_word(&line);
    form.place = diff_next_subtable(at, &line);
    const uint32_t rules = add_classes_and_rules(at, form.place, lines);
    for (uint32_t count; word.size > 0; word = diff_next_word(&line))
        if (diff_trim(line).size > 0 || !diff_read_count(word, &count) || count != rules)
            diff_put_word(text, word);
    form.value = diff_take(text);
    form.spell = NULL;
    diff_add(at->face, form);
}

void diff_read_machine(diff_reading *at)
{
    diff_item item = diff_plain_item(at);
    gc_bytes lines = diff_words_of(at);

    item.place = diff_next_subtable(at, &lines);
    item.value = diff_spell_names(at->face, lines, SFD_LOOKUP);
    item.spell = NULL;
    item.traits = DIFF_VITAL | DIFF_TEXT;
    diff_add(at->face, item);
}
