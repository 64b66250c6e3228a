// Runs the C. It is sent the user's files, then the WebAssembly, and from then on requests.
import { mountFolder } from "./folder.js";

const BYTES_FILE = "/tmp/bytes";

/** @type {import("./protocol").Entry[]} */
const entries = [];
/** @type {Promise<CompiledModule>} */
let ready;

/** @param {string} wasm in Base64 */
async function start(wasm) {
    const text = atob(wasm);
    const wasmBinary = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    const module = await createModule({ wasmBinary });

    mountFolder(module.FS, entries);
    return module;
}

/**
 * @param {CompiledModule} module
 * @param {object} request
 */
function answer(module, request) {
    const text = module.ccall("web_answer", "string", ["string", "string"],
        [JSON.stringify(request), BYTES_FILE]);
    const bytes = module.FS.readFile(BYTES_FILE);

    module.FS.unlink(BYTES_FILE);
    postMessage({ ...JSON.parse(text), bytes }, { transfer: [bytes.buffer] });
}

/**
 * After an exception the C's state is unknown, so the page asks nothing more.
 * @param {unknown} error
 */
function breakDown(error) {
    postMessage({
        breakdown: error instanceof DOMException
            ? "A file has changed or moved since it was chosen, or cannot be read. Choose it again."
            : `The check cannot go on in this browser: ${error}`,
    });
}

self.onmessage = ({ data }) => {
    if (data.entries) entries.push(...data.entries);
    else if (data.wasm) ready = start(data.wasm);
    else ready.then(module => answer(module, data)).catch(breakDown);
};
