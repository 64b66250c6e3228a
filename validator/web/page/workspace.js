// The fonts that were taken: has each checked, lists them, and shows one or compares two.
import { checkViews } from "./check.js";
import { comparisonView } from "./comparison.js";
import { byId, element } from "./dom.js";
import { Engine } from "./engine.js";
import { placeAmong, shownName } from "./entries.js";

/** @typedef {import("./protocol").Checked} Checked */
/** @typedef {import("./comparison.js").Pair} Pair */

const releases = /** @type {HTMLSelectElement} */ (byId("release"));

/** @param {string[]} names */
function offerReleases(names) {
    if (releases.length === 0)
        releases.append(new Option("(no release chosen)", ""),
            ...names.map(name => new Option(name)).reverse());
}

export class Workspace {
    constructor() {
        this.engine = new Engine();
        /** @type {string[]} of the files and folders at the top, as the command would get them */
        this.paths = [];
        /** @type {Checked[]} */
        this.fonts = [];
        /** @type {Checked | undefined} */
        this.shown = undefined;
        /** @type {Pair | undefined} */
        this.pair = undefined;
        this.isComparing = false;
    }

    /** @param {import("./protocol").Entry[][]} lists one for each file or folder */
    async add(lists) {
        const added = [], hadFonts = this.fonts.length > 0;

        for (const list of lists.filter(entries => entries.length > 0)) {
            const { path, entries } = placeAmong(list, this.paths);
            this.paths.push(path);
            added.push(entries);
        }
        if (added.length === 0) throw new Error("There is no file in that.");
        this.engine.add(added.flat());
        await this.checkAll();

        this.pair = this.likeliestPair();
        this.shown = this.fonts.find(({ verdict }) => verdict.status !== "valid") || this.fonts[0];
        await this.list();
        this.show(hadFonts || await this.areTwoVersions());
        const start = document.querySelector("#fonts:not([hidden]) :checked, #verdict");
        if (!this.isComparing) /** @type {HTMLElement} */ (start).focus();
    }

    /** After another release was chosen. */
    async checkAgain() {
        await this.checkAll();
        const anew = (/** @type {Checked} */ { font }) => this.fonts[font];
        this.shown = this.shown && anew(this.shown);
        this.pair = this.pair && [anew(this.pair[0]), anew(this.pair[1])];
        await this.list();
        this.show(this.isComparing);
    }

    async checkAll() {
        const { engine, paths } = this;

        engine.abandon();
        const opened = await engine.ask("open", { paths, release: releases.value });
        const names = opened.fonts.map(shownName);
        if (names.length === 0) throw new Error("The folder’s configuration excludes every font.");
        offerReleases(opened.releases);

        /** @param {number} font */
        function announce(font) {
            const progress = names.length > 1 ? ` (${font + 1} of ${names.length})` : "";
            if (font < names.length)
                byId("status").textContent = `Checking ${names[font]}${progress}…`;
        }

        announce(0);
        this.fonts = await Promise.all(names.map(async (name, font) => {
            const verdict = await engine.ask("check", { font });
            announce(font + 1);
            return { font, name, verdict, modified: this.modified(opened.fonts[font]) };
        }));
    }

    /** @param {string} path of a font */
    modified(path) {
        const file = this.engine.files.get(path) || this.engine.files.get(`${path}/font.props`);
        return file instanceof File ? file.lastModified : 0;
    }

    readable() {
        return this.fonts.filter(({ verdict }) => verdict.format);
    }

    /** @returns {Pair | undefined} the last font and the one that was on show, the older first */
    likeliestPair() {
        const others = this.readable(), last = others.pop();
        const other = others.find(({ font }) => font === this.shown?.font) || others[0];

        if (!last || !other) return undefined;
        return other.modified > last.modified ? [last, other] : [other, last];
    }

    /** Two styles of a family are dropped to be checked, and two of one name to be compared. */
    async areTwoVersions() {
        const { pair } = this;
        if (!pair || this.paths.length !== 2 || this.fonts.length !== 2) return false;
        const [before, after] = await Promise.all(pair.map(({ font, verdict }) => this.engine
            .ask("describe", { font, member: 1 })
            .then(({ name }) => `${verdict.format} ${name}`, () => font)));
        return before === after;
    }

    async list() {
        byId("totals").textContent = (await this.engine.ask("totals", {})).text;
        byId("font-list").replaceChildren();
        for (const checked of this.fonts) {
            const radio = element("input", { type: "radio", name: "font" });
            radio.addEventListener("change", () => {
                this.shown = checked;
                this.show(false);
            });
            byId("font-list").append(element("label", { class: checked.verdict.status }, radio,
                element("span", { class: "name" }, checked.name),
                element("span", { class: "outcome" }, checked.verdict.text)));
        }
        byId("fonts").hidden = this.fonts.length === 1;
    }

    /** @param {boolean} isComparing */
    show(isComparing) {
        const { engine, shown } = this;
        const choose = (/** @type {Pair} */ pair) => {
            const { id } = document.activeElement || document.body;
            this.pair = pair;
            this.show(true);
            document.getElementById(id)?.focus();
        };

        engine.abandon();
        this.isComparing = isComparing;
        byId("font-list").querySelectorAll("input").forEach((radio, font) => {
            radio.checked = !isComparing && font === shown?.font;
        });
        byId("show-check").setAttribute("aria-pressed", `${!isComparing}`);
        byId("show-comparison").setAttribute("aria-pressed", `${isComparing}`);
        byId("view").replaceChildren(...isComparing || !shown
            ? [comparisonView(engine, this.readable(), this.pair, choose)]
            : checkViews(engine, shown));
        byId("view").hidden = false;
        byId("tools").hidden = this.readable().length === 0;
        byId("status").textContent = "";
    }
}
