//! Users' text as pdfLaTeX takes it, with no package and in any font encoding.

use crate::drawing::{SYMBOLS, TypesetName};

/// Accented letters that LaTeX builds even in its oldest encoding.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž";

/// What math mode has besides [`SYMBOLS`], each before its command.
const SIGNS: &str = "…ldots \\backslash |vert ~sim {lbrace }rbrace";

/// The name with each character that pdfLaTeX lacks replaced by its code point.
pub fn spelt(name: &str) -> String {
    let spell =
        |c| if command(c).is_some() { c.to_string() } else { format!("[U+{:04X}]", u32::from(c)) };
    name.chars().map(spell).collect()
}

/// Text that has been [`spelt`].
pub fn escaped(text: &str) -> String {
    text.chars().filter_map(command).collect()
}

/// A name in italics with its subscript, as the canvas has it.
pub fn name(base: &str, subscript: Option<&str>) -> String {
    let stem = base.trim_end_matches('′');
    let primes = "'".repeat(base[stem.len()..].chars().count());
    let stem = match stem.parse::<char>().map(|c| (c, symbol(c))) {
        Ok((letter, _)) if letter.is_ascii_alphabetic() => letter.into(),
        Ok((_, Some(symbol))) => format!("\\{symbol}"),
        _ => format!("\\textit{{{}}}", escaped(stem)),
    };
    match subscript {
        None => format!("${stem}{primes}$"),
        Some(index) if index.chars().all(|c| c.is_ascii_digit() || c == ',') => {
            format!("${stem}{primes}_{{{index}}}$")
        }
        Some(index) => format!("${stem}{primes}_{{\\textrm{{\\scriptsize {}}}}}$", escaped(index)),
    }
}

pub fn whole_name(whole: &str) -> String {
    let TypesetName { base, subscript } = TypesetName::new(whole);
    name(&base, subscript.as_deref())
}

/// Text for the rest of a comment's line.
pub fn comment(text: &str) -> String {
    format!("% {}", text.replace(|c: char| c.is_control(), " "))
}

fn command(c: char) -> Option<String> {
    Some(match c {
        '#' | '%' | '&' | '_' => format!("\\{c}"),
        '$' => "$\\$$".into(),
        '<' | '>' | '+' => format!("${c}$"),
        '−' => "$-$".into(),
        '^' => "\\^{}".into(),
        '"' => "\\texttt{\\char34}".into(),
        '’' => "{'}".into(),
        '′' => "${}'$".into(),
        // Braces keep these from forming ligatures.
        '-' | '`' | '\'' => format!("{{{c}}}"),
        _ => match symbol(c) {
            Some(symbol) => format!("$\\{symbol}$"),
            None => {
                (c == ' ' || c.is_ascii_graphic() || ACCENTED.contains(c)).then(|| c.to_string())?
            }
        },
    })
}

fn symbol(c: char) -> Option<&'static str> {
    [SYMBOLS, SIGNS]
        .into_iter()
        .flat_map(str::split_whitespace)
        .find_map(|entry| entry.strip_prefix(c))
}

#[cfg(test)]
pub fn every_character() -> impl Iterator<Item = char> {
    ('\0'..'\u{2400}').filter(|&c| command(c).is_some())
}
