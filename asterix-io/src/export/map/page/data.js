// The recording, as `data.rs` writes it and as the page holds it.

import { part } from "./dom.js";
import { visible } from "./format.js";
import { onEarth } from "./space.js";
/** @import { Vector } from "./space.js" */

/**
 * Numbers in units of 1/`per`, each as its difference from the one before. Null is an absent value.
 * @typedef {{per: number, steps: (number | null)[]}} Column
 *
 * @typedef {object} Written
 * @property {string} title
 * @property {string[]} remarks
 * @property {boolean} dated whether times count from 1970, and not from the first midnight
 * @property {{source: string, category: number, local: boolean}[]} layers
 * @property {{source: string, lat: number, lon: number}[]} sites
 * @property {number[]} tracks the layer and the number of points of each, whose points follow each other in order of time
 * @property {string[]} texts what the columns of text refer to
 * @property {Record<string, Column | undefined>} columns
 *
 * @typedef {{source: string, place: Vector}} Site
 *
 * One category of one source.
 * @typedef {{index: number, source: string, category: number, points: number, site: Site | undefined}} Layer
 *
 * The points from `first` to `last`. A report that belongs to no track is a track of one point.
 * @typedef {{index: number, layer: Layer, pane: Pane, first: number, last: number}} Track
 *
 * What shares coordinates: the earth, or a source with no site.
 * @typedef {{name: string, flat: boolean, layers: Layer[], sites: Site[], tracks: Track[], points: number}} Pane
 */

/** The bits of the column `flags`. */
export const FLAG = { suspect: 1, onGround: 2, airborne: 4, untimed: 8, undated: 16, lone: 32 };

/** @type {Written} */
const written = JSON.parse(part("data").textContent ?? "");
part("data").remove();

export const { title, remarks, dated } = written;
export const texts = written.texts.map(visible);
export const pointCount = written.columns.flags?.steps.length ?? 0;

/** @param {string} name */
function column(name) {
  const values = new Float64Array(pointCount).fill(NaN);
  const { per, steps } = written.columns[name] ?? { per: 1, steps: [] };
  let sum = 0;
  steps.forEach((step, index) => {
    if (step !== null) values[index] = (sum += step) / per;
  });
  delete written.columns[name];
  return values;
}

/** Each point's values, NaN where absent. `east` and `north` are degrees, or millions of metres from a source. */
export const points = {
  east: column("east"),
  north: column("north"),
  time: column("time"),
  flags: Uint8Array.from(column("flags")),
  track: column("track"),
  address: column("address"),
  callsign: column("callsign"),
  squawk: column("squawk"),
  flightLevel: column("flight_level"),
  height: column("height_ft"),
  speed: column("speed_kt"),
  course: column("course"),
  climb: column("vertical_rate_fpm"),
};

/** Each point's vector. */
export const places = new Float64Array(3 * pointCount);
/** @type {Track[]} */
export const tracks = [];
const trackIndexes = new Uint32Array(pointCount);

/** Sorts layers and tracks into panes, the fullest first. There is always one. */
function arrange() {
  const sites = new Map(written.sites.map(({ source, lat, lon }) => [source, { source, place: onEarth(lat, lon) }]));
  /** @type {Pane} */
  const earth = { name: "WGS-84", flat: false, layers: [], sites: [...sites.values()], tracks: [], points: 0 };
  /** @type {Map<string, Pane>} */
  const own = new Map();
  const layers = written.layers.map(({ source, category, local }, index) => {
    if (local && !own.has(source)) {
      const name = `${source}, own coordinates`;
      own.set(source, { name, flat: true, layers: [], sites: [{ source, place: [0, 0, 1] }], tracks: [], points: 0 });
    }
    const pane = (local && own.get(source)) || earth;
    const layer = { index, source, category, points: 0, site: local ? pane.sites[0] : sites.get(source) };
    pane.layers.push(layer);
    return { layer, pane };
  });
  for (let at = 0, first = 0; at < written.tracks.length; at += 2) {
    const [{ layer, pane }, length] = [layers[written.tracks[at]], written.tracks[at + 1]];
    const track = { index: tracks.length, layer, pane, first, last: first + length - 1 };
    tracks.push(track);
    pane.tracks.push(track);
    pane.points += length;
    layer.points += length;
    for (; first <= track.last; first++) {
      const [east, north] = [points.east[first], points.north[first]];
      places.set(pane.flat ? [east * 1e6, north * 1e6, 1] : onEarth(north, east), 3 * first);
      trackIndexes[first] = track.index;
    }
  }
  const wanted = earth.points > 0 || earth.sites.length > 0 || own.size === 0;
  return [...(wanted ? [earth] : []), ...own.values()].sort((a, b) => b.points - a.points);
}

export const panes = arrange();

/** @param {number} point */
export const trackOf = (point) => tracks[trackIndexes[point]];

/** @type {(point: number) => Vector} */
export const placeOf = (point) => [places[3 * point], places[3 * point + 1], places[3 * point + 2]];

/**
 * The last point of a track that is not after `time`, or the one before its first.
 * @param {Track} track
 * @param {number} time
 */
export function pointAt({ first, last }, time) {
  let [low, high] = [first, last + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points.time[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** @type {WeakMap<Track, string>} */
const names = new WeakMap();

/**
 * What to call a track: its first callsign, else address, squawk or track number.
 * @param {Track} track
 */
export function nameOf(track) {
  /** @param {Float64Array} values */
  const firstOf = (values) => values.subarray(track.first, track.last + 1).find((value) => !Number.isNaN(value));
  let name = names.get(track);
  if (name === undefined) {
    const text = firstOf(points.callsign) ?? firstOf(points.address) ?? firstOf(points.squawk);
    const trackNumber = firstOf(points.track);
    name = text !== undefined ? texts[text] : trackNumber !== undefined ? `#${trackNumber}` : "";
    names.set(track, name);
  }
  return name;
}

/**
 * A point's flight level, else its height, in hundreds of feet.
 * @param {number} point
 */
export function levelOf(point) {
  return Number.isNaN(points.flightLevel[point]) ? points.height[point] / 100 : points.flightLevel[point];
}
