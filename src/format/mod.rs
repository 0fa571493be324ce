//! Reading and writing: .game files, links, and other tools' formats.

pub mod csv;
pub mod diagnostic;
pub mod dot;
mod edge_list;
mod encoding;
pub mod examples;
pub mod figure;
pub mod game;
mod import;
mod imported;
pub mod lines;
pub mod link;
pub mod machine_lines;
pub mod mailed;
pub mod model_file;
pub mod model_game;
pub mod number;
pub mod prism;
pub mod prism_language;
mod rounding;
pub mod saved;
pub mod svg;
pub mod tikz;

pub use diagnostic::Diagnostic;
#[cfg(any(test, fuzzing))]
pub use encoding::decode;
pub use encoding::{DecodeError, decode_file};
pub use import::{Format, detect, import, import_with};
pub use imported::{
    Choices, ImportError, ImportOptions, Imported, LabelReading, OpenConstant, find_vertex,
    find_vertices, stem,
};

/// A written file.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Exported {
    pub text: String,
    /// What could not be carried over, in whole sentences.
    pub notes: Vec<String>,
}
