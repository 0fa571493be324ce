//! A handout as a whole LaTeX document, for pdfLaTeX with TikZ.

use casement::internal::format::tikz;
use casement::internal::game::Limit;

use super::handout::{Handout, HandoutItem, TextRun};

/// A link may break after so many characters, if nothing else lets it.
const LONGEST_LINK_CHUNK: usize = 30;

/// Writes the document. The error is a limit that a figure is past.
pub fn latex(handout: &Handout) -> Result<String, Limit> {
    let title = escaped(&handout.title);
    let lead = escaped(handout.lead);
    let name = if handout.has_name_line { r"\hfill Name \rule{55mm}{0.4pt}" } else { "" };
    let items = handout.items.iter().map(item).collect::<Result<String, _>>()?;
    Ok(format!(
        r"\documentclass[a4paper]{{article}}
\usepackage[margin=18mm]{{geometry}}
\usepackage{{tikz}}
\setlength\parindent{{0pt}}
\begin{{document}}
{{\Large\bfseries {title}}}{name}\par\medskip
{{\small {lead}\par}}
{items}\end{{document}}
"
    ))
}

/// Sets an exercise, with its words on the left and its figure on the right. The horizontal rule is
/// in the same paragraph as both, so that no page ends between them.
fn item(item: &HandoutItem) -> Result<String, Limit> {
    let heading = escaped(&item.heading);
    let paragraphs: String = item.paragraphs.iter().map(|runs| paragraph(runs)).collect();
    let table = table(item);
    let link = match &item.link {
        Some(link) => format!("{{\\scriptsize\\ttfamily {}\\par}}\n", breakable(link)),
        None => String::new(),
    };
    let figure = tikz::game(&item.sketch, item.solution.as_ref())?.text;
    Ok(format!(
        r"
\bigskip\begin{{minipage}}{{\linewidth}}\hrule\medskip
\begin{{minipage}}[t]{{0.48\linewidth}}\vspace{{0pt}}\raggedright\setlength\parskip{{4pt}}
\textbf{{{heading}}}

{paragraphs}{table}{link}\end{{minipage}}\hfill
\begin{{minipage}}[t]{{0.48\linewidth}}\vspace{{0pt}}\centering
{figure}\end{{minipage}}
\end{{minipage}}
"
    ))
}

fn escaped(words: &str) -> String {
    let between_arrows = words.split('→').map(|part| tikz::escaped(&tikz::printable(part)));
    between_arrows.collect::<Vec<_>>().join(r"$\to$")
}

/// Escapes an address and adds places to break it, since it has no spaces.
fn breakable(link: &str) -> String {
    let escaped_character = |c: char| match c {
        '_' | '~' => format!("\\char{} ", u32::from(c)),
        _ => escaped(&c.to_string()),
    };

    let mut chunks = Vec::new();
    for part in link.split_inclusive(['/', '#', '&', '.']) {
        let characters: Vec<_> = part.chars().map(escaped_character).collect();
        chunks.extend(characters.chunks(LONGEST_LINK_CHUNK).map(<[String]>::concat));
    }
    chunks.join("\\allowbreak{}")
}

fn paragraph(runs: &[TextRun]) -> String {
    runs.iter().map(run).collect::<String>() + "\n\n"
}

fn run(run: &TextRun) -> String {
    match run {
        TextRun::Plain(words) => escaped(words),
        TextRun::Bold(words) => format!("\\textbf{{{}}}", escaped(words)),
        TextRun::Vertex(name) => format!("${name}$"),
    }
}

/// The table that the student fills in, if the exercise has one.
fn table(item: &HandoutItem) -> String {
    if item.blank_rows.is_empty() {
        return String::new();
    }
    let count = item.vertex_names().count();
    let head: String =
        item.vertex_names().map(|name| format!(r" & \makebox[6mm]{{${name}$}}")).collect();
    let row = |label: &&str| format!("{label}{} \\\\ \\hline\n", " &".repeat(count));
    let rows: String = item.blank_rows.iter().map(row).collect();
    format!(
        "{{\\small\\renewcommand\\arraystretch{{1.6}}\\setlength\\tabcolsep{{4pt}}\
         \\begin{{tabular}}{{r|{}}}\n\
         {head} \\\\ \\hline\n{rows}\\end{{tabular}}}}\n",
        "c|".repeat(count)
    )
}
