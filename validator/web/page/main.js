// Takes the user's files, and answers the controls that are always on the page.
import { byId, reasonOf } from "./dom.js";
import { chosenEntries, droppedEntries } from "./entries.js";
import { Workspace } from "./workspace.js";

/** @typedef {import("./protocol").Entry[][]} Lists */

/** @type {Workspace | undefined} */
let current;

/**
 * Hides the results while the work runs, and shows its failure.
 * @param {Workspace} workspace
 * @param {() => Promise<void>} work
 */
async function attempt(workspace, work) {
    for (const id of ["problem", "fonts", "view"]) byId(id).hidden = true;
    document.body.classList.add("started");
    byId("status").textContent = "Reading…";
    try {
        await work();
    } catch (error) {
        if (workspace !== current) return;
        byId("status").textContent = "";
        byId("problem").textContent = reasonOf(error);
        byId("problem").hidden = false;
        byId("tools").hidden = true;
    }
}

/**
 * @param {Lists | Promise<Lists>} listing
 * @param {boolean} isAddition to the fonts on show, which it otherwise replaces
 */
function take(listing, isAddition) {
    if (!isAddition) current?.engine.stop();
    const workspace = current = isAddition && current || new Workspace();

    byId("tools").hidden = true;
    attempt(workspace, async () => workspace.add(await listing));
}

for (const id of ["files", "folder", "more-files", "more-folder"]) {
    const input = /** @type {HTMLInputElement} */ (byId(id));
    document.getElementById(`choose-${id}`)?.addEventListener("click", () => input.click());
    input.addEventListener("change", () => {
        take(chosenEntries(input), id.startsWith("more"));
        input.value = ""; // or choosing the same font again, after an edit, would be no change
    });
}

byId("try-sample").addEventListener("click", () => {
    const data = new Blob([atob(byId("sample").textContent || "")]);
    take([[{ name: "Sample.sfd", data }]], false);
});

for (const [id, isComparing] of /** @type {const} */ (
    [["show-check", false], ["show-comparison", true]]))
    byId(id).addEventListener("click", () => byId("view").hidden || current?.show(isComparing));

byId("release").addEventListener("change", () => {
    const workspace = current;
    if (workspace) attempt(workspace, () => workspace.checkAgain());
});

/**
 * While a second version is awaited, the whole page takes it.
 * @param {DragEvent} event
 */
function addsVersion({ target }) {
    const awaitsVersion = current?.isComparing && !current.pair && !byId("view").hidden;
    return awaitsVersion || (target instanceof Element && target.closest("#addition") !== null);
}

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, event => {
        if (!event.dataTransfer || !event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        const zone = type !== "dragover" ? "" : addsVersion(event) ? "addition" : "page";
        document.body.dataset.dragging = zone;
        if (type === "drop") take(droppedEntries(event.dataTransfer), addsVersion(event));
    });
}
