/** What a document says of the fonts that it uses (ECMA-376 §17.8). It is plain data, so it can be posted to a worker. */
export type FontTable = FontEntry[];

export interface FontEntry {
  name: string;
  /** Other names to try, in order, on a machine that has no font of that name. */
  altNames: string[];
  /** The kind of design, as far as the document tells. */
  design?: "serif" | "sans" | "narrow" | "monospace" | "japanese" | "chinese" | "korean";
  embedded: EmbeddedFont[];
}

export interface EmbeddedFont {
  bold: boolean;
  italic: boolean;
  /** A font file, no longer obfuscated. Empty if the document refers to one that can't be had. */
  bytes: Uint8Array;
}
