//! Lengths of the canvas as short TikZ lengths.

use crate::game::Point;

/// Units of the canvas in a millimetre. Layouts keep to tens of units, so coordinates are short.
pub const UNITS_PER_MM: f64 = 5.0;
/// TeX points in a unit of the canvas.
pub const POINTS_PER_UNIT: f64 = 72.27 / 25.4 / UNITS_PER_MM;

/// The number to one decimal place, and never −0.
fn to_tenths(number: f64) -> f64 {
    (number * 10.0).round() / 10.0 + 0.0
}

/// A length such as `9.6mm`.
pub fn millimetres(length: f64) -> String {
    format!("{}mm", to_tenths(length / UNITS_PER_MM))
}

/// A length such as `0.9pt`, for the widths of lines.
pub fn points(length: f64) -> String {
    format!("{}pt", to_tenths(length * POINTS_PER_UNIT))
}

/// The vector with both parts rounded to whole millimetres.
pub fn to_whole_millimetres(vector: Point) -> Point {
    let round = |length: f64| (length / UNITS_PER_MM).round() * UNITS_PER_MM;
    Point::new(round(vector.x), round(vector.y))
}

/// A length in centimetres with no unit, as TikZ's coordinates have it.
fn centimetres(length: f64) -> f64 {
    to_tenths(length / UNITS_PER_MM / 10.0)
}

/// A vector as a coordinate such as `(2.4,-1)`. TikZ's `y` grows upward.
pub fn coordinate(vector: Point) -> String {
    format!("({},{})", centimetres(vector.x), centimetres(-vector.y))
}

/// A vector as a polar coordinate such as `(135:1.2)`.
pub fn polar(vector: Point) -> String {
    format!("({}:{})", whole_degrees(vector.degrees()), centimetres(vector.length()))
}

/// An angle from 0 to 359.
pub fn whole_degrees(degrees: f64) -> i32 {
    (degrees.round() as i32).rem_euclid(360)
}
