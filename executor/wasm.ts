/** As much as is needed of the global, which Node's types lack. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Memory: new (pages: { initial: number; maximum: number; shared: boolean }) => WasmInstance<never>['memory'];
  Instance: new (module: object, imports: object) => { exports: unknown };
};

export interface WasmInstance<Exports> {
  readonly module: object;
  readonly memory: { readonly buffer: ArrayBufferLike };
  readonly exports: Exports;
}

const PAGE_BYTES = 1 << 16;

/** A module that `npm run generate` has compiled from AssemblyScript. It only makes things faster, so all works without. */
export class WasmModule {
  private compiled?: object;

  constructor(private readonly base64: string) {}

  /**
   * Undefined where there is no WebAssembly with SIMD, as under `--jitless`, or where a limit on address space leaves no
   * room for the ten gigabytes that V8 reserves around each memory.
   * @param isShared As the module was compiled.
   */
  start<Exports>(
    bytes: number,
    { isShared }: { readonly isShared: boolean },
  ): WasmInstance<Exports> | undefined {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    try {
      const module = (this.compiled ??= new WebAssembly.Module(Buffer.from(this.base64, 'base64')));
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: isShared });
      return {
        module,
        memory,
        exports: new WebAssembly.Instance(module, { env: { memory } }).exports as Exports,
      };
    } catch {
      return undefined;
    }
  }
}
