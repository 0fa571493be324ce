//! Many pictures in one document, whose preamble defines their colours and styles once.
//!
//! These pictures keep their natural size, and the document fits them into their room.

use super::picture::{Picture, bracketed, colour_definitions};
use super::units::coordinate;
use crate::drawing::Rect;
use crate::format::figure::Palette;

/// Styles with this prefix apply without being named, so they would restyle the document's other
/// pictures. The preamble defines them under [`SHARED_PREFIX`], and each picture switches them on.
const AUTOMATIC_PREFIX: &str = "every ";
const SHARED_PREFIX: &str = "usual ";

/// The definitions that the pictures of a document share.
pub struct SharedStyles {
    libraries: Vec<&'static str>,
    /// The first definition of each style. A picture that needs another keeps that to itself.
    styles: Vec<String>,
    colours: String,
}

impl SharedStyles {
    /// Gathers the definitions of these pictures, which must be in colour.
    pub fn of<'a>(pictures: impl IntoIterator<Item = &'a Picture>) -> Self {
        let mut libraries = Vec::new();
        let mut styles: Vec<String> = Vec::new();
        let mut commands = String::new();
        for picture in pictures {
            libraries.extend(&picture.libraries);
            commands.extend([&picture.settings.join(" "), " ", &picture.body]);
            for setting in &picture.settings {
                let Some(name) = style_name(setting) else { continue };
                if styles.iter().all(|known| style_name(known) != Some(name)) {
                    styles.push(setting.clone());
                }
            }
        }
        libraries.sort_unstable();
        libraries.dedup();
        Self { libraries, styles, colours: colour_definitions(&commands, Palette::Colour) }
    }

    /// The definitions, for the preamble.
    pub fn definitions(&self) -> String {
        let mut text = String::from("% The colours and styles of the figures.\n");
        for library in &self.libraries {
            text += &format!("\\usepgflibrary{{{library}}}\n");
        }
        for colour in self.colours.lines() {
            text += &format!("{}\n", colour.trim_start());
        }

        text += "\\tikzset{\n";
        for style in &self.styles {
            text += &match style.strip_prefix(AUTOMATIC_PREFIX) {
                Some(rest) => format!("  {SHARED_PREFIX}{rest},\n"),
                None => format!("  {style},\n"),
            };
        }
        text + "}\n"
    }

    /// A `tikzpicture` that relies on [`Self::definitions`].
    pub fn write(&self, picture: &Picture) -> String {
        self.environment(picture, "")
    }

    /// Two pictures of one game. Both get the same bounding box, so that the game stays in its
    /// place when one replaces the other.
    pub fn write_aligned(&self, pictures: [&Picture; 2]) -> [String; 2] {
        let bounds = pictures.iter().filter_map(|picture| picture.bounds).reduce(Rect::union);
        let Some(bounds) = bounds else { return pictures.map(|picture| self.write(picture)) };

        let [one_corner, other_corner] = [bounds.min, bounds.max].map(coordinate);
        let ending = format!(
            "\n  % The same box on both overlays\n  \
             \\pgfresetboundingbox \\path {one_corner} rectangle {other_corner};\n"
        );
        pictures.map(|picture| self.environment(picture, &ending))
    }

    fn environment(&self, picture: &Picture, ending: &str) -> String {
        let mut options = Vec::new();
        for setting in &picture.settings {
            if !self.styles.contains(setting) {
                options.push(setting.clone());
            } else if let Some(name) = style_name(setting)
                && let Some(kind) = name.strip_prefix(AUTOMATIC_PREFIX)
            {
                options.push(format!("{name}/.style={SHARED_PREFIX}{kind}"));
            }
        }
        let options = bracketed(&options);
        let body = picture.body.trim_start_matches('\n');
        format!("\\begin{{tikzpicture}}{options}\n{body}{ending}\\end{{tikzpicture}}")
    }
}

/// The name of the style or key that a setting defines. `None` if it only sets an option.
fn style_name(setting: &str) -> Option<&str> {
    let (key, _) = setting.split_once('=')?;
    key.split_once("/.").map(|(name, _)| name)
}
