//! A `tikzpicture` under construction, which defines the colours and styles that it uses.

use super::text::comment;
use super::units::points;
use crate::drawing::Rect;
use crate::format::figure::{Colour, Dashes, Palette, Stroke};

/// The name under which the picture defines a colour.
pub fn colour_name(colour: Colour) -> String {
    format!("casement{}", colour.name())
}

/// The option that selects a font of this size in points. `series` may be empty.
///
/// Sizes such as `\small` depend on the document, and labels would collide in some.
pub fn font(size: u8, series: &str) -> String {
    spaced_font(size, size + 1, series)
}

/// Like [`font`], with this many points from one baseline to the next.
pub fn spaced_font(size: u8, baseline: u8, series: &str) -> String {
    format!(r"font=\normalfont{series}\fontsize{{{size}}}{{{baseline}}}\selectfont")
}

/// The options that draw a line.
pub fn stroke_options(stroke: Stroke) -> String {
    let line = format!("draw={}, line width={}", colour_name(stroke.colour), points(stroke.width));
    match stroke.dashes {
        Dashes::Solid => line,
        Dashes::Dashed(dash, gap) => {
            format!("{line}, dash pattern=on {} off {}", points(dash), points(gap))
        }
        Dashes::Dotted(period) => {
            format!("{line}, line cap=round, dash pattern=on 0pt off {}", points(period))
        }
    }
}

/// The options in square brackets, or nothing if there are none.
pub fn bracketed(options: &[String]) -> String {
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
}

/// The styles and commands of a `tikzpicture`.
#[derive(Clone)]
pub struct Picture {
    palette: Palette,
    /// The libraries of shapes that the picture loads for itself.
    pub(super) libraries: Vec<&'static str>,
    /// The arguments of `\tikzset`, in the order of their first use.
    pub(super) settings: Vec<String>,
    pub(super) body: String,
    /// For a game, the room that its plan takes, measured from the picture's origin.
    pub(super) bounds: Option<Rect>,
}

impl Picture {
    pub(super) fn new(palette: Palette) -> Self {
        Self {
            palette,
            libraries: Vec::new(),
            settings: Vec::new(),
            body: String::new(),
            bounds: None,
        }
    }

    pub(super) fn palette(&self) -> Palette {
        self.palette
    }

    /// Loads one of PGF's libraries for this picture alone. `\usetikzlibrary` would not do, since
    /// it loads a library only once in a document, although its definitions end with the group.
    pub(super) fn load_library(&mut self, library: &'static str) {
        if !self.libraries.contains(&library) {
            self.libraries.push(library);
        }
    }

    /// Sets an option for the whole picture, unless it is set already.
    pub(super) fn set(&mut self, setting: String) {
        if !self.settings.contains(&setting) {
            self.settings.push(setting);
        }
    }

    /// Defines a style, unless it is defined already, and returns its name.
    pub(super) fn style(&mut self, name: &str, options: &str) -> String {
        self.set(format!("{name}/.style={{{options}}}"));
        name.into()
    }

    /// Starts a group of commands, with a blank line and a comment.
    pub(super) fn add_heading(&mut self, heading: &str) {
        self.body.push('\n');
        self.add_line(&comment(heading));
    }

    pub(super) fn add_line(&mut self, line: &str) {
        self.body.extend(["  ", line.trim_end(), "\n"]);
    }

    /// The whole figure as LaTeX, with the title as a comment on its first line.
    ///
    /// The picture is measured by TeX, so it still fits after an author has moved a vertex.
    pub(super) fn finish(self, title: &str) -> String {
        let title = comment(title);
        let libraries: String =
            self.libraries.iter().map(|name| format!("  \\usepgflibrary{{{name}}}\n")).collect();
        let settings: String = self.settings.iter().map(|it| format!("    {it},\n")).collect();
        let commands = format!("  \\tikzset{{\n{settings}  }}\n{}", self.body);
        let colours = colour_definitions(&commands, self.palette);
        format!(
            r"{title}
% Drawn by Casement. It needs \usepackage{{tikz}} and nothing else.
\begingroup\noindent\sbox0{{%
\begin{{tikzpicture}}
{libraries}{colours}{commands}\end{{tikzpicture}}}}%
% It shrinks to fit. For another size, put a number in place of min(...).
\pgfmathsetmacro\casementscale{{min(1, (\linewidth-1pt)/\wd0, 0.75*\textheight/\ht0)}}%
\scalebox{{\casementscale}}{{\box0}}%
\endgroup
"
        )
    }
}

/// A `\definecolor` line for each colour that the commands use.
pub fn colour_definitions(commands: &str, palette: Palette) -> String {
    let words: Vec<_> = commands.split(|c: char| !c.is_ascii_alphabetic()).collect();
    let mut definitions = String::new();
    for colour in Colour::all() {
        let name = colour_name(colour);
        if !words.contains(&name.as_str()) {
            continue;
        }
        // A printer sets the model `gray` with black ink alone.
        let value = match palette {
            Palette::Colour => format!("{{HTML}}{{{}}}", colour.hex(palette)),
            Palette::BlackAndWhite => format!("{{gray}}{{{}}}", f64::from(colour.grey()) / 100.0),
        };
        definitions += &format!("  \\definecolor{{{name}}}{value}\n");
    }
    definitions
}
