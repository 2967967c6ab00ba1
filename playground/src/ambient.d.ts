/** These are filled in by the build. */
declare const BYTES_TO_START: number;
declare const EXAMPLES: import("./types.d.ts").Work[];

declare module "verovio/esm" {
  export class VerovioToolkit {
    constructor(module: unknown);
    setOptions(options: any): void;
  }
}
