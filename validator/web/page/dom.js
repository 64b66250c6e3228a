// Builds elements. Strings only ever become text nodes, so nothing from a font can be markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes, ...children) {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children);
    return made;
}

/**
 * @param {string} label
 * @param {() => void} act
 */
export function button(label, act) {
    const made = element("button", {}, label);
    made.addEventListener("click", act);
    return made;
}

/**
 * A button for a download, which a double click starts once. A failure is shown in `report`.
 * @param {string} label
 * @param {string} id
 * @param {HTMLElement} report
 * @param {() => Promise<void>} act
 */
export function downloadButton(label, id, report, act) {
    const made = element("button", { id }, label);
    let isBusy = false;

    made.addEventListener("click", ({ detail: clicks }) => {
        if (isBusy || clicks > 1) return;
        isBusy = true;
        act().catch(error => report.replaceChildren(problemView(error)))
            .finally(() => isBusy = false);
    });
    return made;
}

/** @param {unknown} error */
export function problemView(error) {
    return element("p", { class: "problem", role: "alert" }, reasonOf(error));
}

/**
 * Details whose contents are made when they are first opened.
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} summary
 * @param {() => (Node | string)[]} contents
 */
export function lazyDetails(attributes, summary, contents) {
    const made = element("details", attributes, element("summary", {}, ...summary));
    const fill = () => made.children.length === 1 && made.append(...contents());

    if (made.open) fill();
    made.addEventListener("toggle", fill);
    return made;
}

/**
 * Gives a function that starts the work. Calls that come while it runs make one more run.
 * @param {() => Promise<void>} work which handles its own failures
 */
export function coalesced(work) {
    let isRunning = false, isDue = false;

    return async () => {
        isDue = true;
        if (isRunning) return;
        for (isRunning = true; isDue;) {
            isDue = false;
            await work();
        }
        isRunning = false;
    };
}

/** @param {string} id */
export function byId(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
    return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {unknown} error */
export function reasonOf(error) {
    return error instanceof Error ? error.message : String(error);
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
export function download(name, bytes) {
    const KEPT_MS = 60000; // a browser may read the address some time after the click
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
