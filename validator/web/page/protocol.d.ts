// What the page asks of the C, and its answers. engine.c has the same list.

export type Severity = "error" | "warning" | "note";

export interface Verdict {
    status: "valid" | "invalid" | "failed";
    /** "" unless the file is a font. */
    format: "" | "gtf" | "fon" | "sfd";
    text: string;
    /** Why the font could not be checked, and what to do; or "". */
    reason: string;
    remedy: string;
}

/** A part of a long list. */
export interface Window {
    first: number;
    count: number;
}

export interface Listing<Item> {
    items: Item[];
    total: number;
}

export interface Place {
    place: string;
    /** Each marked stretch stands between two U+001F. */
    excerpt: string;
}

export interface Fix {
    /** "follows": the fix of another fault removes this one too. */
    kind: "none" | "safe" | "unsafe" | "follows";
    /** What an unsafe fix deletes or changes. */
    effects: string;
    /** Why a fix that is known is not offered, or "". */
    withheld: string;
}

export interface Fault extends Place {
    index: number;
    severity: Severity;
    message: string;
    remedy: string;
    fix: Fix;
    /** The first of its glyphs, or "". */
    glyph: string;
    glyphCount: number;
    member: number;
    /** The first few of `relatedCount`. */
    related: (Place & { label: string })[];
    relatedCount: number;
}

export interface Rule {
    id: string;
    severity: Severity;
    summary: string;
    explanation: string;
    count: number;
    /** Says how many faults are left out of a font too large to list them all, or is "". */
    fold: string;
}

/** The font as it was checked or, with `fixed`, as the last "fix" left it. */
export interface Version {
    font: number;
    fixed?: boolean;
}

/** A font, and which member of it if it is a collection. */
export interface Face {
    font: number;
    member: number;
}

export interface Description {
    name: string;
    members: number;
    glyphs: number;
    marked: number;
    hasKerning: boolean;
    text: string;
}

export interface Cell {
    glyph: number;
    name: string;
    code: string;
    severity: Severity | "off";
}

export interface CellFilter {
    search?: string;
    onlyMarked?: boolean;
    /** Only the glyphs of this fault. */
    fault?: number;
    /** In place of `first`: the page that has this fault's glyph, at the answer's `position`. */
    around?: number;
}

export interface Unpainted {
    count: number;
    how: string;
}

/** The bytes are red, green, blue and alpha. */
export interface Picture {
    width: number;
    height: number;
    isBlank: boolean;
    unpainted: Unpainted[];
}

/** The fixes of one rule. */
export interface Fixes {
    id: string;
    summary: string;
    effects: string;
    deletes: boolean;
}

export interface Offers {
    safe: number;
    /** Errors and warnings. */
    unfixable: number;
    unsafe: (Fixes & { faults: number[] })[];
}

/** The bytes are the download if `save` was asked for, and else the start of a patch. */
export interface Rewritten {
    fileName: string;
    changed: boolean;
}

export interface Fixed extends Rewritten {
    done: (Fixes & { count: number })[];
    /** A line for each rule that was not fixed after all, each after ": ". */
    refusals: string;
    verdict: Verdict;
}

export interface Formatted extends Rewritten {
    editorState: number;
    sorted: number;
    /** What the folder's configuration drops. */
    dropped: { what: string; count: number }[];
}

export interface Comparison {
    totals: string;
    /** A line for each part of the font that has changes. */
    tallies: string;
    caveats: string;
    changes: number;
    losses: number;
}

/** A glyph that changed, or the font as a whole. */
export interface Group {
    index: number;
    name: string;
    /** Or -1. */
    code: number;
}

export interface Change {
    text: string;
    before: string;
    after: string;
    isLoss: boolean;
}

export interface Requests {
    open: [{ paths: string[]; release: string }, { fonts: string[]; releases: string[] }];
    check: [{ font: number }, Verdict];
    totals: [{}, { text: string }];
    report: [{}, {}];
    findings: [Version, { rules: Rule[] }];
    faults: [
        Window & (Version & { rule: string; onlyUnsafe?: boolean } | Face & { glyph: number }),
        Listing<Fault>];
    fixes: [Version, Offers];
    fix: [{ font: number; chosen: number[]; save: boolean }, Fixed];
    format: [{ font: number; save: boolean }, Formatted];
    describe: [Face, Description];
    members: [Face, { members: { name: string; height: number }[] }];
    cells: [Face & Window & CellFilter, Listing<Cell> & { first: number; position: number }];
    drawCell: [Face & { glyph: number; size: number }, Picture];
    drawFault: [Face & { fault: number; size: number }, Picture | { isUnread: true }];
    drawText: [
        Face & { text: string; size: number; width: number; kerns: boolean },
        Picture & { missing: string }];
    compare: [{ before: number; font: number }, Comparison];
    groups: [Window & { withLoss: boolean }, Listing<Group>];
    changes: [Window & { group: number }, Listing<Change>];
    /** The bytes are the pictures of `diff --format html`. */
    drawGroup: [{ group: number }, {}];
    comparisonReport: [{}, {}];
}

export type Answer<Name extends keyof Requests> = Requests[Name][1] & { bytes: Uint8Array };

/** What the worker may send in place of an answer. */
export interface Message {
    /** Files to read and send, before the answer can come. */
    wanted?: string[];
    /** A file that is no longer what was checked. */
    editedFile?: string;
    failure?: string;
    breakdown?: string;
}

/** A file, under its path from the top of what was dropped. */
export interface Entry {
    name: string;
    data: Blob;
}

/** What the worker knows of a file until it needs the bytes. */
export interface Listed {
    name: string;
    size: number;
}

export interface Checked {
    font: number;
    name: string;
    verdict: Verdict;
    /** When its newest file was saved. */
    modified: number;
}
