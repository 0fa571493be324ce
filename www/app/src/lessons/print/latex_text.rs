//! Text as LaTeX that plain pdfLaTeX compiles, whatever the user typed.
//!
//! The output uses the commands of `fitting.tex`. Besides those, the slides define `\answer` for a
//! withheld fact, and the handout defines `\blank`.

use casement::internal::drawing::shortened;
use casement::internal::format::tikz::{self, SharedStyles};

use super::notes::{Notes, is_in_figures};
use super::scene::Picture;
use super::text::{Block, Form, LONGEST_NAME, Run, joined, packed};
use crate::lessons::formula::to_latex;

/// The commands that keep text and figures within their room.
pub(super) const FITTING: &str = include_str!("fitting.tex");

/// A word may break after so many characters.
const LONGEST_WORD: usize = 18;
/// A formula or a name with more characters may be wider than a line.
const LONGEST_SAFE_FORMULA: usize = 20;
/// A withheld fact is divided into blanks of about this many characters.
const LONGEST_BLANK: usize = 24;
/// The source is wrapped at the first space after this column.
const SOURCE_WIDTH: usize = 88;

/// Letters that LaTeX builds from an accent, besides those that figures allow in names.
const MORE_LETTERS: &str = "ĈĉĊċĔĕĜĝĠġĢģĤĥĨĩĬĭĴĵĶķĹĺĻļĽľŅņŎŏŔŕŖŗŜŝŨũŬŭŴŵŶŷȘșȚț¡¿";

/// Paragraphs and lists, each on lines of its own.
pub(super) fn blocks(blocks: &[Block], notes: &mut Notes) -> String {
    let mut written = Vec::new();
    for group in blocks.chunk_by(Block::is_in_list_with) {
        written.push(match group[0].form {
            Form::Paragraph => wrapped(&runs(&group[0].runs, notes)),
            Form::ListItem => list(group, notes),
            Form::Displayed => displayed(&group[0].runs, notes),
        });
    }
    written.join("\n\n")
}

/// A formula on its own line, with any punctuation that follows it.
fn displayed(line: &[Run], notes: &mut Notes) -> String {
    if let [Run::Formula(tex), punctuation @ ..] = line
        && let Ok(latex) = to_latex(tex)
    {
        return match runs(punctuation, notes).as_str() {
            "" => format!(r"\displayed{{{latex}}}"),
            mark => format!(r"\displayed{{{latex}\text{{{mark}}}}}"),
        };
    }
    runs(line, notes)
}

fn list(items: &[Block], notes: &mut Notes) -> String {
    let mut list = String::from("\\begin{itemize}\n");
    for item in items {
        let text = runs(&item.runs, notes);
        // `\item` would take a bracket for the start of its label.
        let guard = if text.trim_start().starts_with('[') { "{}" } else { "" };
        list += &wrapped(&format!(r"\item{guard} {text}"));
        list.push('\n');
    }
    list + r"\end{itemize}"
}

/// Pictures that have been written, in rows of `per_row`.
pub(super) fn grid(pictures: &[String], per_row: usize) -> String {
    let rows: Vec<_> = pictures.chunks(per_row).map(|row| row.join("\\quad\n")).collect();
    if rows.len() <= 1 {
        return rows.concat();
    }
    let rows = rows.join("\\\\ \\noalign{\\medskip}\n");
    format!("\\begin{{tabular}}{{@{{}}c@{{}}}}\n{rows}\n\\end{{tabular}}")
}

/// A picture below its caption.
pub(super) fn picture(picture: &Picture, styles: &SharedStyles, notes: &mut Notes) -> String {
    let width = picture.size().x.ceil();
    let caption = runs(&picture.caption, notes);
    let figure = indented(&styles.write(&picture.figure.tikz), 2);
    format!("\\captioned{{{width}pt}}{{{caption}}}{{%\n{figure}}}")
}

/// An address in typewriter type, with places to break it, since it has no spaces.
pub(super) fn link(address: &str, notes: &mut Notes) -> String {
    const LONGEST_CHUNK: usize = 30;
    let mut character = |c: char| match c {
        '_' | '~' => format!("\\char{} ", u32::from(c)),
        _ => words(&c.to_string(), notes),
    };

    let mut chunks = Vec::new();
    for part in address.split_inclusive(['/', '#', '&', '.']) {
        let characters: Vec<_> = part.chars().map(&mut character).collect();
        chunks.extend(characters.chunks(LONGEST_CHUNK).map(<[String]>::concat));
    }
    format!(r"\texttt{{{}}}", chunks.join(r"\allowbreak{}"))
}

/// The lines of `latex`, each after so many spaces.
pub(super) fn indented(latex: &str, spaces: usize) -> String {
    let margin = " ".repeat(spaces);
    let indent =
        |line: &str| if line.is_empty() { String::new() } else { format!("{margin}{line}") };
    latex.lines().map(indent).collect::<Vec<_>>().join("\n")
}

/// Replaces some spaces by line breaks, which mean the same to TeX.
fn wrapped(latex: &str) -> String {
    let words = latex.split_inclusive(' ').filter(|word| *word != " ");
    let lines = packed(words, SOURCE_WIDTH, |word| word.len());
    let lines: Vec<_> = lines.iter().map(|line| line.concat().trim_end().to_owned()).collect();
    lines.join("\n")
}

pub(super) fn runs(runs: &[Run], notes: &mut Notes) -> String {
    joined(runs.to_vec()).iter().map(|one| run(one, notes)).collect()
}

fn run(run: &Run, notes: &mut Notes) -> String {
    match run {
        Run::Plain(text) => words(text, notes),
        Run::Bold(text) => format!(r"\textbf{{{}}}", words(text, notes)),
        Run::Vertex(name) => {
            // Code points make a name up to ten times as long.
            let printable = shortened(&tikz::printable(name), LONGEST_NAME);
            notes.check_figure_text(name);
            fitted(tikz::typeset_name(&printable), printable.chars().count())
        }
        Run::Formula(tex) => formula(tex, notes),
        Run::Withheld(found) => withheld(found, notes),
        Run::Blank => r"\blank{}".into(),
    }
}

fn formula(tex: &str, notes: &mut Notes) -> String {
    match to_latex(tex) {
        Ok(latex) => fitted(format!("${latex}$"), latex.len()),
        Err(error) => {
            notes.add_formula_error(tex, &error);
            format!(r"\texttt{{{}}}", words(&format!("${tex}$"), notes))
        }
    }
}

/// Has LaTeX shrink something that cannot be broken, if it may be wider than a line.
fn fitted(latex: String, length: usize) -> String {
    if length > LONGEST_SAFE_FORMULA { format!(r"\fitline{{{latex}}}") } else { latex }
}

/// A withheld fact. A blank cannot be broken across lines, so a long fact gets several.
fn withheld(found: &[Run], notes: &mut Notes) -> String {
    let words = found.iter().flat_map(|run| run.words(LONGEST_BLANK));
    let mut latex = String::new();
    for (index, part) in packed(words, LONGEST_BLANK, Run::length).iter().enumerate() {
        if index > 0 {
            latex += r"\allowbreak";
        }
        latex += &format!(r"\answer{{{}}}", runs(part, notes));
    }
    latex
}

/// Plain text. A character that pdfLaTeX lacks is written as its code point, and noted.
pub(super) fn words(text: &str, notes: &mut Notes) -> String {
    let text = text.replace(" = ", "\u{a0}=\u{a0}").replace(" − ", "\u{a0}−\u{a0}");
    let mut latex = String::new();
    let mut word_length = 0;

    let mut characters = text.chars().peekable();
    while let Some(c) = characters.next() {
        let accent = characters.peek().and_then(|&mark| accent_command(mark));
        let written = if let Some(accent) = accent
            && c.is_ascii_alphabetic()
        {
            characters.next();
            format!(r"\{accent}{{{c}}}")
        } else if let Some(written) = character(c, characters.peek().copied()) {
            written
        } else {
            notes.add_missing_character(c);
            word_length += LONGEST_WORD / 2;
            tikz::printable(&c.to_string())
        };

        word_length = if written == " " { 0 } else { word_length + 1 };
        if word_length > LONGEST_WORD {
            latex += r"\allowbreak{}";
            word_length = 1;
        }
        latex += &written;
    }
    latex
}

/// The LaTeX for a character of running text, or `None` if pdfLaTeX lacks it.
fn character(c: char, next: Option<char>) -> Option<String> {
    // Two dashes or two quotation marks in a row would be set as one sign.
    let may_form_ligature = next.is_some_and(|next| "-‐‑–—'’”`‘“".contains(next));
    let sign = |latex: &str| if may_form_ligature { format!("{latex}{{}}") } else { latex.into() };

    Some(match c {
        '-' | '‐' | '‑' => sign("-"),
        '–' => sign("--"),
        '—' => sign("---"),
        '\'' | '’' => sign("'"),
        '”' => sign("''"),
        '‘' => "{`}".into(),
        '“' => "{``}".into(),
        '\u{a0}' => "~".into(),
        '\u{2009}' | '\u{202f}' => r"\,".into(),
        // A soft hyphen, the characters without width, and the selector of an emoji's style.
        '\u{ad}' | '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{fe0f}' => String::new(),
        '°' => r"$^\circ$".into(),
        '•' => r"$\bullet$".into(),
        '§' => r"$\mathsection$".into(),
        '£' => r"$\mathsterling$".into(),
        'µ' => r"$\mu$".into(),
        '½' => "1/2".into(),
        _ if c.is_whitespace() => " ".into(),
        _ if is_in_figures(c) => tikz::escaped(&c.to_string()),
        _ if MORE_LETTERS.contains(c) => c.to_string(),
        _ if c.is_control() => return None,
        _ => match script_digit(c) {
            Some(script) => format!("${script}$"),
            None => format!("${}$", to_latex(&c.to_string()).ok()?.trim_end()),
        },
    })
}

/// `^2` for `²`, and `_2` for `₂`.
fn script_digit(c: char) -> Option<String> {
    let digit_in = |digits: &str| digits.chars().position(|digit| digit == c);
    let raised = digit_in("⁰¹²³⁴⁵⁶⁷⁸⁹").map(|digit| format!("^{digit}"));
    raised.or_else(|| digit_in("₀₁₂₃₄₅₆₇₈₉").map(|digit| format!("_{digit}")))
}

/// The command for a combining accent, without its backslash.
fn accent_command(mark: char) -> Option<char> {
    Some(match mark {
        '\u{300}' => '`',
        '\u{301}' => '\'',
        '\u{302}' => '^',
        '\u{303}' => '~',
        '\u{308}' => '"',
        '\u{30c}' => 'v',
        '\u{327}' => 'c',
        _ => return None,
    })
}
