//! A press of a key.

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Key {
    /// What the key types, or its name, such as `Enter`. With Alt it is the plain letter, on a Mac
    /// too.
    pub text: String,
    pub shift: bool,
    pub alt: bool,
    /// Ctrl or Command.
    pub command: bool,
}

impl Key {
    /// In lower case, so that Caps Lock does not stand for Shift.
    pub fn name(&self) -> String {
        self.text.to_lowercase()
    }

    /// Whether it could begin a vertex's name.
    pub fn types_a_name(&self) -> bool {
        let mut characters = self.text.chars();
        let is_name =
            characters.next().is_some_and(|c| c.is_alphanumeric() || matches!(c, '_' | '\\'));
        is_name && characters.next().is_none() && !self.alt && !self.command
    }
}

/// What has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyPlace {
    Canvas,
    /// The text or the title, which are the document, and so share its history.
    Document,
    /// Any other field, or a dialog.
    Field,
    Elsewhere,
}
