// Writes zip archives in the forms that fflate doesn't.
import { crc32, deflateRawSync } from "node:zlib";

const numbers = (...fields) =>
  Buffer.concat(
    fields.map(([bytes, value]) => {
      const buffer = Buffer.alloc(8);
      buffer.writeBigUInt64LE(BigInt(value));
      return buffer.subarray(0, bytes);
    }),
  );

/** `entries` are `[name, bytes, overrides?]`, where overrides misstate `size`, `crc`, `flags` or `method`. */
export function archive(entries, { zip64 = false, descriptors = false, stored = false, comment = "" } = {}) {
  const [locals, records] = [[], []];
  let offset = 0;
  const narrow = (value) => [4, zip64 ? 0xffffffff : value];
  const extra = (...values) =>
    zip64 ? numbers([2, 1], [2, 8 * values.length], ...values.map((value) => [8, value])) : Buffer.alloc(0);
  for (const [path, content, overrides] of entries) {
    const name = Buffer.from(path);
    const packed = stored ? Buffer.from(content) : deflateRawSync(content, { level: 1 });
    const { size, crc, flags, method } = {
      size: content.length,
      crc: crc32(content),
      flags: descriptors ? 8 : 0,
      method: stored ? 0 : 8,
      ...overrides,
    };
    const head = numbers([2, zip64 ? 45 : 20], [2, flags], [2, method], [4, 0x50210000]);
    const sizes = numbers([4, crc], narrow(packed.length), narrow(size));
    const [localExtra, recordExtra] = [extra(size, packed.length), extra(size, packed.length, offset)];
    const local = Buffer.concat([
      ...[numbers([4, 0x04034b50]), head, descriptors ? Buffer.alloc(12) : sizes],
      ...[numbers([2, name.length], [2, localExtra.length]), name, localExtra, packed],
      ...(descriptors ? [numbers([4, 0x08074b50]), sizes] : []),
    ]);
    const tail = numbers([2, name.length], [2, recordExtra.length], [6, 0], [4, 0], narrow(offset));
    records.push(Buffer.concat([numbers([4, 0x02014b50], [2, 45]), head, sizes, tail, name, recordExtra]));
    locals.push(local);
    offset += local.length;
  }
  const directory = Buffer.concat(records);
  const count = entries.length;
  const end64 = numbers(
    [4, 0x06064b50],
    [8, 44],
    [2, 45],
    [2, 45],
    [8, 0],
    [8, count],
    [8, count],
    [8, directory.length],
    [8, offset],
  );
  const locator = numbers([4, 0x07064b50], [4, 0], [8, offset + directory.length], [4, 1]);
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length], narrow(offset), [
    2,
    comment.length,
  ]);
  return new Uint8Array(
    Buffer.concat([...locals, directory, ...(zip64 ? [end64, locator] : []), end, Buffer.from(comment)]),
  );
}
