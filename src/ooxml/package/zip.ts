// The zip container (PKWARE's APPNOTE). fflate does the inflating, but it neither checks checksums nor says where
// entries lie, and both are needed to copy a file's other parts untouched.
import { Inflate, inflateSync } from "fflate";
import { DocumentError, refusal } from "../errors";
import { LIMITS, tooLarge } from "../limits";
import { crc32 } from "./crc32";

/** A number in the archive's directory, and where it stands. */
export interface Field {
  value: number;
  at: number;
  bytes: 4 | 8;
}

export interface ZipEntry {
  name: string;
  /** Where the entry's record in the central directory starts. */
  record: number;
  size: Field;
  packedSize: Field;
  /** Of the local header. */
  offset: Field;
  /** Where whatever follows the entry starts. */
  next: number;
}

/** A faster way than fflate to pack and unpack, where the platform has one. */
export interface Zlib {
  /** Undefined if the data is damaged or unpacks to more than `most` bytes. fflate then finds the cause. */
  inflate(packed: Uint8Array, most: number): Uint8Array | undefined;
  deflate(content: Uint8Array): Uint8Array;
  crc32(content: Uint8Array): number;
}

export interface Zip {
  bytes: Uint8Array;
  zlib?: Zlib;
  entries: ZipEntry[];
  /** The fields of the end records that point into the archive. */
  pointers: Field[];
}

/** Offsets in a central directory record and in a local header, and the length of each one's fixed part. */
export const RECORD = { flags: 8, method: 10, crc: 16, packedSize: 20, size: 24, lengths: 28, offset: 42, fixed: 46 };
export const HEADER = { flags: 6, method: 8, crc: 14, packedSize: 18, size: 22, lengths: 26, fixed: 30 };
export const DEFLATED = 8;
const STORED = 0;
const SIGNATURE = { header: 0x04034b50, record: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const IN_ZIP64 = 0xffffffff;
/** Deflate expands about a thousandfold at most, so one step can't overshoot the stated size by more than 17 MB. */
const INFLATE_STEP = 16_384;
const INFLATED_AT_ONCE = 8 * INFLATE_STEP;

export function readZip(bytes: Uint8Array, zlib?: Zlib): Zip {
  const view = viewOf(bytes);
  let end = bytes.length - 22;
  while (end >= 0 && view.getUint32(end, true) !== SIGNATURE.end) end--;
  if (end < 0) throw refusal("truncated");
  try {
    return { bytes, zlib, ...readDirectory(bytes, end) };
  } catch (error) {
    throw error instanceof DocumentError ? error : refusal("damaged/directory-outside");
  }
}

function readDirectory(bytes: Uint8Array, end: number): Omit<Zip, "bytes"> {
  const view = viewOf(bytes);
  const field = (at: number, size: 4 | 8): Field => ({
    value: size === 4 ? view.getUint32(at, true) : Number(view.getBigUint64(at, true)),
    at,
    bytes: size,
  });
  let start = field(end + 16, 4);
  let count = view.getUint16(end + 10, true);
  const pointers = start.value === IN_ZIP64 ? [] : [start];
  if (end >= 20 && view.getUint32(end - 20, true) === SIGNATURE.locator) {
    const end64 = field(end - 12, 8);
    if (view.getUint32(end64.value, true) !== SIGNATURE.end64) throw refusal("damaged/zip64");
    count = field(end64.value + 32, 8).value;
    start = field(end64.value + 48, 8);
    pointers.push(end64, start);
  }
  if (count > LIMITS.zipEntries) throw tooLarge("zipEntries");

  const entries: ZipEntry[] = [];
  const decoder = new TextDecoder();
  let record = start.value;
  while (entries.length < count) {
    if (view.getUint32(record, true) !== SIGNATURE.record) throw refusal("damaged/directory-garbled");
    const [nameLength, extraLength, commentLength] = [0, 2, 4].map((i) =>
      view.getUint16(record + RECORD.lengths + i, true),
    );
    const extra = record + RECORD.fixed + nameLength;
    let wide = findZip64(view, extra, extra + extraLength);
    const [size, packedSize, offset] = [RECORD.size, RECORD.packedSize, RECORD.offset].map((at) => {
      const narrow = field(record + at, 4);
      return narrow.value === IN_ZIP64 && wide ? field((wide += 8) - 8, 8) : narrow;
    });
    if (offset.value >= start.value) throw refusal("damaged/directory-outside");
    entries.push({
      name: decoder.decode(bytes.subarray(record + RECORD.fixed, extra)),
      record,
      size,
      packedSize,
      offset,
      next: start.value,
    });
    record = extra + extraLength + commentLength;
  }
  if (pointers.some(({ at }) => at < start.value)) throw refusal("damaged/directory-order");
  entries.sort((a, b) => a.offset.value - b.offset.value);
  for (let i = 1; i < entries.length; i++) entries[i - 1].next = entries[i].offset.value;
  return { entries, pointers };
}

/** Where the values of the Zip64 extra field start, or 0. */
function findZip64(view: DataView, from: number, to: number): number {
  for (let at = from; at + 4 <= to; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === 1) return at + 4;
  }
  return 0;
}

function packedBytes(zip: Zip, entry: ZipEntry): Uint8Array {
  const view = viewOf(zip.bytes);
  const { next } = entry;
  const header = entry.offset.value;
  if (header + HEADER.fixed > next || view.getUint32(header, true) !== SIGNATURE.header) {
    throw refusal("damaged/misplaced", { part: entry.name });
  }
  const lengths = header + HEADER.lengths;
  const data = header + HEADER.fixed + view.getUint16(lengths, true) + view.getUint16(lengths + 2, true);
  if (data + entry.packedSize.value > next) throw refusal("damaged/overlap", { part: entry.name });
  return zip.bytes.subarray(data, data + entry.packedSize.value);
}

/** Never unpacks much more than the entry's stated size, so the caller can set a limit by that. */
export function unpack(zip: Zip, entry: ZipEntry): Uint8Array {
  const view = viewOf(zip.bytes);
  if (view.getUint16(entry.record + RECORD.flags, true) & 1) {
    throw refusal("encrypted/zip");
  }
  const method = view.getUint16(entry.record + RECORD.method, true);
  if (method !== STORED && method !== DEFLATED) throw refusal("damaged/compression", { part: entry.name });
  const packed = packedBytes(zip, entry);
  const content =
    method === STORED ? packed : (zip.zlib?.inflate(packed, entry.size.value + 1) ?? inflate(packed, entry));
  if (content.length > entry.size.value) throw refusal("damaged/size", { part: entry.name });
  if (content.length < entry.size.value || checksum(zip, content) !== view.getUint32(entry.record + RECORD.crc, true)) {
    throw refusal("damaged/checksum", { part: entry.name });
  }
  return content;
}

export function checksum({ zlib }: Zip, content: Uint8Array): number {
  return (zlib?.crc32 ?? crc32)(content);
}

/** Stops one byte past the stated size. */
function inflate(packed: Uint8Array, { name, size }: ZipEntry): Uint8Array {
  const out = new Uint8Array(size.value + 1);
  try {
    // This is faster, but goes through all of its input even when `out` is full.
    if (packed.length <= INFLATED_AT_ONCE) return inflateSync(packed, { out });
    let length = 0;
    const stream = new Inflate((chunk) => {
      out.set(chunk.subarray(0, out.length - length), length);
      length = Math.min(length + chunk.length, out.length);
    });
    for (let at = 0; at < packed.length; at += INFLATE_STEP) {
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
      if (length === out.length) break;
    }
    return out.subarray(0, length);
  } catch {
    throw refusal("damaged/packing", { part: name });
  }
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
