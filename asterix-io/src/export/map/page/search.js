// Search by callsign, address or squawk.

import { openPane, reveal } from "./actions.js";
import { nameOf, points, texts, tracks } from "./data.js";
import { byId, make, part, say } from "./dom.js";
import { fitted } from "./fit.js";
import { clock, counted, number } from "./format.js";
import { change, state } from "./state.js";
/** @import { Track } from "./data.js" */

const MOST_LISTED = 50;

/** A track, and the last of its reports that matches best. @typedef {{track: Track, point: number, rank: number}} Match */

/**
 * The tracks in which a report has one of the words: whole values first, then beginnings, then the rest.
 * @param {string[]} words in upper case
 */
function findTracks(words) {
  const ranks = Uint8Array.from(texts, (text) => {
    const upper = text.toUpperCase();
    return Math.max(
      ...words.map((word) => (upper === word ? 3 : upper.startsWith(word) ? 2 : Number(upper.includes(word)))),
    );
  });
  /** @param {number} text */
  const rankOf = (text) => (text >= 0 ? ranks[text | 0] : 0);
  /** @type {Match[]} */
  const found = [];
  for (const track of tracks) {
    let [rank, point] = [0, 0];
    for (let at = track.first; at <= track.last; at++) {
      const here = Math.max(rankOf(points.callsign[at]), rankOf(points.address[at]), rankOf(points.squawk[at]));
      if (here < rank) continue;
      rank = here;
      point = at;
    }
    if (rank > 0) found.push({ track, point, rank });
  }
  return found.sort((a, b) => b.rank - a.rank || b.track.last - b.track.first - (a.track.last - a.track.first));
}

/** @param {Match} match */
function rowOf({ track, point }) {
  const values = [points.callsign, points.address, points.squawk].map((values) => texts[values[point]]);
  const names = new Set([nameOf(track), ...values].filter((text) => text !== undefined));
  const period = `${clock(points.time[track.first])}–${clock(points.time[track.last])}`;
  const about = `${track.layer.source} · ${period} · ${counted(track.last - track.first + 1, "point")}`;
  return make("li", [...names].join(" · "), make("small", about));
}

export function clearSearch() {
  byId("search", HTMLInputElement).value = "";
  part("search").dispatchEvent(new Event("input"));
}

export function startSearch() {
  const box = byId("search", HTMLInputElement);
  /** @type {Match[]} */
  let listed = [];
  let active = 0;

  /** @param {boolean} open */
  function showList(open) {
    part("found").hidden = !open;
    box.ariaExpanded = String(open);
    [...part("results").children].forEach((row, index) => (row.ariaSelected = String(index === active)));
    box.setAttribute("aria-activedescendant", open && listed.length > 0 ? `result-${active}` : "");
    if (open) part("results").children[active]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Match} match */
  function choose({ track, point }) {
    if (track.pane !== state.pane) openPane(track.pane);
    change({ camera: fitted(track.pane, [track], state.camera).zoomed(0.7), playing: false });
    reveal(point);
    part("scope").focus();
  }

  box.addEventListener("input", () => {
    const words = box.value
      .toUpperCase()
      .split(/[\s,]+/)
      .filter((word) => word !== "");
    const found = words.length > 0 ? findTracks(words) : null;
    change({ matches: found && new Set(found.map((match) => match.track)) });
    [listed, active] = [found?.slice(0, MOST_LISTED) ?? [], 0];
    const count = found?.length ?? 0;
    const more = count > MOST_LISTED ? `; the first ${MOST_LISTED} are listed` : "";
    say("found-count", count === 0 ? "No match" : `${number(count)} ${count === 1 ? "match" : "matches"}${more}`);
    const rows = listed.map((match, index) =>
      Object.assign(rowOf(match), { id: `result-${index}`, role: "option", onclick: () => choose(match) }),
    );
    part("results").replaceChildren(...rows);
    showList(found !== null);
  });
  box.addEventListener("keydown", (event) => {
    if (listed.length === 0) return;
    if (event.key === "Enter") choose(listed[active]);
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    active = (active + (event.key === "ArrowDown" ? 1 : listed.length - 1)) % listed.length;
    showList(true);
  });
  box.addEventListener("focus", () => showList(state.matches !== null));
  box.addEventListener("blur", () => showList(false));
  // The box keeps the focus, or the list would close before the click.
  part("found").addEventListener("mousedown", (event) => event.preventDefault());
}
