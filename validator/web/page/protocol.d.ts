// What the page asks of the C, and its answers. engine.c has the same list.

export type Severity = "error" | "warning" | "note";

export interface Verdict {
    status: "valid" | "invalid" | "failed";
    text: string;
    /** Why the font could not be checked, or "". */
    reason: string;
    isOverLimit: boolean;
}

export interface Place {
    place: string;
    /** Each marked stretch stands between two U+001F. */
    excerpt: string;
}

export interface Fault extends Place {
    index: number;
    message: string;
    remedy: string;
    fix: "none" | "safe" | "unsafe";
    glyph: string;
    member: number;
    related: (Place & { label: string })[];
}

export interface Rule {
    id: string;
    severity: Severity;
    summary: string;
    explanation: string;
    count: number;
    /** Says how many faults are left out, or is "". */
    fold: string;
    faults: Fault[];
}

export interface Findings {
    rules: Rule[];
    safeFixes: number;
    unsafeFixes: number;
}

export interface Cell {
    glyph: number;
    name: string;
    code: string;
    severity: Severity | "off";
}

/** The bytes are red, green, blue and alpha. */
export interface Picture {
    width: number;
    height: number;
    isBlank: boolean;
}

/** A font, and which member of it if it is a collection. */
export interface Face {
    font: number;
    member: number;
}

export interface Mending {
    fileName: string;
    changed: boolean;
    /** What was done, a line a rule. */
    fixes: string;
    verdict: Verdict;
}

export interface Requests {
    open: [{ paths: string[] }, { fonts: string[] }];
    check: [{ font: number }, Verdict];
    totals: [{}, { text: string }];
    report: [{}, {}];
    findings: [{ font: number }, Findings];
    mend: [{ font: number; unsafe: boolean }, Mending];
    describe: [Face, { members: number; glyphs: number; marked: number; text: string }];
    cells: [Face & { first: number; count: number; onlyMarked: boolean }, { cells: Cell[] }];
    drawCell: [Face & { glyph: number; size: number }, Picture];
    drawFault: [Face & { fault: number; size: number }, Picture];
    drawText: [Face & { text: string; size: number }, Picture & { missing: string }];
}

export type Answer<Name extends keyof Requests> = Requests[Name][1] & { bytes: Uint8Array };

/** A file, under its path from the top of what was dropped. */
export interface Entry {
    name: string;
    data: Blob;
}
