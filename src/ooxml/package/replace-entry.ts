import { deflateSync } from "fflate";
import { checksum, DEFLATED, HEADER, RECORD, viewOf } from "./zip";
import type { Field, Zip, ZipEntry } from "./zip";

const UTF8_NAME = 0x800;

/** The same archive with one entry's content replaced. Every other entry is copied as it is, still packed. */
export function replaceEntry(zip: Zip, entry: ZipEntry, content: Uint8Array): Uint8Array {
  const { bytes } = zip;
  const header = entry.offset.value;
  const { next } = entry;
  const packed = (zip.zlib?.deflate ?? deflateSync)(content);
  const data = header + HEADER.fixed + viewOf(bytes).getUint16(header + HEADER.lengths, true);
  const shift = data + packed.length - next;

  const result = new Uint8Array(bytes.length + shift);
  result.set(bytes.subarray(0, data));
  result.set(packed, data);
  result.set(bytes.subarray(next), next + shift);

  const view = viewOf(result);
  const crc = checksum(zip, content);
  for (const [start, layout] of [[header, HEADER] as const, [entry.record + shift, RECORD] as const]) {
    // The sizes now stand in the header, so the flag that announces a data descriptor goes.
    view.setUint16(start + layout.flags, view.getUint16(start + layout.flags, true) & UTF8_NAME, true);
    view.setUint16(start + layout.method, DEFLATED, true);
    view.setUint32(start + layout.crc, crc, true);
  }
  view.setUint32(header + HEADER.packedSize, packed.length, true);
  view.setUint32(header + HEADER.size, content.length, true);
  // No extra field: one for Zip64 would repeat the old sizes.
  view.setUint16(header + HEADER.lengths + 2, 0, true);

  const write = (field: Field, value: number): void => {
    if (field.bytes === 4) view.setUint32(field.at + shift, value, true);
    else view.setBigUint64(field.at + shift, BigInt(value), true);
  };
  write(entry.packedSize, packed.length);
  write(entry.size, content.length);
  for (const pointer of [...zip.entries.map(({ offset }) => offset), ...zip.pointers]) {
    if (pointer.value >= next) write(pointer, pointer.value + shift);
  }
  return result;
}
