//! The solved landing game, which index.html shows until the page has started.

use std::error::Error;

use casement::internal::format::{examples, game, svg};
use casement::internal::solve::solve;

const MARKER: &str = "<!-- The build draws the landing game here. -->";

/// Returns `html` with the picture of the landing game in place of its marker.
pub fn draw_landing_game(html: &str) -> Result<String, Box<dyn Error>> {
    let (before, after) = html.split_once(MARKER).ok_or(format!("index.html lacks {MARKER}"))?;
    let Some(picture) = landing_picture() else {
        let name = examples::LANDING;
        let cause = format!("the landing game, {name}, is not a bundled game that can be solved");
        return Err(cause.into());
    };
    Ok(format!("{before}{picture}{after}"))
}

fn landing_picture() -> Option<String> {
    let text = examples::find(examples::LANDING)?;
    let sketch = game::parse(text).sketch;
    let game = sketch.to_game().ok()?;
    let solution = solve(&game, &sketch.question).ok()?;
    svg::themed_game(&sketch, &solution).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_gets_every_vertex_in_colours_that_the_styles_define() {
        let read = |path| {
            std::fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
        };
        let html = draw_landing_game(&read("index.html")).unwrap();
        let start = html.find("<svg").unwrap();
        let end = html.find("</svg>").unwrap() + "</svg>".len();
        let picture = &html[start..end];
        let document = roxmltree::Document::parse(picture).unwrap();

        let sketch = game::read(examples::find(examples::LANDING).unwrap()).unwrap();
        for vertex in &sketch.vertices {
            assert!(
                document.descendants().any(|node| node.text() == Some(&vertex.name)),
                "{}",
                vertex.name
            );
        }
        assert!(picture.contains(">won "), "it is solved");

        let attributes = document.descendants().flat_map(|node| node.attributes());
        for colour in attributes.filter(|attribute| attribute.value().starts_with('#')) {
            let rule = format!("[{0}=\"{1}\"]{{{0}:var(", colour.name(), colour.value());
            let variable = picture.split_once(&rule).expect(&rule).1.split(')').next().unwrap();
            let definition = format!("{variable}: var(--light, {})", colour.value().to_lowercase());
            assert!(read("www/styles/base.css").contains(&definition), "{definition}");
        }
    }
}
