// From places to pixels and back. The earth is in Lambert's azimuthal projection about the middle of the scope, so the
// scale is true there wherever one pans to.

import { DEGREE, compassAt, cross, dot, mix, times, unit } from "./space.js";
/** @import { Vector } from "./space.js" */

/** The range of the zoom, in pixels to a metre. */
const SCALES = { least: 1e-5, most: 50 };
/** Nearer to a pole than this, a pan does not turn north up, as the map would spin. */
const POLAR = Math.sin(80 * DEGREE);

/** What the scope looks at. It never changes: each move gives a new one. */
export class Camera {
  /** Where `look` last found a place, in pixels. NaN on the far side of the earth. */
  x = 0;
  y = 0;

  /**
   * @param {boolean} flat whether places are in a source's own coordinates
   * @param {Vector} centre
   * @param {number} scale pixels to a metre
   * @param {{width: number, height: number}} size
   * @param {Vector} up
   */
  constructor(flat, centre, scale, { width, height }, up = compassAt(centre).north) {
    this.flat = flat;
    this.centre = centre;
    this.scale = Math.min(Math.max(scale, SCALES.least), SCALES.most);
    this.width = width;
    this.height = height;
    this.up = up;
    const { eastRadius, northRadius } = compassAt(centre);
    /** @type {Vector} */
    this.right = flat ? times([1, 0, -centre[0]], this.scale) : times(cross(up, centre), this.scale * eastRadius);
    /** @type {Vector} */
    this.down = flat ? times([0, -1, centre[1]], this.scale) : times(up, -this.scale * northRadius);
    /** @type {Vector} */
    this.facing = flat ? [0, 0, 1] : centre;
  }

  /**
   * Projects one of many places into `x` and `y`, without allocating.
   * @param {ArrayLike<number>} places three numbers each
   * @param {number} index
   */
  look(places, index) {
    const { right, down, facing } = this;
    const a = places[3 * index],
      b = places[3 * index + 1],
      c = places[3 * index + 2];
    const near = 1 + facing[0] * a + facing[1] * b + facing[2] * c;
    const spread = near > 0.005 ? Math.sqrt(2 / near) : NaN;
    this.x = this.width / 2 + spread * (right[0] * a + right[1] * b + right[2] * c);
    this.y = this.height / 2 + spread * (down[0] * a + down[1] * b + down[2] * c);
  }

  /**
   * @param {Vector} place
   * @returns {[number, number]}
   */
  project(place) {
    this.look(place, 0);
    return [this.x, this.y];
  }

  /**
   * Whether a pixel is on the scope.
   * @param {number} x
   * @param {number} y
   * @param {number} [margin] how far inside it must be
   */
  shows(x, y, margin = 0) {
    return x >= margin && y >= margin && x <= this.width - margin && y <= this.height - margin;
  }

  /**
   * The place at a pixel, or null beside the earth.
   * @param {number} x
   * @param {number} y
   * @returns {Vector | null}
   */
  placeAt(x, y) {
    const [dx, dy] = [x - this.width / 2, y - this.height / 2];
    if (this.flat) return [this.centre[0] + dx / this.scale, this.centre[1] - dy / this.scale, 1];
    const way = mix(this.right, dx / dot(this.right, this.right), this.down, dy / dot(this.down, this.down));
    const squared = dot(way, way);
    return squared < 4 ? mix(this.centre, 1 - squared / 2, way, Math.sqrt(1 - squared / 4)) : null;
  }

  /**
   * @param {Vector} place
   * @returns {Camera}
   */
  centredOn(place) {
    if (this.flat) return new Camera(true, place, this.scale, this);
    const centre = unit(place);
    const moved = Math.hypot(...mix(centre, 1, this.centre, -1));
    if (moved > 1) return new Camera(false, centre, this.scale, this);
    const carried = unit(mix(this.up, 1, centre, -dot(this.up, centre)));
    const { east, north } = compassAt(centre);
    const twist = Math.atan2(dot(carried, east), dot(carried, north));
    // Meridians converge more slowly than this, so north stays up, and comes back up gently after a pole.
    const undone = Math.abs(centre[2]) < POLAR ? 8 * moved : 0;
    const left = Math.sign(twist) * Math.max(Math.abs(twist) - undone, 0);
    return new Camera(false, centre, this.scale, this, mix(north, Math.cos(left), east, Math.sin(left)));
  }

  /**
   * With the picture moved by so many pixels.
   * @param {number} dx
   * @param {number} dy
   */
  panned(dx, dy) {
    const centre = this.placeAt(this.width / 2 - dx, this.height / 2 - dy);
    return centre ? this.centredOn(centre) : this;
  }

  /**
   * Closer by a factor, with what is at a pixel staying there.
   * @param {number} factor
   */
  zoomed(factor, x = this.width / 2, y = this.height / 2) {
    const held = this.placeAt(x, y);
    let camera = new Camera(this.flat, this.centre, this.scale * factor, this, this.up);
    if (!held || dot(held, this.facing) < 0.3) return camera;
    for (let round = 0; round < 3; round++) {
      const [nowX, nowY] = camera.project(held);
      camera = camera.panned(x - nowX, y - nowY);
    }
    return camera;
  }

  /** @param {{width: number, height: number}} size */
  resized(size) {
    return new Camera(this.flat, this.centre, this.scale, size, this.up);
  }
}
