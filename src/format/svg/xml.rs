//! Writing XML elements and text.

use std::fmt::Display;

/// An element whose start tag is being written. Attributes appear in the order in which they are
/// added.
#[must_use]
pub struct XmlElement {
    name: &'static str,
    /// Each attribute has a space before it.
    attributes: String,
}

impl XmlElement {
    pub fn new(name: &'static str) -> Self {
        Self { name, attributes: String::new() }
    }

    /// Adds an attribute. The value is not escaped, so it must not come from the user.
    pub fn with(mut self, key: &str, value: impl Display) -> Self {
        self.attributes += &format!(r#" {key}="{value}""#);
        self
    }

    /// Writes the element with no content.
    pub fn empty(self) -> String {
        let Self { name, attributes } = self;
        format!("<{name}{attributes}/>")
    }

    /// Writes the element around `markup`, in which any text must already be [`escaped`].
    pub fn containing(self, markup: &str) -> String {
        let Self { name, attributes } = self;
        format!("<{name}{attributes}>{markup}</{name}>")
    }
}

/// Escapes text for an element's content. XML has no way to write most control characters, so they
/// are all replaced by U+FFFD.
pub fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}")
}
