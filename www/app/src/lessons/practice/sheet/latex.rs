//! A handout as a whole LaTeX document, for pdfLaTeX with TikZ.

use casement::internal::format::tikz;
use casement::internal::game::Limit;

use super::sheet::{Handout, Item, Run};

pub fn latex(handout: &Handout) -> Result<String, Limit> {
    let (title, lead) = (text(&handout.title), text(handout.lead));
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

/// The rule is in the same paragraph as what it heads, so that no page ends between them.
fn item(item: &Item) -> Result<String, Limit> {
    let paragraph = |runs: &Vec<Run>| runs.iter().map(run).collect::<String>() + "\n\n";
    let paragraphs: String = item.paragraphs.iter().map(paragraph).collect();
    let link = item
        .link
        .as_deref()
        .map(|link| format!("{{\\scriptsize\\ttfamily {}\\par}}\n", breakable(link)));
    let (heading, table, link) = (text(&item.heading), table(item), link.unwrap_or_default());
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

fn text(words: &str) -> String {
    let part = |part: &str| tikz::escaped(&tikz::spelt(part));
    words.split('→').map(part).collect::<Vec<_>>().join(r"$\to$")
}

/// An address has no spaces to break at.
fn breakable(link: &str) -> String {
    let letter = |c: char| match c {
        '_' | '~' => format!("\\char{} ", u32::from(c)),
        _ => text(&c.to_string()),
    };
    let chunks: Vec<_> = link
        .split_inclusive(['/', '#', '&', '.'])
        .flat_map(|part| {
            let letters: Vec<_> = part.chars().map(letter).collect();
            letters.chunks(30).map(<[String]>::concat).collect::<Vec<_>>()
        })
        .collect();
    chunks.join("\\allowbreak{}")
}

fn run(run: &Run) -> String {
    match run {
        Run::Plain(words) => text(words),
        Run::Bold(words) => format!("\\textbf{{{}}}", text(words)),
        Run::Vertex(name) => format!("${name}$"),
    }
}

fn table(item: &Item) -> String {
    if item.blank_rows.is_empty() {
        return String::new();
    }
    let count = item.names().count();
    let head: String = item.names().map(|name| format!(r" & \makebox[6mm]{{${name}$}}")).collect();
    let row = |label: &&str| format!("{label}{} \\\\ \\hline\n", " &".repeat(count));
    let rows: String = item.blank_rows.iter().map(row).collect();
    format!(
        "{{\\small\\renewcommand\\arraystretch{{1.6}}\\setlength\\tabcolsep{{4pt}}\\begin{{tabular}}{{r|{}}}\n\
         {head} \\\\ \\hline\n{rows}\\end{{tabular}}}}\n",
        "c|".repeat(count)
    )
}
