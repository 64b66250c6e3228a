// What the worker uses of Emscripten's loader, which the build puts before it.

interface BlobFileSystem {
    node_ops: { readlink?: unknown };
    stream_ops: {
        read(stream: { node: { contents: { name: string } } }, memory: Int8Array, address: number,
            length: number, position: number): number;
    };
}

interface EmscriptenFileSystem {
    filesystems: { WORKERFS: BlobFileSystem };
    mount(kind: BlobFileSystem, options: object, folder: string): void;
    unmount(folder: string): void;
    ErrnoError: new (code: number) => Error;
    mkdir(folder: string): void;
    chdir(folder: string): void;
    readFile(path: string): Uint8Array;
    unlink(path: string): void;
}

interface CompiledModule {
    ccall(name: string, result: "string", kinds: "string"[], values: string[]): string;
    FS: EmscriptenFileSystem;
}

declare function createModule(options: { wasmBinary: Uint8Array }): Promise<CompiledModule>;
