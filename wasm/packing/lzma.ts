/** Unpacks raw LZMA with lp = 0 and pb = 0. A general decoder would cost a third of what LZMA saves. */

// Where each kind of bit keeps its probabilities. The first six have one for each of 12 states.
const [isMatch, isRepeat, isOlder, isThird, isFourth, isLong] = [0, 12, 24, 36, 48, 60];
const [matchLengths, repeatLengths, slots, nearDistances, lowBits, literals] = [72, 360, 648, 904, 1032, 1048];

// The decoder's state is the module's: closures made for each stream run much slower.
const odds = new Uint16Array(literals + (0x300 << 4));
/** The range, the code, and the place in `input`. The first two are unsigned. */
const coder = new Int32Array(3);
let input: Uint8Array = new Uint8Array();

const signBit = 1 << 31;

function narrow(range: number, code: number): void {
  if (range >>> 24 === 0) {
    const read = coder[2] ?? 0;
    coder[2] = read + 1;
    coder[0] = range << 8;
    coder[1] = (code << 8) | (input[read] ?? 0);
  } else {
    coder[0] = range;
    coder[1] = code;
  }
}

/** One bit, by the probability at `index`. */
function bit(index: number): number {
  const range = coder[0] ?? 0;
  const code = coder[1] ?? 0;
  const chance = odds[index] ?? 0;
  const bound = Math.imul(range >>> 11, chance);
  if ((code ^ signBit) < (bound ^ signBit)) {
    odds[index] = chance + ((2048 - chance) >> 5);
    narrow(bound, code);
    return 0;
  }
  odds[index] = chance - (chance >> 5);
  narrow((range - bound) | 0, (code - bound) | 0);
  return 1;
}

function evenBit(): number {
  const half = (coder[0] ?? 0) >>> 1;
  const code = coder[1] ?? 0;
  const value = (code ^ signBit) < (half ^ signBit) ? 0 : 1;
  narrow(half, value ? (code - half) | 0 : code);
  return value;
}

const highFirst = (tree: number, count: number): number => {
  let node = 1;
  for (let left = count; left > 0; left--) node = 2 * node + bit(tree + node);
  return node - (1 << count);
};

const lowFirst = (tree: number, count: number): number => {
  const reversed = highFirst(tree, count);
  let value = 0;
  for (let place = 0; place < count; place++) value = 2 * value + ((reversed >> place) & 1);
  return value;
};

const lengthAt = (base: number): number => {
  if (!bit(base)) return 2 + highFirst(base + 8, 3);
  return bit(base + 1) ? 18 + highFirst(base + 24, 8) : 10 + highFirst(base + 16, 3);
};

const distanceFor = (length: number): number => {
  const slot = highFirst(slots + 64 * Math.min(length - 2, 3), 6);
  if (slot < 4) return 1 + slot;
  const bits = (slot >> 1) - 1;
  let distance = (2 | (slot & 1)) << bits;
  if (slot < 14) return 1 + distance + lowFirst(nearDistances + distance - slot, bits);
  for (let place = bits - 1; place >= 4; place--) distance += evenBit() << place;
  return 1 + distance + lowFirst(lowBits, 4);
};

/** Right after a match, the byte that would have gone on with it is a guide until a bit differs. */
const literal = (context: number, guide: number): number => {
  const tree = literals + 0x300 * context;
  let node = 1;
  for (let place = 7, isGuided = guide >= 0; place >= 0; place--) {
    const expected = (guide >> place) & 1;
    const value = bit(tree + node + (isGuided ? 0x100 << expected : 0));
    isGuided &&= value === expected;
    node = 2 * node + value;
  }
  return node;
};

export function unpackLzma(packed: Uint8Array, size: number, lc: number): Uint8Array {
  input = packed;
  odds.fill(1024);
  coder.set([-1, new DataView(packed.buffer, packed.byteOffset).getInt32(1), 5]);
  const bytes = new Uint8Array(size);
  // The last four distances, the latest first.
  const recent = Int32Array.of(1, 1, 1, 1);
  for (let at = 0, state = 0; at < size; ) {
    const afterMatch = state >= 7;
    if (!bit(isMatch + state)) {
      bytes[at] = literal(
        at > 0 ? (bytes[at - 1] ?? 0) >> (8 - lc) : 0,
        afterMatch ? (bytes[at - (recent[0] ?? 0)] ?? 0) : -1,
      );
      at++;
      state = Math.max(0, state - (state < 10 ? 3 : 6));
      continue;
    }
    let length = 1;
    let age = 3;
    let distance: number;
    if (bit(isRepeat + state)) {
      age = bit(isOlder + state) && 1 + (bit(isThird + state) && 1 + bit(isFourth + state));
      distance = recent[age] ?? 0;
      if (age > 0 || bit(isLong + state)) length = lengthAt(repeatLengths);
      state = afterMatch ? 11 : length > 1 ? 8 : 9;
    } else {
      length = lengthAt(matchLengths);
      distance = distanceFor(length);
      state = afterMatch ? 10 : 7;
    }
    for (; age > 0; age--) recent[age] = recent[age - 1] ?? 0;
    recent[0] = distance;
    for (const end = at + length; at < end; at++) bytes[at] = bytes[at - distance] ?? 0;
  }
  return bytes;
}
