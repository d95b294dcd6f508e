/** A number in the field's own unit, a text such as "1,2 m" or "3d20", or a switch. */
export type Entry = number | string | boolean;

export interface Document {
  version: 1;
  calc: string;
  /** A list is an array of entries, and a table an array of rows. NaN, null and undefined are refused. */
  inputs: Record<string, Entry | Entry[] | Record<string, Entry>[]>;
}

export interface Options {
  /** Of messages and sheets. The default is "vi". */
  language?: "vi" | "en";
}

export interface Check {
  id: string;
  /** Demand / capacity, or null when there is no capacity to divide by. */
  ratio: number | null;
  ok: boolean;
  reference: string;
}

export interface Calculated {
  /** Decide by this, not by the utilisation. */
  verdict: "pass" | "fail" | "none";
  utilisation: number | null;
  governing?: string;
  values: Record<string, { value: number | number[] | string; unit: string }>;
  checks: Check[];
  warnings: string[];
  errors?: undefined;
}

export interface Refused {
  verdict?: undefined;
  errors: { field: string; message: string }[];
}

export interface Calculator {
  id: string;
  topic: string;
  title: string;
  summary: string;
  standard: string;
}

/** Calls are synchronous. A string in place of a document is its JSON, or a link. */
export interface Daydoi {
  /** Bad input comes back as errors. In the other methods it throws an Error with a `field`. */
  run(document: Document | string, options?: Options): Calculated | Refused;
  /** The fragment to put after the address of a hosted page. */
  link(document: Document | string, options?: Options): string;
  /** The whole sheet, as a page that stands alone. */
  html(document: Document | string, options?: Options): string;
  list(options?: Options): Calculator[];
  example(id: string, options?: Options): Document;
  /** The JSON Schema of a calculator's documents. */
  schema(id: string, options?: Options): Record<string, unknown>;
}

/** Starts the engine. `binary` is the content of daydoi.bin, which is otherwise read from beside this module. */
export function load(options?: { binary?: ArrayBuffer | Uint8Array }): Promise<Daydoi>;
