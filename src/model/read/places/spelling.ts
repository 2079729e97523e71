/**
 * Finds the place that a label is likely a misspelling of: one a letter away, by the symmetric delete method.
 * Numbers and single letters tell places apart, so "Store 12" is not near "Store 13".
 */
const SHORTEST = 4;
const LONGEST = 60;

/** Its letters without accents, and its numbers and single letters. */
function partsOf(words: string[]): [letters: string, marks: string] {
  const isMark = (word: string): boolean => /^(\d+|\p{L}|ii+|iv)$/u.test(word);
  const marks = words.filter(isMark).map((word) => word.replace(/^0+(?=\d)/, ""));
  return [words.filter((word) => !isMark(word)).join(""), marks.join(" ")];
}

function wordsIn(key: string): string[] {
  return (
    key
      .normalize("NFD")
      .replace(/[\p{M}']/gu, "")
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

function spelling(words: string[]): string {
  return partsOf(words).join("|");
}

/** Its own spelling, and each with a letter less. */
function slips(key: string): string[] {
  const [letters, marks] = partsOf(wordsIn(key));
  const count = letters.length >= SHORTEST && letters.length <= LONGEST ? letters.length : 0;
  const shorter = Array.from({ length: count }, (_, at) => letters.slice(0, at) + letters.slice(at + 1));
  return [letters, ...shorter].map((each) => `${each}|${marks}`);
}

/** Without its first or its last word, as "Dover" is of "Dover Ltd". */
function cores(key: string): string[] {
  const words = wordsIn(key);
  const isWord = (word = ""): boolean => /^\p{L}{2}/u.test(word);
  return [
    ...(isWord(words[0]) ? [words.slice(1)] : []),
    ...(isWord(words.at(-1)) ? [words.slice(0, -1)] : []),
  ].flatMap((rest) => (partsOf(rest)[0].length >= SHORTEST ? spelling(rest) : []));
}

/** With one word cut to its first letter: each of its short words, such as St, or each of its long ones, such as Saint. */
function initials(key: string, short: boolean): string[] {
  const words = wordsIn(key);
  return words.flatMap((word, at) => {
    const rest = words.filter((_, other) => other !== at);
    const fits =
      /^\p{L}/u.test(word) && word.length < SHORTEST === short && partsOf(rest)[0].length >= SHORTEST;
    return fits ? `${at}${word[0]}.${spelling(rest)}` : [];
  });
}

export class Speller {
  private readonly places = new Map<string, number[]>();

  add(key: string, place: number): void {
    const cut = [true, false].flatMap((short) => initials(key, short).map((entry) => `${short}${entry}`));
    const whole = `=${spelling(wordsIn(key))}`;
    for (const entry of new Set([...slips(key), whole, ...cores(key).map((core) => `+${core}`), ...cut])) {
      const found = this.places.get(entry);
      if (found) found.push(place);
      else this.places.set(entry, [place]);
    }
  }

  /** With `byWord`, a word more, less or abbreviated counts as a slip too. */
  near(key: string, byWord: boolean): number[] {
    const cut = [true, false].flatMap((short) => initials(key, short).map((entry) => `${!short}${entry}`));
    const words = byWord
      ? [`+${spelling(wordsIn(key))}`, ...cores(key).map((core) => `=${core}`), ...cut]
      : [];
    // A digit that is stuck to a name is a slip of the finger, unlike that of "Store 2".
    const stuck = /\p{L}\d$/u.test(key) ? [`=${spelling(wordsIn(key.slice(0, -1)))}`] : [];
    return [...new Set([...slips(key), ...words, ...stuck].flatMap((entry) => this.places.get(entry) ?? []))];
  }
}
