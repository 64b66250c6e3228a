// What a font, or one member of a collection, looks like: some text and a sheet.
import { element, problemView } from "./dom.js";
import { sheetView } from "./sheet.js";
import { textView } from "./text.js";

/**
 * @param {{name: string, height: number}} member
 * @param {number} index
 */
function memberOption({ name, height }, index) {
    const words = [name, height > 0 && `${height} px`].filter(Boolean).join(", ");
    return new Option(`${index + 1}${words && ": "}${words}`);
}

/**
 * @param {import("./engine.js").Engine} engine
 * @param {number} font
 * @param {import("./sheet.js").ShowFaults} showFaults
 */
export function specimenView(engine, font, showFaults) {
    const shown = element("div", { class: "stack" }, element("p", { class: "aside" }, "Drawing…"));
    const members = element("select", { id: "member" });
    const chooser = element("label", { class: "card", hidden: "" }, "Member ", members);
    /** @type {import("./text.js").Typed} */
    const typed = { kerns: true };
    /** @type {ReturnType<typeof sheetView> | undefined} */
    let sheet;

    /** @param {import("./protocol").Answer<"members">} answer */
    function offerMembers(answer) {
        members.append(...answer.members.map(memberOption));
        chooser.hidden = false;
    }

    /** @param {number} member */
    async function show(member) {
        const face = { font, member };

        sheet = undefined;
        members.selectedIndex = member - 1;
        shown.setAttribute("aria-busy", "true");
        try {
            const model = await engine.ask("describe", face);
            if (model.members > 1 && chooser.hidden)
                offerMembers(await engine.ask("members", face));
            sheet = model.glyphs > 0 ? sheetView(engine, face, model, showFaults) : undefined;
            shown.replaceChildren(...sheet
                ? [textView(engine, face, model, typed), sheet.node]
                : [element("p", { class: "card aside" }, "There is no glyph to draw.")]);
        } catch (error) {
            shown.replaceChildren(element("div", { class: "card" }, problemView(error)));
        }
        shown.removeAttribute("aria-busy");
    }

    /** @param {import("./protocol").Fault} fault */
    async function goToCell(fault) {
        if (!chooser.hidden && fault.member > 0 && fault.member !== members.selectedIndex + 1)
            await show(fault.member);
        sheet?.goToCell(fault);
    }

    members.addEventListener("change", () => show(members.selectedIndex + 1));
    show(1);
    return { node: element("div", { class: "stack specimen" }, chooser, shown), goToCell };
}
