// Makes up the traffic of samples/traffic.ast, as JSON lines for `asterix encode`: twelve minutes across midnight
// around an airport that does not exist, seen by a radar and an ADS-B station.

const AIRPORT = { lat: 45, lon: 11.25 };
/** Miles east and north of the airport. */
const RADAR = { x: -3, y: 4 };
const STATION = { x: 42, y: -14 };
const START = 86400 - 360;
const SECONDS = 720;
const RADAR_TURN = 8;
const DEGREE = Math.PI / 180;

/**
 * A flight steers for each waypoint in turn: miles east and north, flight level and knots.
 * @typedef {[x: number, y: number, level: number, knots: number]} Waypoint
 * @typedef {{callsign: string, from: number, route: Waypoint[], adsb?: boolean}} Flight
 * @typedef {{x: number, y: number, level: number, knots: number, course: number, climb: number}} Fix
 */

/** @type {Waypoint[]} */
const FINAL = [
  [-13, -4.7, 40, 190],
  [-6, -2.2, 20, 160],
  [0, 0, 1, 135],
];
/** @type {Waypoint[]} */
const TAKE_OFF = [
  [0.5, 0.2, 2, 160],
  [6, 2.2, 35, 240],
];
/** @type {Waypoint[]} */
const HOLD = [
  [-38, 16, 110, 230],
  [-41, 20, 110, 230],
  [-49, 14, 110, 230],
  [-46, 10, 110, 230],
];

/** @type {Flight[]} */
const FLIGHTS = [
  { callsign: "DEMO12", from: 0, route: [[8, 17, 110, 280], [-12, 6, 70, 240], [-17, -1, 55, 210], ...FINAL] },
  { callsign: "DEMO407", from: 0, route: [[-12, -38, 140, 300], [-18, -12, 60, 230], ...FINAL] },
  { callsign: "TEST88", from: 60, route: [[40, 34, 220, 360], [8, 17, 110, 280], [-12, 6, 70, 240], ...FINAL] },
  { callsign: "TEST5A", from: 0, route: [[-68, -28, 210, 340], [-36, -17, 100, 270], [-20, -7, 60, 220], ...FINAL] },
  { callsign: "MOCK31", from: 0, route: [[-58, 2, 130, 250], ...HOLD.slice(3), ...HOLD, ...HOLD], adsb: false },
  { callsign: "DEMO220", from: 0, route: [...TAKE_OFF, [16, 1, 90, 300], [34, -16, 200, 380], [70, -32, 310, 440]] },
  { callsign: "MOCK9", from: 130, route: [...TAKE_OFF, [12, 9, 80, 290], [8, 26, 170, 360], [-14, 50, 280, 420]] },
  { callsign: "TEST614", from: 270, route: [...TAKE_OFF, [12, -4, 80, 290], [9, -20, 160, 350], [-4, -50, 260, 410]] },
  { callsign: "DEMO73", from: 420, route: [...TAKE_OFF, [22, 8, 120, 320], [70, 18, 290, 430]] },
  {
    callsign: "MOCK118",
    from: 0,
    route: [
      [-62, 38, 360, 460],
      [-10, 30, 360, 460],
      [70, 2, 360, 460],
    ],
  },
  {
    callsign: "TEST902",
    from: 0,
    route: [
      [66, 28, 390, 450],
      [30, -6, 390, 450],
      [-6, -44, 390, 450],
    ],
  },
  {
    callsign: "DEMO56",
    from: 0,
    route: [
      [42, -36, 330, 440],
      [-8, -24, 330, 440],
      [-74, 0, 330, 440],
    ],
  },
  {
    callsign: "MOCK740",
    from: 200,
    route: [
      [-30, -42, 290, 430],
      [-28, 0, 290, 430],
      [-18, 48, 310, 430],
    ],
    adsb: false,
  },
  {
    callsign: "TEST27",
    from: 300,
    route: [
      [74, -8, 340, 450],
      [48, 8, 300, 430],
      [22, 44, 240, 400],
    ],
  },
  {
    callsign: "SURVEY1",
    from: 0,
    route: [
      [22, -30, 25, 130],
      [31, -27, 25, 130],
      [30, -25, 25, 130],
      [21, -28, 25, 130],
      [20, -26, 25, 130],
      [29, -23, 25, 130],
    ],
    adsb: false,
  },
];

/** @type {(value: number, limit: number) => number} */
const limited = (value, limit) => Math.min(Math.max(value, -limit), limit);

/**
 * A flight's fix in each second.
 * @param {Flight} flight
 */
function fly({ from, route: [start, ...ahead] }) {
  let [x, y, level, knots] = start;
  let course = Math.atan2(ahead[0][0] - x, ahead[0][1] - y) / DEGREE;
  /** @type {Map<number, Fix>} */
  const fixes = new Map();
  for (let second = from; second < SECONDS && ahead.length > 0; second++) {
    const [toX, toY, toLevel, toKnots] = ahead[0];
    const miles = Math.hypot(toX - x, toY - y);
    const secondsLeft = (miles / knots) * 3600;
    const turn = ((Math.atan2(toX - x, toY - y) / DEGREE - course + 540) % 360) - 180;
    course = (course + limited(turn, knots > 400 ? 1 : 2.5) + 360) % 360;
    const climb = (toLevel - level) / secondsLeft;
    level += climb;
    knots += (toKnots - knots) / secondsLeft;
    x += (knots / 3600) * Math.sin(course * DEGREE);
    y += (knots / 3600) * Math.cos(course * DEGREE);
    fixes.set(second, { x, y, level, knots, course, climb: climb * 6000 });
    if (secondsLeft < 20) ahead.shift();
  }
  return fixes;
}

/** @type {(at: {x: number, y: number}) => {LAT: number, LON: number}} */
const position = ({ x, y }) => ({
  LAT: AIRPORT.lat + y / 60,
  LON: AIRPORT.lon + x / 60 / Math.cos(AIRPORT.lat * DEGREE),
});

/**
 * What the radar sees of a fix: miles over the ground, and azimuth.
 * @param {Fix} fix
 */
function seen(fix) {
  const [[lat0, lon0], [lat, lon]] = [RADAR, fix].map((at) =>
    Object.values(position(at)).map((angle) => angle * DEGREE),
  );
  const east = Math.cos(lat) * Math.sin(lon - lon0) * 3449.7;
  const north = (Math.cos(lat0) * Math.sin(lat) - Math.sin(lat0) * Math.cos(lat) * Math.cos(lon - lon0)) * 3438.1;
  return { miles: Math.hypot(east, north), azimuth: (Math.atan2(east, north) / DEGREE + 360) % 360 };
}

/** @type {(second: number) => number} */
const timeOfDay = (second) => (START + second) % 86400;
/** @type {(index: number) => {address: string, squawk: string}} */
const codes = (index) => ({
  address: (0xf00a01 + 0x111 * index).toString(16).toUpperCase(),
  squawk: (0o2301 + 0o45 * index).toString(8),
});

/** @type {(index: number, second: number, fix: Fix) => object} */
function radarReport(index, second, fix) {
  const { miles, azimuth } = seen(fix);
  const items = {
    "010": { SAC: 1, SIC: 1 },
    140: timeOfDay(second),
    "020": { TYP: 5, SIM: 1, RDP: 0, SPI: 0, RAB: 0 },
    "040": { RHO: Math.hypot(miles, fix.level / 60.76), THETA: azimuth % 359.99 },
    "070": { V: 0, G: 0, L: 0, MODE3A: codes(index).squawk },
    "090": { V: 0, G: 0, FL: fix.level },
    220: codes(index).address,
    240: FLIGHTS[index].callsign,
    161: { TRN: 101 + index },
    200: { GSP: fix.knots / 3600, HDG: fix.course % 359.99 },
    170: { CNF: 0, RAD: 2, DOU: 0, MAH: 0, CDM: fix.climb > 300 ? 1 : fix.climb < -300 ? 2 : 0 },
    230: { COM: 1, STAT: 0, SI: 0, MSSC: 1, ARC: 1, AIC: 1, B1A: 0, B1B: 0 },
  };
  return { cat: 48, items };
}

/** @type {(index: number, second: number, fix: Fix) => object} */
function adsbReport(index, second, fix) {
  const items = {
    "010": { SAC: 1, SIC: 2 },
    "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0 },
    161: { TRNUM: 1 + index },
    131: position(fix),
    "080": codes(index).address,
    "073": timeOfDay(second),
    "090": { NUCRNACV: 2, NUCPNIC: 8 },
    "070": { MODE3A: codes(index).squawk },
    145: fix.level,
    155: { RE: 0, BVR: fix.climb },
    160: { RE: 0, GS: fix.knots / 3600, TA: fix.course % 359.99 },
    170: FLIGHTS[index].callsign,
  };
  return { cat: 21, items };
}

/** @type {(second: number) => object} */
function northMarker(second) {
  return {
    cat: 34,
    items: { "010": { SAC: 1, SIC: 1 }, "000": 1, "030": timeOfDay(second), 120: { HGT: 60, ...position(RADAR) } },
  };
}

export function sampleLines() {
  const flown = FLIGHTS.map(fly);
  const records = [];
  for (let second = 0; second < SECONDS; second++) {
    if (second % RADAR_TURN === 0) records.push(northMarker(second));
    for (const [index, fixes] of flown.entries()) {
      const fix = fixes.get(second);
      if (!fix) continue;
      if (Math.floor((seen(fix).azimuth / 360) * RADAR_TURN) === second % RADAR_TURN)
        records.push(radarReport(index, second, fix));
      const isHeard = FLIGHTS[index].adsb !== false && Math.hypot(fix.x - STATION.x, fix.y - STATION.y) < 40;
      if (isHeard && (second + index) % 5 === 0) records.push(adsbReport(index, second, fix));
    }
  }
  return records.map((record) => `${JSON.stringify(record)}\n`).join("");
}
