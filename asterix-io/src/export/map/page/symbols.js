// Each target at the slider's time, with its label and where it is heading, and the mark on the selected report.

import { SELECTED, altitudeColours, css, layerColour } from "./colours.js";
import { FLAG, levelOf, nameOf, placeOf, places, pointAt, points, trackOf } from "./data.js";
import { blank } from "./dom.js";
import { NM } from "./format.js";
import { travel } from "./space.js";
import { isOn, state, watch } from "./state.js";

/** Seconds for which a symbol stays after its track's last report: a turn of a slow radar. */
const HOLD = 12;
/** The most symbols and labels at once. The trails still show every target. */
const MOST_SYMBOLS = 600;
const MOST_LABELS = 120;
/** The side of the cells, in pixels, by which labels keep clear of each other. */
const CELL = 8;

/** The latest report of each target that is on the scope at the slider's time. */
function currentPoints() {
  const { pane, camera, now, matches, selected } = state;
  const chosen = selected === null ? undefined : trackOf(selected);
  const current = [];
  for (const track of pane.tracks) {
    if (points.time[track.first] > now || points.time[track.last] < now - HOLD) continue;
    if (points.flags[track.first] & FLAG.lone || !isOn(state, track)) continue;
    if (track !== chosen && (current.length >= MOST_SYMBOLS || (matches && !matches.has(track)))) continue;
    const point = pointAt(track, now);
    camera.look(places, point);
    if (!camera.shows(camera.x, camera.y)) continue;
    if (track === chosen) current.unshift(point);
    else current.push(point);
  }
  return current;
}

/**
 * A label's lines: the name, then the level with its trend and the speed in knots.
 * @param {number} point
 */
function labelOf(point) {
  const [level, climb, speed] = [Math.round(levelOf(point)), points.climb[point], points.speed[point]];
  const trend = climb > 300 ? "↑" : climb < -300 ? "↓" : " ";
  const digits = Number.isNaN(level) ? "" : level < 0 ? String(level) : String(level).padStart(3, "0");
  const altitude = points.flags[point] & FLAG.onGround ? "GND" : digits;
  const motion = `${altitude}${trend}${Number.isNaN(speed) ? "" : `${Math.round(speed)}kt`}`.trim();
  return [nameOf(trackOf(point)).slice(0, 16), motion].filter((line) => line !== "");
}

/**
 * Takes the cells of a box, if they are all free.
 * @param {Set<number>} taken
 * @param {number} left
 * @param {number} top
 * @param {number} width
 * @param {number} height
 */
function claim(taken, left, top, width, height) {
  const cells = [];
  for (let row = Math.floor(top / CELL); row * CELL < top + height; row++) {
    for (let across = Math.floor(left / CELL); across * CELL < left + width; across++) {
      if (taken.has(row * 4096 + across)) return false;
      cells.push(row * 4096 + across);
    }
  }
  cells.forEach((cell) => taken.add(cell));
  return true;
}

/**
 * Draws a label at the first corner that is free, and tells whether one was.
 * @param {CanvasRenderingContext2D} pen
 * @param {Set<number>} taken
 * @param {number} point
 */
function drawLabel(pen, taken, point) {
  const { camera } = state;
  const [[x, y], lines] = [camera.project(placeOf(point)), labelOf(point)];
  if (lines.length === 0) return false;
  const [width, height] = [6.7 * Math.max(...lines.map((line) => line.length)) + 4, 12 * lines.length + 2];
  for (const [right, below] of [
    [1, 0],
    [1, 1],
    [0, 0],
    [0, 1],
  ]) {
    const [left, top] = [Math.round(right ? x + 12 : x - 12 - width), Math.round(below ? y + 9 : y - 9 - height)];
    if (!camera.shows(left, top) || !camera.shows(left + width, top + height)) continue;
    if (!claim(taken, left, top, width, height)) continue;
    pen.fillStyle = "#050d12b0";
    pen.fillRect(left, top, width, height);
    pen.beginPath();
    pen.moveTo(x + (right ? 6 : -6), y + (below ? 6 : -6));
    pen.lineTo(x + (right ? 12 : -12), y + (below ? 12 : -12));
    pen.stroke();
    lines.forEach((line, row) => {
      pen.fillStyle = row === 0 ? "#eaf6f9" : pen.strokeStyle;
      pen.fillText(line, left + 2, top + 11 + 12 * row);
    });
    return true;
  }
  return false;
}

/**
 * A square, and a line as long as a minute's travel, up to 40 pixels.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} point
 */
function drawSymbol(pen, point) {
  const { camera } = state;
  const [x, y] = camera.project(placeOf(point));
  pen.strokeRect(Math.round(x) - 3.5, Math.round(y) - 3.5, 7, 7);
  const ahead = Math.min((points.speed[point] * NM) / 60, 40 / camera.scale);
  if (!(ahead > 0) || Number.isNaN(points.course[point])) return;
  pen.beginPath();
  pen.moveTo(x, y);
  pen.lineTo(...camera.project(travel(camera.flat, placeOf(point), ahead, points.course[point])));
  pen.stroke();
}

function drawSymbols() {
  const { camera, selected, byAltitude } = state;
  const pen = blank("symbols", camera);
  const current = currentPoints();
  /** @param {number} point */
  const takeColour = (point) => {
    const isSelected = selected !== null && trackOf(selected) === trackOf(point);
    pen.strokeStyle = css(
      isSelected ? SELECTED : byAltitude ? altitudeColours[point] : layerColour(trackOf(point).layer),
    );
  };
  /** @type {Set<number>} */
  const taken = new Set();
  for (const point of current) {
    takeColour(point);
    drawSymbol(pen, point);
    camera.look(places, point);
    claim(taken, camera.x, camera.y, 1, 1);
  }
  // Several sources often see one aircraft, and one label will do for it.
  /** @type {Map<string, [number, number]>} */
  const labelled = new Map();
  for (const point of state.labels ? current.slice(0, MOST_LABELS) : []) {
    const [name, [x, y]] = [nameOf(trackOf(point)), camera.project(placeOf(point))];
    const twin = labelled.get(name);
    takeColour(point);
    if (!(twin && Math.hypot(twin[0] - x, twin[1] - y) < 20) && drawLabel(pen, taken, point))
      labelled.set(name, [x, y]);
  }
  if (selected === null) return;
  pen.strokeStyle = css(SELECTED);
  pen.beginPath();
  pen.arc(...camera.project(placeOf(selected)), 10, 0, 2 * Math.PI);
  pen.stroke();
}

export function startSymbols() {
  watch(["pane", "camera", "now", "byAltitude", "labels", "suspects", "hidden", "matches", "selected"], drawSymbols);
}
