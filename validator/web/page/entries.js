// Lists the files that were dropped or chosen. Which of them are fonts is for the C to say.

/** @typedef {import("./protocol").Entry} Entry */

/**
 * @param {FileSystemDirectoryEntry} folder
 * @returns {Promise<FileSystemEntry[]>}
 */
async function childrenOf(folder) {
    const reader = folder.createReader();
    const children = [];
    for (;;) {
        /** @type {FileSystemEntry[]} */
        const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
        if (batch.length === 0) return children;
        children.push(...batch);
    }
}

/**
 * @param {FileSystemEntry} item
 * @param {string} name
 * @returns {Promise<Entry[]>}
 */
async function walk(item, name) {
    if (item.isFile) {
        const file = /** @type {FileSystemFileEntry} */ (item);
        return [{ name, data: await new Promise((resolve, reject) => file.file(resolve, reject)) }];
    }
    const children = await childrenOf(/** @type {FileSystemDirectoryEntry} */ (item));
    return (await Promise.all(children.map(child => walk(child, `${name}/${child.name}`)))).flat();
}

/** Gives a function that puts a name which it has had before into a folder of its own. */
function nameKeeper() {
    const uses = new Map();
    return (/** @type {string} */ name) => {
        uses.set(name, (uses.get(name) || 0) + 1);
        return uses.get(name) === 1 ? name : `(${uses.get(name)})/${name}`;
    };
}

/**
 * Must be called during the event, after which the items are gone.
 * @param {DataTransfer} transfer
 * @returns {Promise<Entry[]>}
 */
export async function droppedEntries(transfer) {
    const unique = nameKeeper();
    const lists = Array.from(transfer.items, item => {
        const entry = item.webkitGetAsEntry(), data = item.getAsFile();
        if (entry && entry.isDirectory) return walk(entry, unique(entry.name));
        return data ? [{ name: unique(data.name), data }] : [];
    });
    return (await Promise.all(lists)).flat();
}

/**
 * @param {HTMLInputElement} input
 * @returns {Entry[]}
 */
export function chosenEntries(input) {
    const unique = nameKeeper();
    return Array.from(input.files || [],
        data => ({ name: unique(data.webkitRelativePath || data.name), data }));
}

/**
 * The files and folders at the top, as they would be named to the command.
 * @param {Entry[]} entries
 */
export function topPaths(entries) {
    const tops = new Set(entries.map(({ name }) => name.split("/")[0]));
    return Array.from(tops, name => name === "-" ? "./-" : name);
}
