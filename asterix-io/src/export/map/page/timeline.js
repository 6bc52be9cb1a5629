// The time slider, with the traffic drawn behind it, and play.

import { setTime } from "./actions.js";
import { FLAG, dated, points } from "./data.js";
import { blank, byId, part, say } from "./dom.js";
import { clock, day } from "./format.js";
import { change, state, watch } from "./state.js";

/** The slider skips a silence of more seconds than this, so that one wrong time does not squeeze all the others. */
const SILENCE = 600;
/** How many seconds of the slider a silence takes. */
const SKIP = 15;

const sortedTimes = points.time.slice().sort();
const isTimed = points.flags.some((flags) => !(flags & FLAG.untimed));

/** The stretches that have reports. `offset` is where each starts on the slider. */
const stretches = [{ start: sortedTimes[0] ?? 0, end: sortedTimes[0] ?? 0, offset: 0 }];
for (const time of sortedTimes) {
  const last = stretches[stretches.length - 1];
  if (time - last.end <= SILENCE) last.end = time;
  else stretches.push({ start: time, end: time, offset: last.offset + last.end - last.start + SKIP });
}
const [firstTime, lastTime] = [stretches[0].start, stretches[stretches.length - 1].end];

/** @param {number} time */
function toSlider(time) {
  const { start, offset } = stretches.findLast((stretch) => stretch.start <= time) ?? stretches[0];
  return offset + time - start;
}

const sliderLength = toSlider(lastTime);

/** @param {number} position */
function fromSlider(position) {
  // The slider rounds its value.
  if (position > sliderLength - 1e-3) return lastTime;
  const { start, offset } = stretches.findLast((stretch) => stretch.offset <= position) ?? stretches[0];
  return start + Math.max(position - offset, 0);
}

/** @param {number} seconds */
export const skipTime = (seconds) => setTime(fromSlider(toSlider(state.now) + seconds));

export function togglePlay() {
  if (sliderLength === 0) return;
  if (!state.playing && state.now >= lastTime) setTime(firstTime);
  change({ playing: !state.playing });
}

function drawDensity() {
  const size = part("density").getBoundingClientRect();
  const pen = blank("density", size);
  // A bar spans at least a radar's turn, or the picture would show its rhythm.
  const bars = new Uint32Array(Math.max(Math.floor(Math.min(size.width / 4, sliderLength / 4)), 1));
  let at = 0;
  for (const time of sortedTimes) {
    if (time > stretches[at].end) at++;
    const share = (stretches[at].offset + time - stretches[at].start) / sliderLength || 0;
    bars[Math.min(Math.floor(share * bars.length), bars.length - 1)]++;
  }
  const [tallest, width] = [Math.max(...bars, 1), size.width / bars.length];
  pen.fillStyle = "#24505a";
  bars.forEach((count, index) =>
    pen.fillRect(index * width, size.height, width - 1, -1 - (count / tallest) * (size.height - 6)),
  );
  pen.fillStyle = "#ffc55c";
  for (const { offset } of stretches.slice(1, 200))
    pen.fillRect(((offset - SKIP / 2) / sliderLength) * size.width, 0, 1, size.height);
}

function startPlay() {
  const speed = byId("speed", HTMLSelectElement);
  // The slowest speed at which all of it takes two minutes at most.
  const speeds = [...speed.options].map((option) => option.value);
  speed.value = speeds.find((value) => sliderLength / Number(value) <= 120) ?? speeds[speeds.length - 1];
  let frame = 0;
  /** @param {number} before */
  const play = (before) => {
    frame = requestAnimationFrame((time) => {
      if (!state.playing) return play(time);
      // A hidden tab gets no frames, and should not jump ahead when it is back.
      skipTime(Math.min(Math.max(time - before, 0) / 1000, 0.5) * Number(speed.value));
      if (state.now >= lastTime) change({ playing: false });
      play(time);
    });
  };
  watch(["playing"], () => {
    part("play").ariaLabel = state.playing ? "Pause" : "Play";
    cancelAnimationFrame(frame);
    if (state.playing) play(performance.now());
  });
  part("play").addEventListener("click", togglePlay);
}

export function startTimeline() {
  const slider = byId("time", HTMLInputElement);
  slider.max = String(sliderLength);
  for (const id of ["play", "speed", "time"]) part(id).toggleAttribute("disabled", sliderLength === 0);
  slider.addEventListener("input", () => setTime(fromSlider(slider.valueAsNumber)));
  new ResizeObserver(drawDensity).observe(part("bar"));
  startPlay();

  const days = [firstTime, lastTime].map((time) => day(time, dated));
  const showsDay = dated || days[0] !== days[1];
  const [from, to] = [
    `${showsDay ? days[0] : ""} ${clock(firstTime)}`,
    `${days[0] === days[1] ? "" : days[1]} ${clock(lastTime)}`,
  ];
  say("period", isTimed ? `${from.trim()} to${days[0] === days[1] ? " " : "\n"}${to.trim()} UTC` : "");
  watch(["now"], () => {
    slider.value = String(toSlider(state.now));
    slider.ariaValueText = clock(state.now);
    say("clock", isTimed ? clock(state.now) : "--:--:--");
    say("day", !isTimed ? "no time" : showsDay ? `${day(state.now, dated)} UTC` : "UTC");
  });
  change({ now: lastTime });
}
