// Runs the C. The user's files become a read-only folder, which it reads as the command would.

const FOLDER = "/dropped/files";
const BYTES_FILE = "/tmp/bytes";

/** @param {{wasm: string, entries: import("./protocol").Entry[]}} first */
async function start({ wasm, entries }) {
    const text = atob(wasm);
    const wasmBinary = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    const module = await createModule({ wasmBinary });
    // One level down, since WORKERFS takes a top folder named "constructor" for one that it has.
    const blobs = entries.map(({ name, data }) => ({ name: `files/${name}`, data }));
    const { WORKERFS } = module.FS.filesystems;

    // Its own fails with EPERM, where realpath needs the usual answer that this is no link.
    delete WORKERFS.node_ops.readlink;
    module.FS.mkdir("/dropped");
    module.FS.mount(WORKERFS, { blobs }, "/dropped");
    module.FS.chdir(FOLDER);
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

self.onmessage = first => {
    const ready = start(first.data);
    self.onmessage = ({ data }) => ready.then(module => answer(module, data)).catch(breakDown);
};
