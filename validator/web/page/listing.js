// A long list, which is fetched and built a part at a time.
import { button, element, problemView } from "./dom.js";

const MORE_AT_ONCE = 100;

/**
 * @template Item
 * @param {HTMLElement} list takes the items
 * @param {number} firstCount
 * @param {(part: import("./protocol").Window) => Promise<import("./protocol").Listing<Item>>} fetch
 * @param {(item: Item) => HTMLElement} itemView
 * @returns {HTMLElement} what goes after the list: a button while there are more
 */
export function fillInParts(list, firstCount, fetch, itemView) {
    const more = button("", async () => (await extend(MORE_AT_ONCE))?.focus());
    const rest = element("div", { class: "more", hidden: "" }, more);

    /** @param {number} count */
    async function extend(count) {
        more.disabled = true;
        list.setAttribute("aria-busy", "true");
        try {
            const { items, total } = await fetch({ first: list.children.length, count });
            const views = items.map(itemView);
            list.append(...views);
            const left = total - list.children.length;
            more.textContent = `Show ${Math.min(left, MORE_AT_ONCE)} more` +
                (left > MORE_AT_ONCE ? ` of ${left.toLocaleString("en")}` : "");
            rest.hidden = left === 0;
            return views[0];
        } catch (error) {
            rest.replaceChildren(problemView(error));
            rest.hidden = false;
            return undefined;
        } finally {
            more.disabled = false;
            list.removeAttribute("aria-busy");
        }
    }

    extend(firstCount);
    return rest;
}
