//! The plain text that a label shows, without its HTML, Graphviz escapes and TeX.

use crate::format::lines::is_blank;

/// Pieces of markup and what they show, in the order in which they are replaced. A blank keeps `1½`
/// from becoming 11/2.
#[rustfmt::skip]
const SHOWN: &[(&str, &str)] = &[
    ("\\\\", "\\"), ("\\frac{", ""), ("\\dfrac{", ""), ("\\tfrac{", ""), ("\\text{", ""), ("}{", "/"), ("\\%", "%"),
    ("{", ""), ("}", " "), ("$", ""), ("€", ""), ("£", ""), ("&nbsp;", " "), ("&minus;", "-"), ("->", ";"), ("→", ";"),
    ("\\n", ";"), ("\\l", ";"), ("\\r", ";"), ("\n", ";"), ("\r", ";"), ("½", " 1/2"), ("⅓", " 1/3"), ("⅔", " 2/3"),
    ("¼", " 1/4"), ("¾", " 3/4"), ("⅕", " 1/5"), ("⅙", " 1/6"), ("⅚", " 5/6"), ("⅛", " 1/8"),
];

/// A line break becomes `;`, and a run of blanks becomes one.
pub fn strip_markup(label: &str) -> String {
    let mut pieces = label.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>') {
            Some((tag, rest)) if !tag.starts_with([' ', '=']) => {
                text.extend([shown_by_tag(tag), rest])
            }
            _ => text.extend(["<", piece]),
        }
    }
    for (markup, shown) in SHOWN {
        text = text.replace(markup, shown);
    }
    let words: Vec<_> = text.split(is_blank).filter(|word| !word.is_empty()).collect();
    words.join(" ").trim_matches([' ', ';']).into()
}

fn shown_by_tag(tag: &str) -> &'static str {
    match tag.to_ascii_lowercase().split([' ', '/']).next() {
        Some("br" | "hr" | "tr") => ";",
        Some("td" | "sup") => " ",
        _ => "",
    }
}
