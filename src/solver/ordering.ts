/** Sorting and selecting on a stretch of two parallel arrays: `items` follow their `keys`. */

/** Shell sort, which suits many short lists and a few long ones. */
export function sortTogether(keys: Float64Array, items: Int32Array, first: number, end: number): void {
  let gap = 1;
  while (gap * 9 < end - first) gap = 3 * gap + 1;
  for (; gap >= 1; gap = (gap - 1) / 3) {
    for (let next = first + gap; next < end; next++) {
      const key = keys[next];
      const item = items[next];
      let slot = next;
      for (; slot - gap >= first && keys[slot - gap] > key; slot -= gap) {
        keys[slot] = keys[slot - gap];
        items[slot] = items[slot - gap];
      }
      keys[slot] = key;
      items[slot] = item;
    }
  }
}

/** Quickselect: afterwards no key before `cut` is above the one at it, and none after it is below. */
export function splitAt(
  keys: Float64Array,
  items: Int32Array,
  first: number,
  end: number,
  cut: number,
): void {
  let low = first;
  let high = end - 1;
  while (low < high) {
    const pivot = keys[(low + high) >> 1];
    let left = low;
    let right = high;
    while (left <= right) {
      while (keys[left] < pivot) left++;
      while (keys[right] > pivot) right--;
      if (left > right) break;
      const key = keys[left];
      const item = items[left];
      keys[left] = keys[right];
      items[left++] = items[right];
      keys[right] = key;
      items[right--] = item;
    }
    if (right < cut) low = left;
    if (left > cut) high = right;
  }
}

/** Counting sort: the positions that hold key k are order[start[k]] to order[start[k + 1] − 1], in rising order. */
export function groupBy(keys: Int32Array, groups: number): { start: Int32Array; order: Int32Array } {
  const start = groupStarts(keys, groups);
  const next = start.slice();
  const order = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) order[next[keys[k]]++] = k;
  return { start, order };
}

export function groupStarts(keys: Int32Array, groups: number): Int32Array {
  const start = new Int32Array(groups + 1);
  for (let k = 0; k < keys.length; k++) start[keys[k] + 1]++;
  for (let group = 0; group < groups; group++) start[group + 1] += start[group];
  return start;
}
