// Colours, as the numbers 0xBBGGRR that an image's pixels are.

import { FLAG, levelOf, pointCount, points } from "./data.js";
/** @import { Layer } from "./data.js" */

/** @type {(rgb: number) => number} */
const swapped = (rgb) => ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);

const OF_SOURCES = [0x4fe3b0, 0x5cb8ff, 0xffc55c, 0xe08cff, 0xc4e85a, 0xff9470, 0x5ee6f0, 0xff8fb8, 0xa3a0ff, 0xd9c7a0];
export const SUSPECT = swapped(0xff6b6b);
export const SELECTED = 0xffffff;
const NO_ALTITUDE = swapped(0x8496a0);

/** Flight levels and their colours. Half of the ramp is for the levels of approach and departure. */
export const RAMP = [
  { level: 0, colour: swapped(0xff8a4c) },
  { level: 30, colour: swapped(0xffe066) },
  { level: 100, colour: swapped(0x5fe88f) },
  { level: 200, colour: swapped(0x45d4f0) },
  { level: 300, colour: swapped(0x6f95ff) },
  { level: 400, colour: swapped(0xe08cff) },
];

/** @param {number} colour */
export const css = (colour) => `#${swapped(colour).toString(16).padStart(6, "0")}`;

/** @param {Layer} layer */
export const layerColour = (layer) => swapped(OF_SOURCES[layer.index % OF_SOURCES.length]);

/** @param {number} level */
function levelColour(level) {
  if (Number.isNaN(level)) return NO_ALTITUDE;
  const above = RAMP.findIndex((stop) => stop.level > level);
  if (above <= 0) return RAMP[above === 0 ? 0 : RAMP.length - 1].colour;
  const [low, high] = [RAMP[above - 1], RAMP[above]];
  const share = (level - low.level) / (high.level - low.level);
  /** @param {number} shift */
  const channel = (shift) =>
    (((low.colour >> shift) & 0xff) * (1 - share) + ((high.colour >> shift) & 0xff) * share) << shift;
  return channel(0) | channel(8) | channel(16);
}

/** Each point's colour by altitude. */
export const altitudeColours = new Int32Array(pointCount).map((_, point) =>
  levelColour(points.flags[point] & FLAG.onGround ? 0 : levelOf(point)),
);
