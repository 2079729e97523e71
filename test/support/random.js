/** Seeded random numbers, so that a failure can be run again. */
export function seeded(seed) {
  let state = (Math.imul(seed, 0x9e3779b1) ^ 0x2545f491) >>> 0 || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  for (let k = 0; k < 4; k++) next();
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    int,
    chance: (probability) => next() < probability,
    pick: (choices) => choices[int(0, choices.length - 1)],
    normal: () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
    shuffled(items) {
      const order = [...items];
      for (let k = order.length - 1; k > 0; k--) {
        const other = int(0, k);
        [order[k], order[other]] = [order[other], order[k]];
      }
      return order;
    },
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
