//! The solved landing game, which index.html shows until the page has started.

use std::error::Error;

use casement::internal::format::{examples, game, svg};
use casement::internal::solve::solve;

const MARKER: &str = "<!-- The build draws the landing game here. -->";

pub fn drawn_into(html: &str) -> Result<String, Box<dyn Error>> {
    let (before, after) = html.split_once(MARKER).ok_or(format!("index.html lacks {MARKER}"))?;
    let unfit = || {
        format!("the landing game, {}, is not a bundled game that can be solved", examples::LANDING)
    };
    let sketch = game::parse(examples::find(examples::LANDING).ok_or_else(unfit)?).sketch;
    let solution = sketch
        .to_game()
        .ok()
        .and_then(|game| solve(&game, &sketch.question).ok())
        .ok_or_else(unfit)?;
    Ok(format!("{before}{}{after}", svg::themed_game(&sketch, &solution).map_err(|_| unfit())?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_gets_every_vertex_in_colours_that_the_styles_define() {
        let read = |path| {
            std::fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
        };
        let html = drawn_into(&read("index.html")).unwrap();
        let picture =
            &html[html.find("<svg").unwrap()..html.find("</svg>").unwrap() + "</svg>".len()];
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
