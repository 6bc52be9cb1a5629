// The camera that shows a set of tracks.

import { Camera } from "./camera.js";
import { pointCount, places } from "./data.js";
import { unit } from "./space.js";
/** @import { Pane, Site, Track } from "./data.js" */
/** @import { Vector } from "./space.js" */

/** The share of the points, on each side, that may be strays. */
const STRAYS = 0.01;
/** The least width of a fitted view, in metres. */
const LEAST_VIEW = 1000;
/** The width of the whole earth in this projection, in metres. */
const WHOLE_EARTH = 25.6e6;

/**
 * The places of tracks and sites, three numbers each.
 * @param {Track[]} shown
 * @param {Site[]} sites
 */
function gather(shown, sites) {
  const all = new Float64Array(3 * (pointCount + sites.length));
  let end = 0;
  for (const { first, last } of shown) {
    for (let at = 3 * first; at < 3 * last + 3; at++) all[end++] = places[at];
  }
  for (const value of sites.flatMap((site) => site.place)) all[end++] = value;
  return all.subarray(0, end);
}

/**
 * The range of some pixels. With `bulk`, it leaves out strays that would make it three times as wide.
 * @param {Float64Array} pixels
 * @param {boolean} bulk
 */
function extent(pixels, bulk) {
  let [least, most] = [Infinity, -Infinity];
  for (const pixel of pixels) {
    if (pixel < least) least = pixel;
    if (pixel > most) most = pixel;
  }
  if (bulk) {
    const stride = Math.ceil(pixels.length / 5000);
    const sample = pixels.filter((pixel, index) => index % stride === 0 && !Number.isNaN(pixel)).sort();
    const cut = Math.floor(sample.length * STRAYS);
    const [low, high] = [sample[cut], sample[sample.length - 1 - cut]];
    if (cut > 0 && most - least > 3 * (high - low)) [least, most] = [low - (high - low) / 8, high + (high - low) / 8];
  }
  return { middle: (least + most) / 2, size: most - least };
}

/**
 * @param {Pane} pane
 * @param {Track[]} shown
 * @param {{width: number, height: number}} size
 * @param {{bulk?: boolean, sites?: Site[]}} options `bulk` leaves out a few far points, which are most often errors
 */
export function fitted(pane, shown, size, { bulk = false, sites = [] } = {}) {
  const all = gather(shown, sites);
  const count = all.length / 3;
  /** @type {Vector} */
  const mean = [0, 0, 0];
  all.forEach((value, at) => (mean[at % 3] += value / count));
  /** @type {Vector} */
  const start = count === 0 || Math.hypot(...mean) < 1e-6 ? [1, 0, Number(pane.flat)] : pane.flat ? mean : unit(mean);
  let camera = new Camera(pane.flat, start, 0.002, size);
  const [xs, ys] = [new Float64Array(count), new Float64Array(count)];
  // The projection changes with its centre, so the second round corrects the first.
  for (let round = 0; round < 2 && count > 0; round++) {
    for (let index = 0; index < count; index++) {
      camera.look(all, index);
      xs[index] = camera.x;
      ys[index] = camera.y;
    }
    const [across, down] = [extent(xs, bulk), extent(ys, bulk)];
    // Past half of the earth, another centre could put a place on the far side.
    if (!pane.flat && Math.max(across.size, down.size) > (camera.scale * WHOLE_EARTH) / 2) {
      return new Camera(false, start, Math.min(size.width, size.height) / WHOLE_EARTH, size);
    }
    const room = 0.86 * Math.min(size.width / across.size, size.height / down.size);
    const centre = camera.placeAt(across.middle, down.middle) ?? camera.centre;
    camera = new Camera(pane.flat, centre, Math.min(camera.scale * room, size.width / LEAST_VIEW), size);
  }
  return camera;
}
