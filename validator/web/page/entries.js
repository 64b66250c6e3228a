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
async function walkEntry(item, name) {
    if (item.isFile) {
        const file = /** @type {FileSystemFileEntry} */ (item);
        return [{ name, data: await new Promise((resolve, reject) => file.file(resolve, reject)) }];
    }
    const children = await childrenOf(/** @type {FileSystemDirectoryEntry} */ (item));
    const lists = children.map(child => walkEntry(child, `${name}/${child.name}`));
    return (await Promise.all(lists)).flat();
}

/**
 * @param {any} handle a FileSystemHandle, whose listing TypeScript does not know
 * @param {string} name
 * @returns {Promise<Entry[]>}
 */
async function walkHandle(handle, name) {
    if (handle.kind === "file") return [{ name, data: await handle.getFile() }];
    const lists = [];
    for await (const child of handle.values())
        lists.push(walkHandle(child, `${name}/${child.name}`));
    return (await Promise.all(lists)).flat();
}

/**
 * Chromium refuses to list an entry for a page from file://, and only Chromium has handles.
 * @param {DataTransferItem & {getAsFileSystemHandle?: () => Promise<FileSystemHandle>}} item
 * @param {FileSystemEntry} folder
 * @param {string} name
 */
async function walkFolder(item, folder, name) {
    return location.protocol === "file:" && item.getAsFileSystemHandle
        ? walkHandle(await item.getAsFileSystemHandle(), name)
        : walkEntry(folder, name);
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
        if (entry && entry.isDirectory) return walkFolder(item, entry, unique(entry.name));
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
