/** Picks, of all that is offered, what may be the supply and what the demand. */
import { overlap } from "../../../workbook/block";
import { SIDES } from "../lists/quantities";
import type { Candidate } from "./candidates";
import { EVIDENCE, type Offer } from "./offers";
import { areSamePlaces } from "./quantities";

function plainest(offers: Offer[]): Offer[] {
  const most = Math.max(...offers.map(({ evidence }) => evidence));
  return offers.filter(({ evidence }) => evidence === most);
}

/** A short list under a plain header may only revise a full one. */
function mayRevise(short: Offer, { evidence, isUnsaid = false, block, keys, values }: Offer): boolean {
  return (
    (evidence >= EVIDENCE.counted || isUnsaid) &&
    short.values.size * 2 < values.size &&
    areSamePlaces(short.keys, keys) &&
    !overlap(short.block.area, block.area)
  );
}

/** The plainest offers for Supply and for Demand. Where one is known, what lies on the other side is the other. */
export function bySide(offers: Offer[], cost: Candidate): Offer[][] {
  const said = SIDES.map((side) => plainest(offers.filter(({ input }) => input === side)));
  const isOn = ({ keys, evidence }: Offer, end: number): boolean =>
    areSamePlaces(keys, cost.keys[end]) ||
    (evidence === EVIDENCE.named && !areSamePlaces(keys, cost.keys[1 - end]));
  const areOpposite = (a: Offer, b: Offer): boolean => [0, 1].some((end) => isOn(a, end) && isOn(b, 1 - end));
  const sides = said.map((own, at) => {
    const across = offers.filter(
      (offer) => !offer.input && said[1 - at].some((other) => areOpposite(offer, other)),
    );
    const found = own.length > 0 ? own : plainest(across);
    if (found.length === 0 || found[0].evidence === EVIDENCE.named) return found;
    const fuller = offers.filter(
      (offer) => offer.input !== SIDES[1 - at] && found.every((short) => mayRevise(short, offer)),
    );
    return [...new Set([...found, ...across.filter(({ isUnsaid }) => isUnsaid), ...fuller])];
  });
  if (sides.some(({ length }) => length === 0)) return sides;
  const paired = sides.map((own, at) =>
    own.filter((offer) => sides[1 - at].some((other) => areOpposite(offer, other))),
  );
  return paired[0].length > 0 ? paired : [sides[0], []];
}
