//! Tells a pasted link from a pasted game, and undoes what a mail program may have done to the
//! link.

use super::lines::{is_blank, lines};

/// The keys that say what a link opens.
const SOURCE_KEYS: &[&str] = &["g", "model", "example", "lesson", "deck", "practice"];

/// Whether a word is an address, or the fragment of one that holds a game.
pub fn is_link(word: &str) -> bool {
    let is_address =
        ["http://", "https://", "file://"].iter().any(|scheme| word.starts_with(scheme));
    let names_source =
        |pair: &str| pair.split_once('=').is_some_and(|(key, _)| SOURCE_KEYS.contains(&key));
    is_address || fragment(word).split('&').any(names_source)
}

/// The link, if the text is nothing but a link. A mail program may have wrapped it, quoted it or
/// put it in `<>`.
pub fn lone_link(text: &str) -> Option<String> {
    let text = text.trim_matches(is_blank);
    let is_one_line = lines(text).nth(1).is_none();
    let has_blanks = unquoted_lines(text).any(|line| line.contains(is_blank));
    let allows_blanks = is_one_line && text.starts_with("http");
    if has_blanks && !allows_blanks {
        return None;
    }

    let joined = join_lines(text).replace(is_blank, "");
    let link = joined.strip_prefix('<').and_then(|link| link.strip_suffix('>')).unwrap_or(&joined);

    // A game may start with a comment that looks like a link, but a game has a colon, and a
    // fragment has none.
    let is_game = !is_one_line && fragment(link).contains(':');
    (is_link(link) && !is_game).then(|| link.into())
}

/// What follows the `#`, or all of a link that has none.
fn fragment(link: &str) -> &str {
    link.split_once('#').map_or(link, |(_, fragment)| fragment)
}

/// The lines, without the `>` marks of a quoted mail and without blanks at their ends.
fn unquoted_lines(text: &str) -> impl Iterator<Item = &str> {
    lines(text).map(|line| {
        line.text.trim_start_matches(|c| c == '>' || is_blank(c)).trim_end_matches(is_blank)
    })
}

/// Joins the lines of a wrapped link, and decodes them if they are quoted-printable.
fn join_lines(text: &str) -> String {
    // In quoted-printable mail, `=` ends a line that continues, and `=3D` stands for `=`.
    let is_quoted_printable = SOURCE_KEYS.iter().any(|key| text.contains(&format!("{key}=3D")));
    if !is_quoted_printable {
        return unquoted_lines(text).collect();
    }
    let joined: String =
        unquoted_lines(text).map(|line| line.strip_suffix('=').unwrap_or(line)).collect();
    joined.replace("=3D", "=")
}
