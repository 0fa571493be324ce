//! Notices, which are messages that appear in the panel, and the functions that turn the
//! library's error messages into sentences for the page.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub text: String,
    pub kind: NoticeKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoticeKind {
    /// Goes away by itself.
    Info,
    /// Goes away by itself, and has a button that returns to the game before.
    WithWayBack,
    /// Stays until it is dismissed.
    Error,
}

impl Notice {
    pub fn info(text: impl Into<String>) -> Self {
        Self { text: text.into(), kind: NoticeKind::Info }
    }

    pub fn with_way_back(text: impl Into<String>) -> Self {
        Self { text: text.into(), kind: NoticeKind::WithWayBack }
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self { text: text.into(), kind: NoticeKind::Error }
    }

    /// Says that a link has opened without one of its keys. `cause` has no capital or full stop.
    pub fn misfit(cause: impl AsRef<str>) -> Self {
        Self::error(format!("Part of this link does not fit: {}.", cause.as_ref()))
    }

    /// How long the notice shows, which is long enough to read it. An error has no limit.
    pub fn duration_ms(&self) -> Option<u32> {
        let reading_ms = 50 * self.text.len().min(200) as u32;
        match self.kind {
            NoticeKind::Info => Some(2500 + reading_ms),
            NoticeKind::WithWayBack => Some(6000 + reading_ms),
            NoticeKind::Error => None,
        }
    }
}

/// Gives a message its capital and its full stop. A first word that may be a vertex's name keeps
/// its case.
pub fn as_sentence(message: impl ToString) -> String {
    let mut message = message.to_string();
    if starts_with_prose(&message) {
        message[..1].make_ascii_uppercase();
    }
    if !message.ends_with(['.', '?', '!']) {
        message.push('.');
    }
    message
}

/// Whether the message starts with words that the library's messages are known to start with.
fn starts_with_prose(message: &str) -> bool {
    const WORDS: [&str; 14] = [
        "the", "this", "there", "it", "past", "no", "an", "one", "write", "give", "fix", "add",
        "use", "remove",
    ];
    const PREFIXES: [&str; 7] =
        ["a name", "a window", "a number", "a prob", "a title", "a vertex", "at column"];

    let first_word = message.split(' ').next().unwrap_or_default();
    WORDS.contains(&first_word) || PREFIXES.iter().any(|prefix| message.starts_with(prefix))
}

/// Makes a sentence of an error's fix. Most fixes are instructions, which get "To fix it" before
/// them. The others are statements of what there is to choose from.
pub fn as_advice(fix: &str) -> String {
    let is_statement = ["the ", "this ", "there ", "it "].iter().any(|word| fix.starts_with(word));
    if is_statement { as_sentence(fix) } else { format!("To fix it, {fix}.") }
}
