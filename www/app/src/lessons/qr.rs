//! Draws a link as a QR code. Call it only from jobs of the `extras` module, so that the encoder
//! stays out of the page.

use qrcodegen::{QrCode, QrCodeEcc};

/// The most bytes that any QR code holds.
pub const MOST_QR_BYTES: usize = 2953;
/// The width of the white margin that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

/// An SVG picture of `text` as a QR code, or `None` if it has more than [`MOST_QR_BYTES`] bytes.
///
/// The picture is black on its own white ground, and takes its size from what contains it.
pub fn qr_svg(text: &str) -> Option<String> {
    // The least error correction gives the largest modules, which are read from furthest away.
    let code = QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).ok()?;
    let side = code.size() + 2 * QUIET_ZONE;
    let path = dark_modules(&code);
    Some(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {side} {side}\" role=\"img\" \
         aria-label=\"QR code\" shape-rendering=\"crispEdges\">\
         <rect width=\"{side}\" height=\"{side}\" fill=\"#fff\"/>\
         <path d=\"{path}\" fill=\"#000\"/></svg>"
    ))
}

/// Path data with a rectangle for each run of dark modules in a row.
fn dark_modules(code: &QrCode) -> String {
    let mut path = String::new();
    for y in 0..code.size() {
        let row: Vec<_> = (0..code.size()).map(|x| code.get_module(x, y)).collect();
        let mut left = QUIET_ZONE as usize;
        for run in row.chunk_by(|one, next| one == next) {
            let length = run.len();
            if run[0] {
                path += &format!("M{left} {}h{length}v1h-{length}z", y + QUIET_ZONE);
            }
            left += length;
        }
    }
    path
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_holds_the_stated_number_of_bytes_and_no_more() {
        let largest = qr_svg(&"x".repeat(MOST_QR_BYTES)).unwrap();
        let picture = roxmltree::Document::parse(&largest).unwrap();
        assert_eq!(picture.root_element().attribute("viewBox"), Some("0 0 185 185"));
        assert_eq!(qr_svg(&"x".repeat(MOST_QR_BYTES + 1)), None);
    }
}
