//! A message over the canvas.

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

    /// Long enough to read it.
    pub fn life_ms(&self) -> Option<u32> {
        let reading = 50 * self.text.len().min(200) as u32;
        match self.kind {
            NoticeKind::Info => Some(2500 + reading),
            NoticeKind::WithWayBack => Some(6000 + reading),
            NoticeKind::Error => None,
        }
    }
}

/// Gives a message its capital and its full stop. A first word that may be a vertex's name keeps
/// its case.
pub fn as_sentence(message: impl ToString) -> String {
    const OPENERS: [&str; 14] = [
        "the", "this", "there", "it", "past", "no", "an", "one", "write", "give", "fix", "add",
        "use", "remove",
    ];
    let mut message = message.to_string();
    let first = message.split(' ').next().unwrap_or_default();
    if OPENERS.contains(&first)
        || ["a name", "a window", "a number", "a prob", "a title", "a vertex", "at column"]
            .iter()
            .any(|opener| message.starts_with(opener))
    {
        message[..1].make_ascii_uppercase();
    }
    if !message.ends_with(['.', '?', '!']) {
        message.push('.');
    }
    message
}

/// An error's fix is an instruction, or else tells what there is to choose from.
pub fn as_advice(fix: &str) -> String {
    let tells = ["the ", "this ", "there ", "it "].iter().any(|opener| fix.starts_with(opener));
    if tells { as_sentence(fix) } else { format!("To fix it, {fix}.") }
}
