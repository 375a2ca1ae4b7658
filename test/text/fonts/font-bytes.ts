// Makes font files for tests out of the web fonts of @fontsource/gelasio, which have the widths of Georgia.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { ROOT } from "../../support/needs";

export const webFont = (name = "latin-400-normal.woff") =>
  readFileSync(join(ROOT, `node_modules/@fontsource/gelasio/files/gelasio-${name}`));

/** The tables of a WOFF file by tag, for a test to change. */
export function tablesOf(woff = webFont()) {
  const tables: Record<string, Buffer> = {};
  for (let i = 0; i < woff.readUInt16BE(12); i++) {
    const at = 44 + 20 * i;
    const [offset, packed, size] = [4, 8, 12].map((field) => woff.readUInt32BE(at + field));
    const data = woff.subarray(offset, offset + packed);
    tables[woff.toString("latin1", at, at + 4)] = packed < size ? inflateSync(data) : Buffer.from(data);
  }
  return tables;
}

export function words(...values) {
  const bytes = Buffer.alloc(2 * values.length);
  values.forEach((value, i) => bytes.writeUInt16BE(value & 0xffff, 2 * i));
  return bytes;
}

/** A `name` table that gives only the family. */
export function nameTable(family) {
  const text = Buffer.from(family, "utf16le").swap16();
  return Buffer.concat([words(0, 1, 18, 3, 1, 0x409, 1, text.length, 0), text]);
}

/** A TrueType file. `start` is where it will lie in a collection. */
export function trueType(tables = tablesOf(), start = 0) {
  const entries = Object.entries(tables);
  let offset = start + 12 + 16 * entries.length;
  const directory = entries.map(([tag, { length }]) => {
    offset += length;
    return Buffer.concat([
      Buffer.from(tag),
      words(0, 0, (offset - length) >> 16, offset - length, length >> 16, length),
    ]);
  });
  return Buffer.concat([words(1, 0, entries.length, 0, 0, 0), ...directory, ...Object.values(tables)]);
}

export function collection(first, second) {
  const start = 20 + trueType(first).length;
  const header = Buffer.concat([Buffer.from("ttcf"), words(1, 0, 0, 2, 0, 20, start >> 16, start)]);
  return Buffer.concat([header, trueType(first, 20), trueType(second, start)]);
}
