/** Quick 64-bit hashing, as two lanes of 32 bits. It detects change, and is no defence against forgery. */

/** Stirs a word into a lane, so that each bit of either moves about half of the result's. */
export function stir(lane: number, word: number): number {
  let bits = Math.imul(lane ^ word, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca77);
  return ((bits ^ (bits >>> 13)) + 0x27d4eb2f) | 0;
}

const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

/** A hash of a sequence. */
export class Hash {
  constructor(
    public a = 1,
    public b = 0x6a09e667,
  ) {}

  word(word: number): this {
    this.a = stir(this.a, word);
    this.b = stir(this.b, ~word);
    return this;
  }

  number(value: number): this {
    // −0 becomes 0, and a NaN may have any bits.
    number[0] = Number.isNaN(value) ? -Number.MAX_VALUE : value + 0;
    return this.word(words[0]).word(words[1]);
  }

  text(text: string): this {
    for (let at = 0; at < text.length; at++) this.word(text.charCodeAt(at));
    return this.word(text.length);
  }

  toString(): string {
    return [this.a, this.b].map((lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
