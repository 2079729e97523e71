/** Where the examples' cities lie. The coordinates are those of the IANA time zone database (zone.tab, public domain). */

/** Latitude and longitude. */
const COORDINATES = {
  Amsterdam: [52.37, 4.9],
  Andorra: [42.5, 1.52],
  Athens: [37.97, 23.72],
  Belgrade: [44.83, 20.5],
  Berlin: [52.5, 13.37],
  Bratislava: [48.15, 17.12],
  Brussels: [50.83, 4.33],
  Bucharest: [44.43, 26.1],
  Budapest: [47.5, 19.08],
  Chisinau: [47.0, 28.83],
  Copenhagen: [55.67, 12.58],
  Dublin: [53.33, -6.25],
  Helsinki: [60.17, 24.97],
  Istanbul: [41.02, 28.97],
  Kyiv: [50.43, 30.52],
  Lisbon: [38.72, -9.13],
  Ljubljana: [46.05, 14.52],
  London: [51.51, -0.13],
  Luxembourg: [49.6, 6.15],
  Madrid: [40.4, -3.68],
  Monaco: [43.7, 7.38],
  Oslo: [59.92, 10.75],
  Paris: [48.87, 2.33],
  Podgorica: [42.43, 19.27],
  Prague: [50.08, 14.43],
  Riga: [56.95, 24.1],
  Rome: [41.9, 12.48],
  Sarajevo: [43.87, 18.42],
  Skopje: [41.98, 21.43],
  Sofia: [42.68, 23.32],
  Stockholm: [59.33, 18.05],
  Tallinn: [59.42, 24.75],
  Vienna: [48.22, 16.33],
  Vilnius: [54.68, 25.32],
  Warsaw: [52.25, 21.0],
  Zagreb: [45.8, 15.97],
  Zurich: [47.38, 8.53],
};

export type City = keyof typeof COORDINATES;

export const ABOUT_DISTANCES =
  "Distances are great circles between the cities' coordinates in the IANA time zone database. " +
  "The quantities and the rates are made up.";

const EARTH_RADIUS_KM = 6371;

/** The great-circle distance, by the haversine formula. */
export function kilometres(from: City, to: City): number {
  const [[latitudeA, longitudeA], [latitudeB, longitudeB]] = [COORDINATES[from], COORDINATES[to]];
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const shrink = Math.cos(radians(latitudeA)) * Math.cos(radians(latitudeB));
  const angle = haversine(latitudeB - latitudeA) + shrink * haversine(longitudeB - longitudeA);
  return Math.round(2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(angle)));
}

/** What a pallet costs between two cities, in euros, at a rate in cents a kilometre. */
export function fare(from: City, to: City, cents: number): number {
  return (kilometres(from, to) * cents) / 100;
}
