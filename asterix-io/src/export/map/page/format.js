// Numbers, times and places as text.

/** Metres in a nautical mile. */
export const NM = 1852;
const DAY = 86400;
const grouped = new Intl.NumberFormat("en-US");

/** @param {number} count */
export const number = (count) => grouped.format(count);

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

/**
 * At most `places` decimals.
 * @param {number} value
 * @param {number} places
 */
export const decimal = (value, places) => String(Number(value.toFixed(places)));

/**
 * The time of day.
 * @param {number} seconds
 * @param {boolean} [exact] with milliseconds
 */
export function clock(seconds, exact = false) {
  return new Date(Math.round((seconds % DAY) * 1000)).toISOString().slice(11, exact ? 23 : 19);
}

/**
 * The date, or else the number of the day in the recording.
 * @param {number} seconds
 * @param {boolean} dated
 */
export function day(seconds, dated) {
  const date = new Date(seconds * 1000);
  return dated && date.getFullYear() < 9999 ? date.toISOString().slice(0, 10) : `day ${Math.floor(seconds / DAY) + 1}`;
}

/**
 * @param {number} degrees
 * @param {number} places
 */
export const latitude = (degrees, places) => `${Math.abs(degrees).toFixed(places)}°${degrees < 0 ? "S" : "N"}`;

/**
 * @param {number} degrees of any size
 * @param {number} places
 */
export function longitude(degrees, places) {
  const wrapped = degrees - 360 * Math.round(degrees / 360);
  return `${Math.abs(wrapped).toFixed(places)}°${wrapped < 0 && wrapped > -180 ? "W" : "E"}`;
}

/** @param {number} metres */
export const metric = (metres) => (metres < 1000 ? `${decimal(metres, 0)} m` : `${decimal(metres / 1000, 1)} km`);

/**
 * The largest of 1, 2, 5, 10, 20… that is at most `value`.
 * @param {number} value
 */
export function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
}

/**
 * A round distance of at most `most` metres, and a way to write its multiples. At an airport it is in metres.
 * @param {number} most
 * @returns {{step: number, inMiles: boolean, write: (metres: number) => string}}
 */
export function roundDistance(most) {
  if (most >= NM) return { step: roundDown(most / NM) * NM, inMiles: true, write: (m) => `${decimal(m / NM, 0)} NM` };
  return { step: roundDown(most), inMiles: false, write: (m) => `${decimal(m, 0)} m` };
}

/**
 * Text from a feed, with escapes for the characters that are invisible or would reorder their neighbours.
 * @param {string} text
 */
export function visible(text) {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (found) => `\\u{${found.codePointAt(0)?.toString(16)}}`);
}
