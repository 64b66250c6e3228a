// What the worker uses of Emscripten's loader, which the build puts before it.

interface CompiledModule {
    ccall(name: string, result: "string", kinds: "string"[], values: string[]): string;
    FS: {
        filesystems: { WORKERFS: { node_ops: { readlink?: unknown } } };
        mount(kind: object, options: object, folder: string): void;
        mkdir(folder: string): void;
        chdir(folder: string): void;
        readFile(path: string): Uint8Array;
        unlink(path: string): void;
    };
}

declare function createModule(options: { wasmBinary: Uint8Array }): Promise<CompiledModule>;
