// Runs the C. It is sent the WebAssembly, and from then on lists of files and requests.
import { Folder, TOP } from "./folder.js";

const BYTES_FILE = "/tmp/bytes";

/** @type {CompiledModule} */
let compiled;
/** @type {Folder} */
let folder;
/** @type {(contents: (Uint8Array | null)[]) => void} */
let takeContents;
let queue = Promise.resolve();

/** @param {string} wasm in Base64 */
async function start(wasm) {
    const text = atob(wasm);
    const wasmBinary = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));

    compiled = await createModule({ wasmBinary });
    folder = new Folder(compiled.FS);
}

/** @param {object} request */
async function runWithFiles(request) {
    for (;;) {
        const text = compiled.ccall("web_answer", "string", ["string", "string"],
            [JSON.stringify(request), BYTES_FILE]);
        if (folder.wanted.size === 0) return JSON.parse(text);
        postMessage({ wanted: Array.from(folder.wanted) });
        folder.receive(await new Promise(resolve => takeContents = resolve));
    }
}

/**
 * A font that is to be saved is read again, or an edit since the check would be lost from it.
 * @param {{save?: boolean}} request
 */
async function answer(request) {
    folder.startRequest(Boolean(request.save));
    const found = await runWithFiles(request);
    const bytes = compiled.FS.readFile(BYTES_FILE);

    compiled.FS.unlink(BYTES_FILE);
    for (const problem of ["failure", "reason"])
        if (found[problem]) found[problem] = found[problem].split(TOP).join("");
    postMessage(folder.changed ? { editedFile: folder.changed } : { ...found, bytes },
        { transfer: [bytes.buffer] });
}

/** @param {any} message */
function handle(message) {
    if (message.wasm) return start(message.wasm);
    return message.files ? folder.add(message.files) : answer(message);
}

/**
 * After an exception the C's state is unknown, so the page asks nothing more.
 * @param {unknown} error
 */
function breakDown(error) {
    postMessage({ breakdown: `The check cannot go on in this browser: ${error}` });
}

self.onmessage = ({ data }) => {
    if (data.contents) takeContents(data.contents);
    else queue = queue.then(() => handle(data)).catch(breakDown);
};
