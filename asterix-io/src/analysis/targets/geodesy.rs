//! From a sensor's own coordinates to WGS-84.

use std::fmt;

/// The ellipsoid's equatorial radius, flattening and squared eccentricity.
const A: f64 = 6_378_137.0;
const F: f64 = 1.0 / 298.257_223_563;
const E2: f64 = F * (2.0 - F);

/// Up to this range, a sphere that fits the ellipsoid at the site puts a target within 0.5 m of its place.
const NEAR: f64 = 500_000.0;

/// A point on the WGS-84 ellipsoid.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Position {
    /// Degrees north, from -90 to 90.
    pub lat: f64,
    /// Degrees east, from -180 to 180.
    pub lon: f64,
}

impl Position {
    /// The position, unless it is off the globe.
    pub(crate) fn new(lat: f64, lon: f64) -> Option<Self> {
        (lat.abs() <= 90.0 && lon.abs() <= 180.0).then_some(Self { lat, lon })
    }

    /// The metres to `other` along the ground, to within 1%.
    pub(crate) fn distance(self, other: Self) -> f64 {
        let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
        let across = self.lat.to_radians().cos() * other.lat.to_radians().cos() * haversine(other.lon - self.lon);
        2.0 * A * (haversine(other.lat - self.lat) + across).sqrt().min(1.0).asin()
    }
}

/// A point in the plane of a site.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Local {
    /// Metres east.
    pub x: f64,
    /// Metres north.
    pub y: f64,
}

/// Where a radar stands, or the origin of a system's plane. Displays as `41.3007,2.10206,27`.
///
/// At a pole, north is the way that it is just before the pole on the site's meridian.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Site {
    /// Degrees north.
    pub lat: f64,
    /// Degrees east.
    pub lon: f64,
    /// Metres above the ellipsoid.
    pub height: f64,
}

impl Site {
    /// The site, unless it is off the globe or over 100 km from its surface.
    pub fn new(lat: f64, lon: f64, height: f64) -> Option<Self> {
        Position::new(lat, lon).filter(|_| height.abs() <= 100_000.0).map(|_| Self { lat, lon, height })
    }

    /// The point under a target at a slant `range` in metres, an `azimuth` in degrees from true north, and a `height` in
    /// metres above the ellipsoid. If the range is less than the difference in height, that is the site.
    pub fn locate(&self, range: f64, azimuth: f64, height: f64) -> Position {
        PolarFrame::new(*self).locate(range, azimuth, height)
    }

    /// The position of a point in the stereographic plane about the site: EPSG method 9809, or `sterea` in PROJ.
    pub fn unproject(&self, point: Local) -> Position {
        Stereographic::new(*self).unproject(point)
    }

    /// The reverse of [`unproject`](Self::unproject).
    pub fn project(&self, position: Position) -> Local {
        Stereographic::new(*self).project(position)
    }

    pub(crate) fn position(&self) -> Position {
        Position { lat: self.lat, lon: self.lon }
    }
}

impl fmt::Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = |degrees: f64| (degrees * 1e6).round() / 1e6;
        write!(f, "{},{},{}", rounded(self.lat), rounded(self.lon), self.height)
    }
}

/// The radius of curvature from east to west, at a latitude with this squared sine.
fn prime_radius(sine_squared: f64) -> f64 {
    A / (1.0 - E2 * sine_squared).sqrt()
}

/// The same from north to south.
fn meridian_radius(sine_squared: f64) -> f64 {
    prime_radius(sine_squared) * (1.0 - E2) / (1.0 - E2 * sine_squared)
}

/// A longitude that is less than a turn from the range -180 to 180, brought into it.
pub(crate) fn wrapped(lon: f64) -> f64 {
    if lon.abs() > 180.0 { lon - 360f64.copysign(lon) } else { lon }
}

/// The same direction, from 0 to below 360.
pub(crate) fn bearing(degrees: f64) -> f64 {
    if (0.0..360.0).contains(&degrees) { degrees } else { degrees.rem_euclid(360.0) % 360.0 }
}

/// What polar positions about one site have in common.
///
/// Its axes are the earth's, turned so that the site is on the first meridian: x out, y east, z to the north pole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PolarFrame {
    site: Site,
    sin: f64,
    cos: f64,
    x: f64,
    z: f64,
    /// Of the ellipsoid, from east to west and from north to south.
    curvatures: (f64, f64),
}

impl PolarFrame {
    pub fn new(site: Site) -> Self {
        let (sin, cos) = site.lat.to_radians().sin_cos();
        let prime = prime_radius(sin * sin);
        let (x, z) = ((prime + site.height) * cos, (prime * (1.0 - E2) + site.height) * sin);
        Self { site, sin, cos, x, z, curvatures: (1.0 / prime, 1.0 / meridian_radius(sin * sin)) }
    }

    pub fn locate(&self, range: f64, azimuth: f64, height: f64) -> Position {
        if range <= (height - self.site.height).abs() {
            return self.site.position();
        }
        let direction = azimuth.to_radians().sin_cos();
        let mut aim = height;
        let mut point = self.on_ray(range, direction, aim);
        for _ in 0..if range > NEAR { 4 } else { 0 } {
            aim += height - height_of(point, height);
            point = self.on_ray(range, direction, aim);
        }
        let lon = wrapped(self.site.lon + point[1].atan2(point[0]).to_degrees());
        Position { lat: latitude(point, height).to_degrees(), lon }
    }

    /// The point at `range` that is `height` above the sphere which has the ellipsoid's curvature in that direction.
    fn on_ray(&self, range: f64, (east, north): (f64, f64), height: f64) -> [f64; 3] {
        let radius = 1.0 / (self.curvatures.0 * east * east + self.curvatures.1 * north * north);
        let (from, to) = (radius + self.site.height, radius + height);
        // The law of cosines, in the triangle of the centre, the site and the target.
        let up = (((to - from) * (to + from) - range * range) / (2.0 * from)).max(-range).min(range);
        let level = (range * range - up * up).sqrt();
        let (east, north) = (level * east, level * north);
        [self.x + up * self.cos - north * self.sin, east, self.z + up * self.sin + north * self.cos]
    }
}

/// The latitude in radians of a point whose height is known, which spares the usual iteration.
fn latitude([x, y, z]: [f64; 3], height: f64) -> f64 {
    let across_squared = x * x + y * y;
    let prime = prime_radius(z * z / (across_squared + z * z));
    z.atan2(across_squared.sqrt() * (1.0 - E2 * prime / (prime + height)))
}

/// The height of a point that is at about the `expected` one.
fn height_of(point: [f64; 3], expected: f64) -> f64 {
    let (sin, cos) = latitude(point, expected).sin_cos();
    point[0].hypot(point[1]) * cos + point[2] * sin - A * A / prime_radius(sin * sin)
}

/// What Cartesian positions about one site have in common.
///
/// The ellipsoid is mapped conformally to the sphere that fits it best at the site, and that sphere to the plane.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stereographic {
    lon: f64,
    diameter: f64,
    /// The factor on longitudes and isometric latitudes from the ellipsoid to the sphere, and what the latter then gain.
    stretch: f64,
    shift: f64,
    /// Of the site's latitude on the sphere.
    sin: f64,
    cos: f64,
}

impl Stereographic {
    pub fn new(site: Site) -> Self {
        let (sin, cos) = site.lat.to_radians().sin_cos();
        let bulge = E2 / (1.0 - E2) * cos * cos;
        let stretch = (1.0 + bulge * cos * cos).sqrt();
        let diameter = 2.0 * (prime_radius(sin * sin) * meridian_radius(sin * sin)).sqrt();
        let (sin, cos) = (sin / stretch, cos * (1.0 + bulge).sqrt() / stretch);
        let shift = (sin / cos).asinh() - stretch * isometric(site.lat);
        Self { lon: site.lon, diameter, stretch, shift, sin, cos }
    }

    pub fn unproject(&self, point: Local) -> Position {
        let (east, north) = (point.x / self.diameter, point.y / self.diameter);
        // The direction from the sphere's centre, in the axes of a `PolarFrame`. Its length does not matter.
        let up = (1.0 - east * east - north * north) / 2.0;
        let (x, z) = (up * self.cos - north * self.sin, up * self.sin + north * self.cos);
        let across_squared = x * x + east * east;
        let on_sphere = (((across_squared + z * z).sqrt() + z.abs()) / across_squared.sqrt()).ln().copysign(z);
        let isometric = (on_sphere - self.shift) / self.stretch;
        Position { lat: from_isometric(isometric), lon: wrapped(self.lon + east.atan2(x).to_degrees() / self.stretch) }
    }

    /// The degrees from true north of a direction that is given along the plane's axes at `point`.
    #[inline]
    pub fn true_bearing(&self, point: Local, (x, y): (f64, f64)) -> f64 {
        let (east, north) = (point.x / self.diameter, point.y / self.diameter);
        // The meridian through the point is the circle through it and both poles. These are in proportion to the sine and
        // cosine of the angle from its tangent, clockwise, to the y-axis.
        let sin = 2.0 * east * (self.sin + north * self.cos);
        let cos = self.cos * (1.0 + east * east - north * north) - 2.0 * north * self.sin;
        // On a pole itself no way is north.
        let (sin, cos) = if sin == 0.0 && cos == 0.0 { (0.0, 1.0) } else { (sin, cos) };
        bearing((x * cos + y * sin).atan2(y * cos - x * sin).to_degrees())
    }

    pub fn project(&self, position: Position) -> Local {
        let isometric = self.stretch * isometric(position.lat) + self.shift;
        let (z, across) = (isometric.tanh(), 1.0 / isometric.cosh());
        let (sin, cos) = (self.stretch * wrapped(position.lon - self.lon)).to_radians().sin_cos();
        let (x, east) = (across * cos, across * sin);
        let scale = self.diameter / (1.0 + x * self.cos + z * self.sin);
        Local { x: scale * east, y: scale * (z * self.cos - x * self.sin) }
    }
}

/// The isometric latitude, for one in degrees.
fn isometric(lat: f64) -> f64 {
    let (sin, cos) = lat.to_radians().sin_cos();
    (sin / cos).asinh() - E2.sqrt() * (E2.sqrt() * sin).atanh()
}

/// The reverse, by the series for the conformal latitude in the third flattening. It is right to a few millimetres.
fn from_isometric(isometric: f64) -> f64 {
    const N: f64 = F / (2.0 - F);
    const TERMS: [f64; 3] =
        [N * (2.0 - N * (2.0 / 3.0 + 2.0 * N)), N * N * (7.0 / 3.0 - 8.0 / 5.0 * N), 56.0 / 15.0 * N * N * N];
    // The tangent of half the angle from the nearer pole gives the sine and cosine with no more calls.
    let tan = (-isometric.abs()).exp();
    let conformal = std::f64::consts::FRAC_PI_2 - 2.0 * tan.atan();
    let (sin, cos) = ((1.0 - tan * tan) / (1.0 + tan * tan), 2.0 * tan / (1.0 + tan * tan));
    let (sin, cos) = (2.0 * sin * cos, cos * cos - sin * sin);
    let correction = sin * (TERMS[0] + TERMS[1] * 2.0 * cos + TERMS[2] * (4.0 * cos * cos - 1.0));
    (conformal + correction).to_degrees().min(90.0).copysign(isometric)
}
