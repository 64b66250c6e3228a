// Makes the user's files a read-only folder, which the C reads as the command reads a disk.

/** @typedef {import("./protocol").Entry} Entry */
/** @typedef {{files: Blob[], size: number}} Batch */

const SMALL_FILE = 256 << 10;
const BATCH_SIZE = 4 << 20;
const BATCH_FILES = 500;
const KEPT_SIZE = 128 << 20;

/**
 * Each read is a slow call to another process, and an .sfdir has a file for every glyph. So small
 * files are read together with their neighbours.
 */
class ReadAhead {
    /** @param {Entry[]} entries in the order that they are likely to be read */
    constructor(entries) {
        /** @type {Map<Blob, Batch>} */
        this.batches = new Map();
        /** @type {Map<Blob, Uint8Array>} */
        this.kept = new Map();
        this.keptSize = 0;

        /** @type {Batch} */
        let batch = { files: [], size: 0 };
        for (const { data } of entries.filter(entry => entry.data.size <= SMALL_FILE)) {
            if (batch.size >= BATCH_SIZE || batch.files.length >= BATCH_FILES)
                batch = { files: [], size: 0 };
            batch.files.push(data);
            batch.size += data.size;
            this.batches.set(data, batch);
        }
    }

    /** @param {Batch} batch */
    load({ files, size }) {
        const bytes = new Uint8Array(new FileReaderSync().readAsArrayBuffer(new Blob(files)));
        let offset = 0;

        if (this.keptSize > KEPT_SIZE) {
            this.kept.clear();
            this.keptSize = 0;
        }
        this.keptSize += size;
        for (const file of files) this.kept.set(file, bytes.subarray(offset, offset += file.size));
    }

    /**
     * @param {Blob} file
     * @param {number} start
     * @param {number} end
     */
    read(file, start, end) {
        const batch = this.batches.get(file);
        try {
            if (batch && !this.kept.has(file)) this.load(batch);
        } catch (error) {
            // The file that cannot be read may be one that is never needed.
            for (const other of batch ? batch.files : []) this.batches.delete(other);
        }
        const whole = this.kept.get(file);
        return whole ? whole.subarray(start, end)
            : new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(start, end)));
    }
}

/**
 * The folder becomes the working one.
 * @param {EmscriptenFileSystem} disk
 * @param {Entry[]} entries
 */
export function mountFolder(disk, entries) {
    const { WORKERFS } = disk.filesystems;
    const sorted = [...entries].sort((a, b) => a.name < b.name ? -1 : 1);
    const reader = new ReadAhead(sorted);
    // One level down, since WORKERFS takes a top folder named "constructor" for one that it has.
    const blobs = sorted.map(({ name, data }) => ({ name: `files/${name}`, data }));

    // Its own fails with EPERM, where realpath needs the usual answer that this is no link.
    delete WORKERFS.node_ops.readlink;
    WORKERFS.stream_ops.read = ({ node }, memory, address, length, position) => {
        const bytes = reader.read(node.contents, position, position + length);
        memory.set(bytes, address);
        return bytes.length;
    };
    disk.mkdir("/dropped");
    disk.mount(WORKERFS, { blobs }, "/dropped");
    disk.chdir("/dropped/files");
}
