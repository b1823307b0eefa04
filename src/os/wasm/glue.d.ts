// The modules that Emscripten writes, as far as Kindred uses them.

declare module "kindred-glue" {
  export interface FileSystem {
    ErrnoError: new (errno: number) => Error;
    write(
      stream: { position: number; node: { contents?: Uint8Array | null } },
      buffer: Uint8Array,
      offset: number,
      length: number,
      position?: number,
      ...rest: unknown[]
    ): number;
    writeFile(path: string, bytes: Uint8Array): void;
  }

  export interface Glue {
    FS: FileSystem;
    ENV: Record<string, string>;
    callMain(words: string[]): number;
  }

  export interface Settings {
    host?: object;
    wasmMemory?: WebAssembly.Memory;
    thisProgram: string;
    printErr(line: string): void;
    preRun?: ((glue: Glue) => void)[];
    instantiateWasm(
      imports: Record<string, Record<string, (...numbers: any[]) => any>>,
      receive: (instance: WebAssembly.Instance) => void,
    ): object;
  }

  export default function createGlue(settings: Settings): Promise<Glue>;
}

declare module "converter-glue/*" {
  import type { Glue, Settings } from "kindred-glue";

  export default function createConverter(settings: Settings): Glue;
}
