// The fixes on offer, what those that are chosen will do, and the download of the fixed font.
import {
    coalesced, counted, download, downloadButton, element, lazyDetails, problemView,
} from "./dom.js";
import { ruleViews } from "./findings.js";
import { fillInParts } from "./listing.js";
import { patchView } from "./patch.js";

/** @typedef {import("./engine.js").Engine} Engine */
/** @typedef {import("./protocol").Offers} Offers */
/** @typedef {{engine: Engine, font: number, chosen: Set<number>, changed: () => void}} Chooser */

const FIRST_CHOICES = 10;

/** @param {{effects: string, deletes?: boolean}} fixes */
function effectsView({ effects, deletes }) {
    return effects
        ? element("strong", { class: deletes ? "effects problem" : "effects" }, effects)
        : element("span", { class: "effects" }, "nothing is lost");
}

/**
 * One box chooses all the unsafe fixes of a rule, and below it each has its own.
 * @param {Chooser} chooser
 * @param {Offers["unsafe"][number]} offer
 */
function offerView({ engine, font, chosen, changed }, offer) {
    /** @type {Map<HTMLInputElement, number[]>} */
    const boxes = new Map();

    function showChoices() {
        for (const [box, faults] of boxes) {
            box.checked = faults.every(fault => chosen.has(fault));
            box.indeterminate = !box.checked && faults.some(fault => chosen.has(fault));
        }
    }

    /**
     * @param {number[]} faults
     * @param {(Node | string)[]} label
     */
    function choiceView(faults, ...label) {
        const box = element("input", { type: "checkbox" });

        box.checked = faults.every(fault => chosen.has(fault));
        box.addEventListener("change", () => {
            for (const fault of faults) chosen[box.checked ? "add" : "delete"](fault);
            showChoices();
            changed();
        });
        boxes.set(box, faults);
        return element("label", { class: "choice" }, box, element("span", {}, ...label));
    }

    function singleChoices() {
        const list = element("div", { class: "stack" });
        return [list, fillInParts(list, FIRST_CHOICES,
            part => engine.ask("faults", { font, rule: offer.id, onlyUnsafe: true, ...part }),
            ({ index, message, place, fix }) => choiceView([index],
                element("code", { class: "place" }, place), ` ${message}: `, effectsView(fix)))];
    }

    const count = offer.faults.length;
    return element("div", { class: "offer" },
        choiceView(offer.faults, `${offer.summary}: `, effectsView(offer)),
        count > 1 ? lazyDetails({}, [`Choose among the ${counted(count, "fault")}`], singleChoices)
            : "");
}

/**
 * The font is really fixed for a preview too, so what it says is what a download does.
 * @param {Chooser} chooser
 * @param {boolean} save
 */
async function fixAndDescribe({ engine, font, chosen }, save) {
    const fixed = await engine.ask("fix", { font, chosen: Array.from(chosen), save });
    const refusals = fixed.refusals.split("\n").filter(Boolean)
        .map(line => element("p", { class: "refusal" }, line.replace(/^: /, "")));

    if (!fixed.changed)
        return { changed: false, parts: [element("p", {}, "Nothing would change."), ...refusals] };
    if (save) download(fixed.fileName, fixed.bytes);
    const version = { font, fixed: true };
    const [remaining, { unsafe }] =
        await Promise.all([ruleViews({ engine, version }), engine.ask("fixes", version)]);
    const parts = [
        element("h4", {}, save ? `Saved as ${fixed.fileName}` : "What the download will fix"),
        element("ul", { class: "done" }, ...fixed.done.map(fixes => element("li", {},
            `${fixes.summary} (${counted(fixes.count, "fault")}): `, effectsView(fixes)))),
        ...refusals,
        save ? "" : patchView(fixed.bytes),
        element("p", { class: fixed.verdict.status },
            save ? "The fixed font: " : "The fixed font will be: ",
            element("span", { class: "outcome" }, fixed.verdict.text),
            fixed.done.some(({ deletes }) => deletes)
                ? element("strong", { class: "problem" }, ", without what is deleted above") : ""),
        save && unsafe.length > 0
            ? element("p", { class: "again" }, "To choose more fixes, drop the fixed font.") : "",
        remaining.length === 0 ? "" : lazyDetails({ class: "remaining", ...save && { open: "" } },
            ["The faults that remain"], () => [element("div", { class: "stack" }, ...remaining)]),
    ];
    return { changed: true, parts };
}

/**
 * @param {Engine} engine
 * @param {number} font
 * @param {Offers} offers
 */
function choosingParts(engine, font, { safe, unsafe }) {
    const outcome = element("div", { id: "fixed", class: "stack", role: "status" });
    /** @type {Chooser} */
    const chooser = { engine, font, chosen: new Set(), changed };
    const save = downloadButton("Download the fixed font", "fix", outcome, async () =>
        outcome.replaceChildren(...(await fixAndDescribe(chooser, true)).parts));
    let choosings = 0;

    // The button waits until what is on show is the outcome of the present choice.
    const preview = coalesced(async () => {
        const previewed = choosings;
        const shown = await fixAndDescribe(chooser, false)
            .catch(error => ({ changed: false, parts: [problemView(error)] }));
        if (previewed !== choosings) return;
        outcome.replaceChildren(...shown.parts);
        outcome.removeAttribute("aria-busy");
        save.disabled = !shown.changed;
    });

    function changed() {
        choosings++;
        save.disabled = true;
        outcome.setAttribute("aria-busy", "true");
        preview();
    }

    save.className = "primary";
    save.disabled = true;
    if (safe > 0) changed();
    return [
        unsafe.length === 0 ? "" : element("fieldset", { class: "stack" },
            element("legend", {}, "These fixes guess or delete. Tick only those that you want."),
            ...unsafe.map(offer => offerView(chooser, offer))),
        outcome, element("p", {}, save),
    ];
}

/**
 * @param {Engine} engine
 * @param {number} font
 */
export async function fixesView(engine, font) {
    const offers = await engine.ask("fixes", { font });
    const { safe, unfixable } = offers, canFix = safe + offers.unsafe.length > 0;
    const sentences = [
        safe > 0 ? `${counted(safe, "fault")} can be fixed with nothing lost.` : "",
        unfixable > 0 ? `${counted(unfixable, "fault")} cannot be fixed here, and must be ` +
            "corrected in the font, as the remedies below say." : "",
    ].join(" ").trim();

    return !canFix && unfixable === 0 ? ""
        : element("section", { id: "fixes", class: "card stack" },
            element("h3", {}, "Fixes"), sentences && element("p", {}, sentences),
            ...canFix ? choosingParts(engine, font, offers) : []);
}
