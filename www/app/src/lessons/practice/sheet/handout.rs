//! What is on a printed sheet or its key, apart from the syntax of HTML or LaTeX.

use casement::internal::game::Sketch;
use casement::internal::solve::Solution;

use crate::lessons::text::{Paragraph, Piece};

/// A sheet or its key.
pub struct Handout {
    pub title: String,
    /// The paragraph under the title.
    pub lead: &'static str,
    /// Whether there is a line for the student's name.
    pub has_name_line: bool,
    pub items: Vec<HandoutItem>,
}

/// One exercise, or its answer.
pub struct HandoutItem {
    pub heading: String,
    pub paragraphs: Vec<Vec<TextRun>>,
    /// The game, for the figure.
    pub sketch: Sketch,
    /// The solution that colours the figure.
    pub solution: Option<Solution>,
    /// The labels of the rows of a table to fill in, which has a column for each vertex.
    pub blank_rows: &'static [&'static str],
    pub link: Option<String>,
}

impl HandoutItem {
    pub fn vertex_names(&self) -> impl Iterator<Item = &str> {
        self.sketch.vertices.iter().map(|vertex| vertex.name.as_str())
    }
}

/// A stretch of a paragraph in one typeface.
pub enum TextRun {
    Plain(String),
    Bold(String),
    Vertex(String),
}

/// Turns a paragraph in the markup of lessons into runs. Terms of the glossary become plain text.
pub(super) fn text_runs(markup: &str) -> Vec<TextRun> {
    let run = |piece| match piece {
        Piece::Words(words) => TextRun::Plain(words),
        Piece::Fact { query, .. } => TextRun::Plain(query.to_string()),
        Piece::Term { words, punctuation, .. } => TextRun::Plain(words + &punctuation),
        Piece::Formula { tex, punctuation } => TextRun::Plain(tex + &punctuation),
        Piece::Strong(words) => TextRun::Bold(words),
        Piece::Vertex(name) => TextRun::Vertex(name),
    };
    Paragraph::parse(markup).unwrap_or_default().pieces.into_iter().map(run).collect()
}
