// Lines and dots, straight into an image. A canvas path of 200,000 segments takes many frames, and WebGL is often
// switched off where recordings are looked at.

/** The most pixels of an image. A larger scope gets it stretched. */
const MOST_PIXELS = 4e6;

export class Raster {
  /** How many pixels have been set: a measure of work. */
  work = 0;

  /** @param {{width: number, height: number}} size in CSS pixels, as all coordinates are */
  constructor({ width, height }) {
    this.size = { width, height };
    this.screenRatio = devicePixelRatio;
    this.ratio = Math.min(devicePixelRatio, 2, Math.sqrt(MOST_PIXELS / (width * height)));
    this.width = Math.ceil(width * this.ratio);
    this.height = Math.ceil(height * this.ratio);
    this.image = new ImageData(this.width, this.height);
    this.pixels = new Int32Array(this.image.data.buffer);
  }

  /** @param {{width: number, height: number}} size */
  suits({ width, height }) {
    return width === this.size.width && height === this.size.height && devicePixelRatio === this.screenRatio;
  }

  /**
   * Sets a pixel, unless something stronger is there.
   * @param {number} at
   * @param {number} colour
   * @param {number} alpha up to 255
   */
  set(at, colour, alpha) {
    if (alpha >= this.pixels[at] >>> 24) this.pixels[at] = colour | (alpha << 24);
  }

  /**
   * A square about a point.
   * @param {number} x
   * @param {number} y
   * @param {number} size
   * @param {number} colour
   * @param {number} alpha
   */
  dot(x, y, size, colour, alpha) {
    const { width, height, ratio } = this;
    const side = Math.max(Math.round(size * ratio), 1);
    const left = Math.round(x * ratio - side / 2) | 0,
      top = Math.round(y * ratio - side / 2) | 0;
    const right = Math.min(left + side, width),
      bottom = Math.min(top + side, height);
    for (let row = Math.max(top, 0); row < bottom; row++) {
      for (let at = Math.max(left, 0); at < right; at++) this.set(row * width + at, colour, alpha);
    }
    this.work += side * side;
  }

  /**
   * A smooth line, whose ends may be far outside.
   * @param {number} fromX
   * @param {number} fromY
   * @param {number} toX
   * @param {number} toY
   * @param {number} colour
   * @param {number} alpha
   */
  line(fromX, fromY, toX, toY, colour, alpha) {
    const { width, height, ratio } = this;
    // `along` is the axis on which the line is longer, and `aside` the other.
    const steep = Math.abs(toY - fromY) > Math.abs(toX - fromX);
    const along = (steep ? fromY : fromX) * ratio - 0.5,
      alongEnd = (steep ? toY : toX) * ratio - 0.5;
    const aside = (steep ? fromX : fromY) * ratio - 0.5,
      asideEnd = (steep ? toX : toY) * ratio - 0.5;
    const asideLimit = (steep ? width : height) - 1;
    if (Math.max(aside, asideEnd) < 0 || Math.min(aside, asideEnd) > asideLimit) return;
    const slope = (asideEnd - aside) / (alongEnd - along);
    const start = Math.max(Math.ceil(Math.min(along, alongEnd)), 0);
    const end = Math.min(Math.floor(Math.max(along, alongEnd)), (steep ? height : width) - 1);
    if (!(start <= end)) return;
    const alongStride = steep ? width : 1,
      asideStride = steep ? 1 : width;
    for (let step = start | 0; step <= end; step++) {
      const exact = aside + slope * (step - along);
      if (!(exact >= 0 && exact < asideLimit)) continue;
      const whole = exact | 0,
        share = exact - whole;
      const at = step * alongStride + whole * asideStride;
      this.set(at, colour, (alpha * (1 - share * share)) | 0);
      this.set(at + asideStride, colour, (alpha * share * (2 - share)) | 0);
    }
    this.work += 2 * (end - start + 1);
  }
}
