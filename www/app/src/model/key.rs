//! A press of a key.

/// A press as the browser reports it.
#[derive(Clone, Debug, Default)]
pub struct KeyPress {
    /// `KeyboardEvent.key`: what the key types, or its name.
    pub key: String,
    /// `KeyboardEvent.code`: the key's place on the keyboard, such as `KeyZ`.
    pub code: String,
    pub shift: bool,
    pub alt: bool,
    pub ctrl: bool,
    pub meta: bool,
    pub alt_graph: bool,
}

/// A press as shortcuts see it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Key {
    /// What the key types, or its name, such as `Enter`. With Alt or Ctrl, a letter key gives its
    /// Latin letter on any keyboard.
    pub text: String,
    pub shift: bool,
    pub alt: bool,
    /// Ctrl, or Command on a Mac.
    pub command: bool,
}

impl Key {
    pub fn of(press: KeyPress) -> Self {
        // Windows reports AltGr, which types a character, as Ctrl and Alt.
        let is_alt_graph = press.alt_graph && press.ctrl;
        let alt = press.alt && !is_alt_graph;
        let command = (press.ctrl || press.meta) && !is_alt_graph;

        // A Russian or Greek keyboard has no Latin letters, and Option on a Mac turns a letter into
        // another sign. There a shortcut goes by the key's place. Where the key types ASCII, as on
        // a French or Dvorak keyboard, it goes by that.
        let is_latin_letter = press.key.len() == 1 && press.key.starts_with(char::is_alphabetic);
        let goes_by_place = (alt && !is_latin_letter) || (command && !press.key.is_ascii());
        let text = match press.code.strip_prefix("Key") {
            Some(letter) if goes_by_place => letter.to_owned(),
            _ => press.key,
        };
        Self { text, shift: press.shift, alt, command }
    }

    /// In lower case, so that Caps Lock does not stand for Shift.
    pub fn name(&self) -> String {
        self.text.to_lowercase()
    }

    /// Whether it types a character that could begin a vertex's name.
    pub fn types_a_name(&self) -> bool {
        let mut characters = self.text.chars();
        let (Some(typed), None) = (characters.next(), characters.next()) else { return false };
        let is_name_character = typed.is_alphanumeric() || matches!(typed, '_' | '\\');
        is_name_character && !self.alt && !self.command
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortcut_has_its_latin_letter_on_any_keyboard() {
        let name = |key: &str, code: &str, ctrl, alt| {
            let (key, code) = (key.into(), code.into());
            Key::of(KeyPress { key, code, ctrl, alt, ..KeyPress::default() }).name()
        };
        assert_eq!(name("я", "KeyZ", true, false), "z", "Russian");
        assert_eq!(name("σ", "KeyS", true, false), "s", "Greek");
        assert_eq!(name("∂", "KeyD", false, true), "d", "Option on a Mac");
        assert_eq!(name("z", "KeyW", true, false), "z", "French");
        assert_eq!(name(";", "KeyZ", true, false), ";", "Dvorak");
        assert_eq!(name("я", "KeyZ", false, false), "я", "a name can be typed in Russian");
    }
}
