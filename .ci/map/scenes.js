// Recordings for the checks, written octet by octet.

/**
 * @typedef {object} Report
 * @property {number} time seconds since midnight
 * @property {number} [lat]
 * @property {number} [lon]
 * @property {number} [track]
 * @property {number} [address]
 * @property {number} [level]
 * @property {number} [sic]
 */

/** @type {(octets: number, value: number) => number[]} */
function bigEndian(octets, value) {
  const whole = Math.round(value);
  return Array.from({ length: octets }, (_, index) => (whole >> (8 * (octets - 1 - index))) & 0xff);
}

/**
 * A CAT020 record, with I020/010, 020, 140, 041, 161, 090 and 220.
 * @param {Report} report
 */
export function record({ time, lat, lon, track, address, level, sic = 1 }) {
  /** @type {[frn: number, octets: number[] | false][]} */
  const items = [
    [1, [1, sic]],
    [2, [0x40]],
    [3, bigEndian(3, (time % 86400) * 128)],
    [4, lat !== undefined && lon !== undefined && [lat, lon].flatMap((angle) => bigEndian(4, (angle * 2 ** 25) / 180))],
    [6, track !== undefined && bigEndian(2, track)],
    [10, level !== undefined && bigEndian(2, level * 4)],
    [12, address !== undefined && bigEndian(3, address)],
  ];
  const octets = [1, 0];
  for (const [frn, item] of items) {
    if (!item) continue;
    octets[frn > 7 ? 1 : 0] |= 0x80 >> ((frn - 1) % 7);
    octets.push(...item);
  }
  return octets;
}

/** @param {number[]} body */
export const block = (body) => Buffer.from([20, ...bigEndian(2, body.length + 3), ...body]);

/** @param {Report[]} reports */
export const recording = (reports) => Buffer.concat(reports.map((report) => block(record(report))));

/**
 * Flights that curve through an area 400 NM wide, 200 at a time, each with 200 reports 4 s apart.
 * @param {number} points a multiple of 200
 */
export function crowd(points) {
  const blocks = [];
  for (let wave = 0; wave * 200 < points / 200; wave++) {
    for (let step = 0; step < 200; step++) {
      const body = [];
      for (let flight = wave * 200; flight < Math.min(wave * 200 + 200, points / 200); flight++) {
        const [out, turn] = [2.6 * Math.sqrt((flight * 0.618) % 1), flight * 2.4];
        const course = flight * 1.7 + step * 0.004 * Math.sin(flight);
        const lat = 45 + out * Math.cos(turn) + (step - 100) * 0.008 * Math.cos(course);
        const lon = 11 + (out * Math.sin(turn) + (step - 100) * 0.008 * Math.sin(course)) / 0.707;
        const time = 36000 + wave * 800 + step * 4;
        body.push(
          ...record({
            time,
            lat,
            lon,
            track: flight,
            address: 0xf00000 + flight,
            level: ((flight * 7) % 300) + step / 2,
          }),
        );
      }
      blocks.push(block(body));
    }
  }
  return Buffer.concat(blocks);
}
