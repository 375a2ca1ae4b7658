import * as zlib from "node:zlib";
import fc from "fast-check";
import { crc32 } from "../../../src/ooxml/package/crc32";
import { deflate } from "../../../src/ooxml/package/deflate";
import { table } from "../../support/docx";
import { proseRows, seeded } from "../../support/prose";

const survives = (bytes) => zlib.inflateRawSync(deflate(bytes)).equals(bytes);
const noise = (length, random = seeded(length)) => Buffer.from(Array.from({ length }, () => random() * 256));

test("zlib unpacks any bytes as they were, and agrees on their checksum", () => {
  const stretch = fc.tuple(fc.uint8Array({ maxLength: 20 }), fc.nat(100));
  fc.assert(
    fc.property(fc.array(stretch), fc.nat(7), (stretches, skip) => {
      const bytes = Buffer.concat(stretches.flatMap(([piece, times]) => Array(times).fill(piece))).subarray(skip);
      return survives(bytes) && crc32(bytes) === zlib.crc32(bytes);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("repeats of every length are packed", () => {
  for (let length = 0; length < 270; length++)
    expect(survives(Buffer.concat([noise(300), noise(300).subarray(0, length), noise(20)]))).toBe(true);
});

test("repeats are packed at each step of distance, up to the window and no further", () => {
  const distances = Array.from({ length: 16 }, (_, power) => [
    2 ** power,
    2 ** power + 1,
    Math.ceil(1.5 * 2 ** power) + 1,
  ]).flat();
  for (const distance of distances) {
    const block = Buffer.concat([noise(Math.min(distance, 50)), Buffer.alloc(Math.max(distance - 50, 0))]);
    expect(survives(Buffer.concat([block, block, block, noise(20)]))).toBe(true);
  }
});

test("bytes that can't be packed still fit", () => {
  expect(survives(Buffer.from(noise(50_000).map((byte) => 144 + (byte % 112))))).toBe(true);
});

test("a table packs to within half again of zlib's fastest level", () => {
  const xml = Buffer.from(table([3000, 3000], proseRows(300, [5, 20])));
  expect(deflate(xml).length).toBeLessThan(1.5 * zlib.deflateRawSync(xml, { level: 1 }).length);
});
