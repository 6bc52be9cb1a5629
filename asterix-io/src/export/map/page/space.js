// Places as vectors, so that the poles and the 180th meridian are no special cases.
// On the earth a place is the unit normal of the ellipsoid. In a source's own coordinates it is [east, north, 1].

/** @typedef {[number, number, number]} Vector */

export const DEGREE = Math.PI / 180;
const EQUATOR_RADIUS = 6378137;
const ECCENTRICITY_SQUARED = 0.00669437999014;

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @type {(a: Vector, factor: number) => Vector} */
export const times = (a, factor) => [a[0] * factor, a[1] * factor, a[2] * factor];

/** @type {(a: Vector, ofA: number, b: Vector, ofB: number) => Vector} */
export const mix = (a, ofA, b, ofB) => [a[0] * ofA + b[0] * ofB, a[1] * ofA + b[1] * ofB, a[2] * ofA + b[2] * ofB];

/** @type {(a: Vector) => Vector} */
export const unit = (a) => times(a, 1 / Math.hypot(...a));

/** @type {(lat: number, lon: number) => Vector} */
export function onEarth(lat, lon) {
  const across = Math.cos(lat * DEGREE);
  return [across * Math.cos(lon * DEGREE), across * Math.sin(lon * DEGREE), Math.sin(lat * DEGREE)];
}

/** @type {(place: Vector) => {lat: number, lon: number}} */
export const degreesOf = ([x, y, z]) => ({
  lat: Math.atan2(z, Math.hypot(x, y)) / DEGREE,
  lon: Math.atan2(y, x) / DEGREE,
});

/**
 * The directions at a place on the earth, and the metres in a radian along each.
 * @param {Vector} place
 */
export function compassAt(place) {
  const lon = Math.atan2(place[1], place[0]);
  /** @type {Vector} */
  const east = [-Math.sin(lon), Math.cos(lon), 0];
  const squeeze = 1 - ECCENTRICITY_SQUARED * place[2] ** 2;
  const eastRadius = EQUATOR_RADIUS / Math.sqrt(squeeze);
  return {
    east,
    north: cross(place, east),
    eastRadius,
    northRadius: (eastRadius * (1 - ECCENTRICITY_SQUARED)) / squeeze,
  };
}

/**
 * The place at a distance over the ground and an azimuth from `from`.
 * @param {boolean} flat
 * @param {Vector} from
 * @param {number} metres
 * @param {number} azimuth in degrees
 * @returns {Vector}
 */
export function travel(flat, from, metres, azimuth) {
  const [x, y] = [metres * Math.sin(azimuth * DEGREE), metres * Math.cos(azimuth * DEGREE)];
  if (flat || metres === 0) return [from[0] + x, from[1] + y, from[2]];
  const { east, north, eastRadius, northRadius } = compassAt(from);
  const way = mix(east, x / eastRadius, north, y / northRadius);
  const angle = Math.hypot(...way);
  return mix(from, Math.cos(angle), way, Math.sin(angle) / angle);
}

/**
 * The reverse of `travel`.
 * @param {boolean} flat
 * @param {Vector} from
 * @param {Vector} to
 */
export function bearing(flat, from, to) {
  let [x, y] = [to[0] - from[0], to[1] - from[1]];
  if (!flat) {
    const { east, north, eastRadius, northRadius } = compassAt(from);
    const sine = Math.hypot(dot(east, to), dot(north, to));
    const stretch = sine > 0 ? Math.atan2(sine, dot(from, to)) / sine : 0;
    [x, y] = [dot(east, to) * stretch * eastRadius, dot(north, to) * stretch * northRadius];
  }
  return { metres: Math.hypot(x, y), azimuth: (Math.atan2(x, y) / DEGREE + 360) % 360 };
}
