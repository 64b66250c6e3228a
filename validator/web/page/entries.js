// Lists and reads the files that were dropped or chosen. Which are fonts is for the C to say.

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

/**
 * Must be called during the event, after which the items are gone.
 * @param {DataTransfer} transfer
 * @returns {Promise<Entry[][]>} a list for each file or folder that was dropped
 */
export function droppedEntries(transfer) {
    return Promise.all(Array.from(transfer.items, item => {
        const entry = item.webkitGetAsEntry(), data = item.getAsFile();
        if (entry && entry.isDirectory) return walkFolder(item, entry, entry.name);
        return data ? [{ name: data.name, data }] : [];
    }));
}

/**
 * @param {HTMLInputElement} input
 * @returns {Entry[][]} a list for each file or folder that was chosen
 */
export function chosenEntries(input) {
    const entries = Array.from(input.files || [],
        data => ({ name: data.webkitRelativePath || data.name, data }));
    return input.webkitdirectory ? [entries] : entries.map(entry => [entry]);
}

/**
 * Puts a file or folder whose name is taken into a folder of its own, such as "(2)". So it does
 * with a loose font.props, which would make one .sfdir of all that was chosen.
 * @param {Entry[]} entries of one file or folder
 * @param {string[]} paths of the others, as they are named to the command
 */
export function placeAmong(entries, paths) {
    const top = entries[0].name.split("/")[0];
    let folder = top.toLowerCase() === "font.props" ? "(1)/" : "";
    const path = () => folder + top === "-" ? "./-" : folder + top;

    for (let copy = 2; paths.includes(path()); copy++) folder = `(${copy})/`;
    return {
        path: path(),
        entries: entries.map(({ name, data }) => ({ name: folder + name, data })),
    };
}

/**
 * Takes such a folder off the paths in a text.
 * @param {string} text
 */
export function shownPath(text) {
    return text.replace(/(^| )(\(\d+\)|\.)\//g, "$1");
}

/**
 * As shownPath, but "a.sfd (2)" stays apart from "a.sfd".
 * @param {string} path
 */
export function shownName(path) {
    const copy = Number(path.match(/^\((\d+)\)\//)?.[1]);
    return shownPath(path) + (copy > 1 ? ` (${copy})` : "");
}

/**
 * Gives null for a file that cannot be read. Browsers refuse one that has changed, or give it with
 * another length.
 * @param {Blob[]} files
 * @returns {Promise<(Uint8Array | null)[]>}
 */
export async function readFiles(files) {
    const all = files.length === 1 ? files[0] : new Blob(files);
    const bytes = await all.arrayBuffer().then(buffer => new Uint8Array(buffer), () => null);
    let offset = 0;

    if (bytes && bytes.length === all.size)
        return files.map(({ size }) => bytes.subarray(offset, offset += size));
    if (files.length === 1) return [null];
    const half = files.length >> 1;
    return [...await readFiles(files.slice(0, half)), ...await readFiles(files.slice(half))];
}
