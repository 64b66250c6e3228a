/*
 * Spells SFD text in one form, whatever its spacing, line ends, joins, and ways to write a number
 * or a string. It takes any bytes, since damaged lines are compared too.
 */
#ifndef GC_DIFF_SFD_WORDS_H
#define GC_DIFF_SFD_WORDS_H

#include "diff/sfd/face.h"
#include "diff/sfd/numbers.h"

/* The text without its backslashes before line ends. */
gc_bytes diff_unjoin(gc_arena *arena, gc_bytes text);

gc_bytes diff_trim(gc_bytes text);

/* Takes the next line that is not blank, from its first word on. False when none is left. */
bool diff_next_line(gc_bytes *text, gc_bytes *line);

/* Takes the rest of the line and those joined to it, and leaves the next as they are. */
gc_bytes diff_next_joined_line(gc_arena *arena, gc_bytes *text);

/* Takes a quoted string, a tag, a bracket or a bare word. Empty when none is left. */
gc_bytes diff_next_word(gc_bytes *text);

/* Takes a quoted string if one comes next, and gives what it says. */
gc_bytes diff_next_string(gc_arena *arena, gc_bytes *text);

/* After a space, if the line has begun. A number is put in its shortest decimal form. */
void diff_put_word(diff_text *text, gc_bytes word);

/* Word by word. */
diff_speller diff_spell_words;

/* As it stands, but for line ends and joins. */
diff_speller diff_spell_text;

/* A quoted string without its quotes. */
diff_speller diff_spell_string;

/* A line of words, and then ASCII85. */
diff_speller diff_spell_data;

/*
 * Puts a line whose bare words are glyphs and whose strings are of that space, by their new names.
 * The length before a counted list is left out if it is right. Gives the number of words.
 */
uint32_t diff_put_names(const diff_face *face, gc_bytes line, sfd_space of_strings);

/* The same for each line, as a text of its own. */
gc_bytes diff_spell_names(const diff_face *face, gc_bytes source, sfd_space of_strings);

#endif
