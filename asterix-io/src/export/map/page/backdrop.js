// What lies under the tracks: the graticule, range rings, sites and the scale.

import { trackOf } from "./data.js";
import { blank, part, say } from "./dom.js";
import { metric, roundDistance } from "./format.js";
import { curve, drawGraticule, multiples } from "./graticule.js";
import { DEGREE, bearing, travel } from "./space.js";
import { state, watch } from "./state.js";
/** @import { Camera } from "./camera.js" */
/** @import { Site } from "./data.js" */
/** @import { Vector } from "./space.js" */

/** No ring is wider than this, in metres: 300 NM. */
const LAST_RING = 555601;
/** The most sites that are drawn at once. */
const MOST_SITES = 300;

/** The site that has the rings: that of the selected report, or else the nearest to the middle. */
function ringedSite() {
  const { pane, camera, selected } = state;
  const ofSelected = selected === null ? undefined : trackOf(selected).layer.site;
  if (ofSelected) return ofSelected;
  /** @param {Site} site */
  const distance = ({ place }) => Math.hypot(...place.map((value, axis) => value - camera.centre[axis]));
  return pane.sites.length > 0 ? pane.sites.reduce((a, b) => (distance(b) < distance(a) ? b : a)) : undefined;
}

/**
 * Marks the azimuths on one ring.
 * @param {CanvasRenderingContext2D} pen
 * @param {Camera} camera
 * @param {Vector} site
 * @param {number} metres
 */
function drawAzimuths(pen, camera, site, metres) {
  /** @type {(azimuth: number, inward: number) => [number, number]} */
  const pixel = (azimuth, inward) => camera.project(travel(camera.flat, site, metres - inward / camera.scale, azimuth));
  pen.save();
  Object.assign(pen, { strokeStyle: "#2c6259", textAlign: "center", textBaseline: "middle" });
  pen.beginPath();
  for (let azimuth = 0; azimuth < 360; azimuth += 5) {
    pen.moveTo(...pixel(azimuth, 0));
    pen.lineTo(...pixel(azimuth, azimuth % 30 === 0 ? 11 : azimuth % 10 === 0 ? 7 : 4));
    if (azimuth % 30 === 0) pen.fillText(String(azimuth).padStart(3, "0"), ...pixel(azimuth, 25));
  }
  pen.stroke();
  pen.restore();
}

/** @type {(pen: CanvasRenderingContext2D, camera: Camera, site: Vector) => void} */
function drawRings(pen, camera, site) {
  const { flat, scale, width, height } = camera;
  const { step, write } = roundDistance(Math.max(Math.min(width, height) / 4.5, 100) / scale);
  const reach = Math.hypot(width, height) / 2 / scale;
  const middle = bearing(flat, site, camera.centre);
  // From afar, only the arcs that cross the scope are drawn.
  const whole = middle.metres < 1.1 * reach;
  const arc = whole ? 360 : (2.1 * Math.asin(reach / middle.metres)) / DEGREE;
  const rings = multiples(step, Math.max(middle.metres - reach, step / 2), Math.min(middle.metres + reach, LAST_RING));
  const named = middle.metres < reach / 2 ? 135 : middle.azimuth;
  pen.strokeStyle = "#17393a";
  pen.fillStyle = "#4a8a7e";
  pen.beginPath();
  for (const metres of rings) {
    curve(pen, camera, whole ? 144 : 48, (share) => travel(flat, site, metres, middle.azimuth + (share - 0.5) * arc));
    const [x, y] = camera.project(travel(flat, site, metres, named));
    if (camera.shows(x, y, 45)) pen.fillText(write(metres), x + 4, y + 11);
  }
  pen.stroke();
  const marked = rings.findLast((metres) => metres * scale < Math.min(width, height) * 0.52);
  if (marked && marked * scale > 130) drawAzimuths(pen, camera, site, marked);
}

/** @type {(pen: CanvasRenderingContext2D, camera: Camera, sites: Site[]) => void} */
function drawSites(pen, camera, sites) {
  pen.strokeStyle = pen.fillStyle = "#d3e4ea";
  pen.beginPath();
  /** Sources often share a mast, so their names are stacked. @type {Map<string, number>} */
  const stacks = new Map();
  for (const { source, place } of sites
    .filter((site) => camera.shows(...camera.project(site.place)))
    .slice(0, MOST_SITES)) {
    const [x, y] = camera.project(place);
    pen.moveTo(x, y - 7);
    pen.lineTo(x + 6, y + 4);
    pen.lineTo(x - 6, y + 4);
    pen.closePath();
    const cell = `${Math.round(x / 40)} ${Math.round(y / 24)}`;
    const above = stacks.get(cell) ?? 0;
    stacks.set(cell, above + 1);
    if (above < 4) pen.fillText(source, x + 9, y + 14 + 12 * above);
  }
  pen.stroke();
}

/** @param {Camera} camera */
function showScale({ scale }) {
  const { step, inMiles, write } = roundDistance(150 / scale);
  say("scale-text", inMiles ? `${write(step)} · ${metric(step)}` : write(step));
  part("scale-bar").style.width = `${step * scale}px`;
}

export function startBackdrop() {
  watch(["pane", "camera", "rings", "graticule", "selected"], () => {
    const { pane, camera } = state;
    const pen = blank("grid", camera);
    part("scale").hidden = pane.points === 0 && pane.sites.length === 0;
    if (part("scale").hidden) return;
    if (state.graticule) drawGraticule(pen, camera);
    const site = state.rings && ringedSite();
    if (site) drawRings(pen, camera, site.place);
    drawSites(pen, camera, pane.sites);
    showScale(camera);
  });
}
