//! Telling a link from a game, even after a mail program has had it.

use super::lines::{is_blank, lines};

/// The keys that say what a link opens.
const SOURCES: &[&str] = &["g", "model", "example", "lesson", "deck", "practice"];

/// Whether a word is an address, or the fragment of one that holds a game.
pub fn is_link(word: &str) -> bool {
    let is_address =
        ["http://", "https://", "file://"].iter().any(|scheme| word.starts_with(scheme));
    let fragment = word.split_once('#').map_or(word, |(_, fragment)| fragment);
    is_address
        || fragment
            .split('&')
            .any(|pair| pair.split_once('=').is_some_and(|(key, _)| SOURCES.contains(&key)))
}

/// The link that is all of a text, though a mail program may have wrapped it, quoted it or put it
/// in `<>`.
pub fn lone_link(text: &str) -> Option<String> {
    let text = text.trim_matches(is_blank);
    let pieces = || {
        lines(text).map(|line| {
            line.text.trim_start_matches(|c| c == '>' || is_blank(c)).trim_end_matches(is_blank)
        })
    };
    let is_one_line = pieces().nth(1).is_none();
    if pieces().any(|piece| piece.contains(is_blank)) && !(is_one_line && text.starts_with("http"))
    {
        return None;
    }
    let is_encoded = SOURCES.iter().any(|key| text.contains(&format!("{key}=3D")));
    // In quoted-printable mail, = ends a line that goes on, and =3D stands for it.
    let joined: String = pieces()
        .map(|piece| piece.strip_suffix('=').filter(|_| is_encoded).unwrap_or(piece))
        .collect();
    let joined = if is_encoded { joined.replace("=3D", "=") } else { joined }.replace(is_blank, "");
    let link = joined.strip_prefix('<').and_then(|link| link.strip_suffix('>')).unwrap_or(&joined);
    // A game may start with a comment that looks like a link, but it has a colon, and a fragment
    // has none.
    let is_game =
        !is_one_line && link.split_once('#').map_or(link, |(_, fragment)| fragment).contains(':');
    (is_link(link) && !is_game).then(|| link.into())
}
