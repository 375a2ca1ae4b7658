import * as zlib from "node:zlib";
import fc from "fast-check";
import { crc32 } from "../../../src/ooxml/package/crc32";

test("the checksum is zlib's, wherever the bytes start", () => {
  fc.assert(
    fc.property(fc.uint8Array({ size: "large" }), fc.nat(7), (bytes, skip) => {
      expect(crc32(bytes.subarray(skip))).toBe(zlib.crc32(bytes.subarray(skip)));
    }),
    { seed: 1 },
  );
});
