//! Finds the plain text that a label shows, without its HTML, Graphviz escapes and TeX.

use crate::format::lines::is_blank;

/// Pieces of markup and what they show, in the order in which they are replaced.
#[rustfmt::skip]
const REPLACEMENTS: &[(&str, &str)] = &[
    // TeX, whose backslashes may be doubled.
    ("\\\\", "\\"), ("\\frac{", ""), ("\\dfrac{", ""), ("\\tfrac{", ""), ("\\text{", ""),
    ("}{", "/"), ("\\%", "%"), ("{", ""), ("}", " "),
    // Currencies and HTML entities.
    ("$", ""), ("€", ""), ("£", ""), ("&nbsp;", " "), ("&minus;", "-"),
    // Arrows and line breaks, which separate the parts of a label.
    ("->", ";"), ("→", ";"), ("\\n", ";"), ("\\l", ";"), ("\\r", ";"), ("\n", ";"), ("\r", ";"),
    // Fractions. The blank keeps `1½` from becoming 11/2.
    ("½", " 1/2"), ("⅓", " 1/3"), ("⅔", " 2/3"), ("¼", " 1/4"), ("¾", " 3/4"), ("⅕", " 1/5"),
    ("⅙", " 1/6"), ("⅚", " 5/6"), ("⅛", " 1/8"),
];

/// The label as plain text. A line break becomes `;`, and a run of blanks becomes one blank.
pub fn strip_markup(label: &str) -> String {
    let mut text = strip_tags(label);
    for (markup, shown) in REPLACEMENTS {
        text = text.replace(markup, shown);
    }
    let words: Vec<_> = text.split(is_blank).filter(|word| !word.is_empty()).collect();
    words.join(" ").trim_matches([' ', ';']).into()
}

/// Removes HTML tags, and keeps comparisons such as `x < 1` and `x<=1`.
fn strip_tags(label: &str) -> String {
    let mut pieces = label.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>') {
            Some((tag, rest)) if !tag.starts_with([' ', '=']) => {
                text.extend([separator_for_tag(tag), rest]);
            }
            _ => text.extend(["<", piece]),
        }
    }
    text
}

/// What keeps the text before a tag apart from the text after it, if anything does.
fn separator_for_tag(tag: &str) -> &'static str {
    match tag.to_ascii_lowercase().split([' ', '/']).next() {
        Some("br" | "hr" | "tr") => ";",
        Some("td" | "sup") => " ",
        _ => "",
    }
}
