/* Assembler text of small sound fonts, to which the FON tests add their faults. */
#ifndef GC_TESTS_FON_TEXTS_H
#define GC_TESTS_FON_TEXTS_H

#define CHARACTERS "ascent 2\nchar 'A'\n#.#\n.#.\nchar 'C'\n##\n#.\nlayout\n"
#define NORMAL "fon 1\nheader normal\n" CHARACTERS
#define FAST "fon 1\nheader fast\n" CHARACTERS

/* With digits, and many runs of missing characters. */
#define DOT(code) "char " #code "\n#.\n.#\n"
#define SPARSE(kind)                                                                               \
    "fon 1\nheader " kind "\nascent 2\n" DOT(40) DOT(42) DOT(45) DOT(48) DOT(49) DOT(53) DOT(60)   \
        DOT(62) DOT(64) DOT(65) DOT(66) DOT(70) "layout\n"

/* Three members. The statements go into the head, and before and after the second one's font. */
#define COLLECTION(head, before, after)                                                            \
    "fon 1\ncollection 1 0 1 0\n" head "\nmember 0 0 0 0 0 0\nheader normal\n" CHARACTERS          \
    "member 0 0 1 0 0 0\n" before "\nheader normal\nname \"Bold\"\n" CHARACTERS after              \
    "\nmember\nheader fast\n" CHARACTERS

#endif
