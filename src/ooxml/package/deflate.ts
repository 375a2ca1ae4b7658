// Deflate (RFC 1951) in one pass: greedy matches and the fixed Huffman codes. Document XML is mostly long repeats,
// which this skips over; fflate's fastest level hashes every byte of them, and took a fifth of a whole fit.
const WINDOW = 32_768;
const SHORTEST_MATCH = 4;
const LONGEST_MATCH = 258;
const HASH_BITS = 14;
const END_OF_BLOCK = 256;

/** Bits to write, lowest first, times 32, plus how many they are. */
type Code = number;

function code(huffman: number, length: number, extra = 0, extraLength = 0): Code {
  let reversed = 0;
  for (let bit = 0; bit < length; bit++) reversed |= ((huffman >> bit) & 1) << (length - 1 - bit);
  return ((reversed | (extra << length)) << 5) | (length + extraLength);
}

/** §3.2.6. */
function symbolCode(symbol: number, extra?: number, extraLength?: number): Code {
  if (symbol < 144) return code(0x30 + symbol, 8);
  if (symbol < 256) return code(0x190 + symbol - 144, 9);
  return symbol < 280 ? code(symbol - 256, 7, extra, extraLength) : code(0xc0 + symbol - 280, 8, extra, extraLength);
}

/** §3.2.5: each power of two is split into four length symbols, and the rest of the length follows as extra bits. */
function lengthCode(length: number): Code {
  if (length === LONGEST_MATCH) return symbolCode(285);
  const excess = Math.max(length - 3, 0);
  const extraLength = Math.max(29 - Math.clz32(excess), 0);
  return symbolCode(257 + 4 * extraLength + (excess >> extraLength), excess & ((1 << extraLength) - 1), extraLength);
}

const SYMBOLS = Int32Array.from({ length: END_OF_BLOCK + 1 }, (_, symbol) => symbolCode(symbol));
const LENGTHS = Int32Array.from({ length: LONGEST_MATCH + 1 }, (_, length) => lengthCode(length));
const DISTANCES = Int32Array.from({ length: 30 }, (_, symbol) => code(symbol, 5));

/** Distances are coded as lengths are, with two symbols to a power of two. */
function distanceCode(distance: number): Code {
  const excess = distance - 1;
  const extraLength = Math.max(30 - Math.clz32(excess), 0);
  const symbol = DISTANCES[2 * extraLength + (excess >> extraLength)];
  return (symbol | ((excess & ((1 << extraLength) - 1)) << 10)) + extraLength;
}

class BitWriter {
  private readonly view: DataView;
  private at = 0;
  private pending = 0;
  private pendingLength = 0;

  constructor(capacity: number) {
    this.view = new DataView(new ArrayBuffer(capacity));
  }

  write(bits: Code): void {
    const pending = this.pending | ((bits >> 5) << this.pendingLength);
    const length = this.pendingLength + (bits & 31);
    this.view.setInt32(this.at, pending, true);
    this.at += length >> 3;
    this.pending = pending >> (length & ~7);
    this.pendingLength = length & 7;
  }

  bytes(): Uint8Array {
    return new Uint8Array(this.view.buffer, 0, this.at + Math.sign(this.pendingLength));
  }
}

export function deflate(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // No byte takes more than nine bits.
  const out = new BitWriter(Math.ceil((bytes.length * 9) / 8) + 8);
  // Where each hash of the next four bytes was last seen, and of the next twelve. Tags begin alike, so four are too few to
  // find the long repeats.
  const near = new Int32Array(1 << HASH_BITS).fill(-WINDOW - 1);
  const far = near.slice();
  const last = bytes.length - 12;
  const matchLength = (from: number, at: number): number => {
    if (at - from > WINDOW) return 0;
    const most = Math.min(LONGEST_MATCH, bytes.length - at);
    let length = 0;
    while (length + 4 <= most && view.getInt32(from + length, true) === view.getInt32(at + length, true)) length += 4;
    while (length < most && bytes[from + length] === bytes[at + length]) length++;
    return length;
  };

  // The header of a last block with fixed codes.
  out.write(code(0b110, 3));
  let at = 0;
  while (at <= last) {
    const hash = Math.imul(view.getInt32(at, true), 0x9e3779b1);
    const longHash = Math.imul(
      Math.imul(hash ^ view.getInt32(at + 4, true), 0x9e3779b1) ^ view.getInt32(at + 8, true),
      0x85ebca6b,
    );
    const short = hash >>> (32 - HASH_BITS);
    const long = longHash >>> (32 - HASH_BITS);
    let from = far[long];
    let length = matchLength(from, at);
    if (length < SHORTEST_MATCH) length = matchLength((from = near[short]), at);
    near[short] = far[long] = at;
    if (length < SHORTEST_MATCH) out.write(SYMBOLS[bytes[at++]]);
    else {
      out.write(LENGTHS[length]);
      out.write(distanceCode(at - from));
      at += length;
    }
  }
  while (at < bytes.length) out.write(SYMBOLS[bytes[at++]]);
  out.write(SYMBOLS[END_OF_BLOCK]);
  return out.bytes();
}
