/**
 * Moves all prices at once, suppliers' one way and consumers' the other, until the warehouses take up about the
 * difference between total supply and total demand. No route's tie changes.
 *
 * This is the largest generalised supplier of all. It matters when a forced surplus or shortfall drives the
 * warehouses' prices far above the routes' costs: ordinary groups would climb there in thousands of moves.
 */
import { COST_CEILING } from "../../costs/curve";
import { largestSize, type Instance } from "../../instance";

export function moveAllPrices(
  { m, quantity, curves }: Instance,
  prices: Float64Array,
  smallestCost: number,
): Float64Array {
  const shifted = (place: number, shift: number): number => prices[place] + (place < m ? shift : -shift);
  const oversupply = (shift: number): number => {
    let lots = 0;
    for (let place = 0; place < prices.length; place++) {
      const shipped =
        quantity[place] - Math.min(quantity[place], curves[place].lotsBelow(shifted(place, shift)));
      lots += place < m ? shipped : -shipped;
    }
    return lots;
  };
  const direction = Math.sign(oversupply(0));
  const fallsShort = (distance: number): boolean => direction * oversupply(direction * distance) > 0;

  // A move of about the prices' own size is left to the groups.
  let near = Math.ceil(largestSize(prices) + smallestCost);
  if (direction === 0 || !fallsShort(near) || fallsShort(COST_CEILING)) return prices;
  let far = 16 * near;
  for (; fallsShort(far); far *= 16) near = far;
  for (
    let middle = Math.floor((near + far) / 2);
    middle > near && middle < far;
    middle = Math.floor((near + far) / 2)
  ) {
    if (fallsShort(middle)) near = middle;
    else far = middle;
  }
  return prices.map((_, place) => shifted(place, direction * near));
}
