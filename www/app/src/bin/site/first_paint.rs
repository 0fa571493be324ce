//! The first round of the welcome, which index.html shows until the page has started.
//!
//! The round is taken from the welcome's .lesson text. The reader of lessons is part of the page,
//! which this tool is built without, so the little that is needed is picked out here.

use std::error::Error;

use casement::internal::format::{game, svg};

const WELCOME: &str = include_str!("../../lessons/texts/welcome.lesson");
const GAME_MARKER: &str = "<!-- The build draws the first round's game here. -->";
const STORY_MARKER: &str = "<!-- The build writes the first round's story here. -->";

/// Returns `html` with the round's game and story in place of their markers.
pub fn fill_in_first_round(html: &str) -> Result<String, Box<dyn Error>> {
    let picture = picture().ok_or("the welcome's first game cannot be drawn")?;
    let story = story().ok_or("the welcome's first step has no text")?;

    let mut html = html.to_owned();
    for (marker, markup) in [(GAME_MARKER, picture), (STORY_MARKER, story)] {
        let (before, after) =
            html.split_once(marker).ok_or(format!("index.html lacks {marker}"))?;
        html = format!("{before}{markup}{after}");
    }
    Ok(html)
}

/// The name and the lines of the first section of this kind, which is `game` or `step`.
fn first_section(kind: &str) -> Option<(&'static str, &'static str)> {
    let section = WELCOME.split("\n--- ").find_map(|section| section.strip_prefix(kind))?;
    let (name, body) = section.split_once('\n')?;
    Some((name.trim(), body))
}

fn picture() -> Option<String> {
    let (_, text) = first_section("game")?;
    svg::themed_game(&game::read(text).ok()?).ok()
}

/// The step's title and its first paragraph, whose only markup is bold type as in Markdown.
fn story() -> Option<String> {
    let (title, body) = first_section("step")?;
    let paragraph = body.split("\n\n").nth(1)?;

    let markdown = format!("## {title}\n\n{paragraph}");
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(&markdown));
    Some(html)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_gets_the_story_and_every_vertex_in_colours_that_the_styles_define() {
        let read = |path| {
            std::fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
        };
        let html = fill_in_first_round(&read("index.html")).unwrap();
        assert!(html.contains("<h2>Can you keep a promise?</h2>\n<p>You supply a shop."));
        assert!(html.contains("<strong>within 2 steps</strong>"));

        let start = html.find("<svg").unwrap();
        let end = html.find("</svg>").unwrap() + "</svg>".len();
        let picture = &html[start..end];
        let document = roxmltree::Document::parse(picture).unwrap();
        for name in ["shop", "desk", "mill"] {
            assert!(document.descendants().any(|node| node.text() == Some(name)), "{name}");
        }

        let attributes = document.descendants().flat_map(|node| node.attributes());
        for colour in attributes.filter(|attribute| attribute.value().starts_with('#')) {
            let rule = format!("[{0}=\"{1}\"]{{{0}:var(", colour.name(), colour.value());
            let variable = picture.split_once(&rule).expect(&rule).1.split(')').next().unwrap();
            let definition = format!("{variable}: var(--light, {})", colour.value().to_lowercase());
            assert!(read("www/styles/base.css").contains(&definition), "{definition}");
        }
    }
}
