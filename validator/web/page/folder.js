// Makes the user's files a read-only folder, which the C reads as the command reads a disk.
//
// The page reads the files, because in WebKit a worker of a page from file:// cannot. The C cannot
// wait for that, so a read of a file that is not here yet fails, and the request is run again.

/** @typedef {import("./protocol").Listed} Listed */

const MOUNT_POINT = "/dropped";
// One level down, since WORKERFS takes a top folder named "constructor" for one that it has.
export const TOP = `${MOUNT_POINT}/files/`;

const BATCH_SIZE = 4 << 20;
const BATCH_FILES = 500;
const KEPT_SIZE = 128 << 20;
const EIO = 29;

/**
 * Each read is a slow call to another process, so small files are read with their neighbours, and
 * an .sfdir all at once.
 * @param {Listed[]} files sorted by name
 * @returns {Map<string, string[]>} for each file, the files to read with it
 */
function batchesOf(files) {
    const names = new Set(files.map(({ name }) => name));
    const batches = new Map();
    /** @type {string[]} */
    let batch = [], batchSize = 0, sfdir = "";

    for (const { name, size } of files) {
        if (!sfdir || !name.startsWith(sfdir)) {
            const folders = Array.from(name.matchAll(/\//g),
                ({ index }) => name.slice(0, Number(index) + 1));
            sfdir = folders.find(folder => names.has(`${folder}font.props`)) || "";
            if (batchSize + size > BATCH_SIZE || batch.length >= BATCH_FILES)
                [batch, batchSize] = [[], 0];
        }
        batch.push(name);
        batchSize += size;
        batches.set(name, batch);
    }
    return batches;
}

/**
 * FNV-1a, with the length. It has only to notice an edit.
 * @param {Uint8Array} bytes
 */
function digestOf(bytes) {
    let hash = 0x811C9DC5;
    for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
    return `${bytes.length} ${hash}`;
}

export class Folder {
    /** @param {EmscriptenFileSystem} disk */
    constructor(disk) {
        this.disk = disk;
        /** @type {Listed[]} */
        this.files = [];
        /** @type {Map<string, string[]>} */
        this.batches = new Map();
        /** @type {Map<string, Uint8Array | null>} null if it cannot be read, or has changed */
        this.kept = new Map();
        this.keptSize = 0;
        /** @type {Map<string, string>} of each file as it was first read */
        this.digests = new Map();
        /** @type {Set<string>} files that the C has tried to read, and must wait for */
        this.wanted = new Set();
        /** A file that the C has tried to read, and that is no longer what it was; or "". */
        this.changed = "";

        const { WORKERFS } = disk.filesystems;
        // Its own fails with EPERM, where realpath needs the usual answer that this is no link.
        delete WORKERFS.node_ops.readlink;
        WORKERFS.stream_ops.read = ({ node }, memory, address, length, position) => {
            const bytes = this.read(node.contents.name).subarray(position, position + length);
            memory.set(bytes, address);
            return bytes.length;
        };
        disk.mkdir(MOUNT_POINT);
    }

    /**
     * The folder becomes the working one.
     * @param {Listed[]} files
     */
    add(files) {
        const { disk } = this;

        disk.chdir("/");
        if (this.files.length > 0) disk.unmount(MOUNT_POINT);
        this.files = this.files.concat(files).sort((a, b) => a.name < b.name ? -1 : 1);
        this.batches = batchesOf(this.files);
        const blobs = this.files.map(data => ({ name: `files/${data.name}`, data }));
        disk.mount(disk.filesystems.WORKERFS, { blobs }, MOUNT_POINT);
        disk.chdir(TOP);
    }

    /** @param {boolean} rereads whether what is read next must be as it is on the disk now */
    startRequest(rereads) {
        this.changed = "";
        if (rereads || this.keptSize > KEPT_SIZE) {
            this.kept.clear();
            this.keptSize = 0;
        }
    }

    /** @param {string} name */
    read(name) {
        const bytes = this.kept.get(name);

        if (bytes) return bytes;
        if (bytes === undefined) {
            for (const other of this.batches.get(name) || [])
                if (!this.kept.has(other)) this.wanted.add(other);
        } else if (this.digests.has(name)) {
            this.changed = name;
        }
        throw new this.disk.ErrnoError(EIO);
    }

    /** @param {(Uint8Array | null)[]} contents of the wanted files, in order */
    receive(contents) {
        Array.from(this.wanted).forEach((name, i) => {
            const bytes = contents[i], digest = bytes && digestOf(bytes);
            if (digest && !this.digests.has(name)) this.digests.set(name, digest);
            this.kept.set(name, digest === this.digests.get(name) ? bytes : null);
            this.keptSize += bytes ? bytes.length : 0;
        });
        this.wanted.clear();
    }
}
