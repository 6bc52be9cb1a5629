// Parallels and meridians, or a square grid in a source's own coordinates.

import { latitude, longitude, roundDistance, roundDown } from "./format.js";
import { DEGREE, degreesOf, onEarth } from "./space.js";
/** @import { Camera } from "./camera.js" */
/** @import { Vector } from "./space.js" */

/** The most pixels between lines. */
const SPACING = 260;
const METRES_IN_DEGREE = 111195;

/**
 * Adds a curve to the path, and gives its pixels.
 * @param {CanvasRenderingContext2D} pen
 * @param {Camera} camera
 * @param {number} pieces
 * @param {(share: number) => Vector} placeAt from 0 to 1
 */
export function curve(pen, camera, pieces, placeAt) {
  const pixels = Array.from({ length: pieces + 1 }, (_, index) => camera.project(placeAt(index / pieces)));
  const longest = camera.flat ? Infinity : camera.scale * 4e6;
  pixels.forEach(([x, y], index) => {
    // Near the far side of the earth, neighbours are far apart or missing.
    const joined = index > 0 && Math.hypot(x - pixels[index - 1][0], y - pixels[index - 1][1]) < longest;
    if (joined) pen.lineTo(x, y);
    else pen.moveTo(x, y);
  });
  return pixels;
}

/**
 * The multiples of `step` in a range.
 * @param {number} step
 * @param {number} least
 * @param {number} most
 */
export function multiples(step, least, most) {
  const first = Math.ceil(least / step);
  return Array.from(
    { length: Math.min(Math.floor(most / step) - first + 1, 100) },
    (_, index) => (first + index) * step,
  );
}

/**
 * Writes a line's name where it crosses the left or bottom edge, and tells whether it does.
 * @param {CanvasRenderingContext2D} pen
 * @param {Camera} camera
 * @param {[number, number][]} pixels
 * @param {0 | 1} axis 0 for the left edge
 * @param {string} text
 */
function nameAtEdge(pen, camera, pixels, axis, text) {
  const edge = axis === 0 ? 4 : camera.height - 5;
  for (let index = 1; index < pixels.length; index++) {
    const [from, to] = [pixels[index - 1], pixels[index]];
    const share = (edge - from[axis]) / (to[axis] - from[axis]);
    const [x, y] = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    if (!(share >= 0 && share <= 1 && camera.shows(x, y))) continue;
    if (axis === 1) pen.fillText(text, x + 4, y);
    else if (y < camera.height - 18) pen.fillText(text, x, y - 4);
    return true;
  }
  return false;
}

/**
 * The latitudes and longitudes on the scope. Longitudes run on past 180.
 * @param {Camera} camera
 */
function boundsOf(camera) {
  const { width, height } = camera;
  const middle = degreesOf(camera.centre);
  const bounds = { south: middle.lat, north: middle.lat, west: middle.lon, east: middle.lon };
  const whole = { west: -180, east: 180 };
  for (let share = 0; share <= 1; share += 1 / 16) {
    for (const [x, y] of [
      [share, 0],
      [share, 1],
      [0, share],
      [1, share],
    ]) {
      const place = camera.placeAt(x * width, y * height);
      if (!place) return { south: -90, north: 90, ...whole };
      const { lat, lon } = degreesOf(place);
      const near = lon - 360 * Math.round((lon - middle.lon) / 360);
      Object.assign(bounds, { south: Math.min(bounds.south, lat), north: Math.max(bounds.north, lat) });
      Object.assign(bounds, { west: Math.min(bounds.west, near), east: Math.max(bounds.east, near) });
    }
  }
  if (camera.shows(...camera.project([0, 0, 1]))) Object.assign(bounds, { north: 90, ...whole });
  if (camera.shows(...camera.project([0, 0, -1]))) Object.assign(bounds, { south: -90, ...whole });
  return bounds;
}

/** @param {number} most degrees */
function roundAngle(most) {
  const step = most >= 30 ? 30 : Math.min(roundDown(most), 10);
  return { step, places: Math.max(Math.ceil(-Math.log10(step) - 1e-9), 0) };
}

/** @type {(pen: CanvasRenderingContext2D, camera: Camera) => void} */
function drawDegrees(pen, camera) {
  const { south, north, west, east } = boundsOf(camera);
  const spacing = SPACING / camera.scale / METRES_IN_DEGREE;
  const widest = Math.cos(Math.min(Math.max(0, south), north) * DEGREE);
  const [parallels, meridians] = [roundAngle(spacing), roundAngle(east - west >= 360 ? 30 : spacing / widest)];
  const pieces = east - west > 20 ? 120 : 16;
  for (const lat of multiples(parallels.step, south, north).filter((lat) => Math.abs(lat) < 90)) {
    const pixels = curve(pen, camera, pieces, (share) => onEarth(lat, west + share * (east - west)));
    const text = latitude(lat, parallels.places);
    if (nameAtEdge(pen, camera, pixels, 0, text)) continue;
    const [x, y] = camera.project(onEarth(lat, degreesOf(camera.centre).lon));
    pen.fillText(text, x + 4, y - 4);
  }
  for (const lon of multiples(meridians.step, west, Math.min(east, west + 359.9))) {
    const pixels = curve(pen, camera, pieces / 2, (share) => onEarth(south + share * (north - south), lon));
    const text = longitude(lon, meridians.places);
    if (nameAtEdge(pen, camera, pixels, 1, text) || east - west < 360) continue;
    // Around a pole, or on the whole earth: as near to the equator as can be seen.
    /** @param {number} index */
    const fromEquator = (index) => Math.abs(south + (index / (pixels.length - 1)) * (north - south));
    const seen = [...pixels.keys()].filter((index) => camera.shows(...pixels[index], 45));
    const best = seen.sort((a, b) => fromEquator(a) - fromEquator(b))[0];
    if (best !== undefined) pen.fillText(text, pixels[best][0] + 4, pixels[best][1] + 12);
  }
}

/** @type {(pen: CanvasRenderingContext2D, camera: Camera) => void} */
function drawSquares(pen, camera) {
  const { step, write } = roundDistance(SPACING / camera.scale);
  const [[x, y], across, down] = [camera.centre, camera.width / camera.scale, camera.height / camera.scale];
  for (const east of multiples(step, x - across / 2, x + across / 2)) {
    const pixels = curve(pen, camera, 1, (share) => [east, y + (share - 0.5) * down, 1]);
    nameAtEdge(pen, camera, pixels, 1, `x ${write(east)}`);
  }
  for (const north of multiples(step, y - down / 2, y + down / 2)) {
    const pixels = curve(pen, camera, 1, (share) => [x + (share - 0.5) * across, north, 1]);
    nameAtEdge(pen, camera, pixels, 0, `y ${write(north)}`);
  }
}

/** @type {(pen: CanvasRenderingContext2D, camera: Camera) => void} */
export function drawGraticule(pen, camera) {
  pen.strokeStyle = "#12242f";
  pen.fillStyle = "#5d7d8e";
  pen.beginPath();
  (camera.flat ? drawSquares : drawDegrees)(pen, camera);
  pen.stroke();
}
