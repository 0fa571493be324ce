//! A handout as a whole LaTeX document, for pdfLaTeX with TikZ.

use casement::internal::format::tikz::SharedStyles;

use super::handout::{
    AnswerColumn, AnswerSpace, AnswerTable, Handout, HandoutItem, LONGEST_TYPED_LINK,
};
use super::latex_text::{self, FITTING, runs, words};
use super::notes::Notes;
use super::text::{Block, Role, in_parts};

/// The most characters of text that are set beside a figure. More might not fit on a page.
const COLUMN_ROOM: usize = 1500;
/// The most rows of tables that are set beside a figure.
const COLUMN_ROWS: usize = 12;
const PICTURES_PER_ROW: usize = 3;
/// A minipage resets these settings.
const COLUMN_STYLE: &str = r"\raggedright\setlength\parskip{4pt}";

pub fn latex(handout: &Handout, notes: &mut Notes) -> String {
    let title = words(&handout.title, notes);
    let lead = words(&handout.lead, notes);
    let name = if handout.has_name_line { r"\hfill \mbox{Name \rule{55mm}{0.4pt}}" } else { "" };
    let link = match &handout.link {
        Some(link) if link.len() <= LONGEST_TYPED_LINK => {
            format!(" On a screen: {}", latex_text::link(link, notes))
        }
        _ => String::new(),
    };

    let styles = SharedStyles::of(handout.items.iter().flat_map(|item| item.scene.tikz_pictures()));
    let mut items = String::new();
    for (one, number) in handout.items.iter().zip(1..) {
        notes.turn_to(Some(number));
        items += &item(one, &styles, notes);
    }
    notes.turn_to(None);

    let styles = styles.definitions();
    format!(
        r"\documentclass[a4paper]{{article}}
\usepackage[margin=18mm]{{geometry}}
\usepackage{{amsmath, amssymb, tikz}}
\setlength\parskip{{4pt}}
\raggedright\raggedbottom

{styles}
{FITTING}
% A blank to fill in.
\newcommand\blank{{\rule[-2pt]{{20mm}}{{.4pt}}}}

\begin{{document}}
{{\Large\bfseries {title}}} {name}\par\medskip
{{\small {lead}{link}\par}}
{items}\end{{document}}
"
    )
}

/// Sets an item. Its horizontal rule is in the same box as its heading and its game, so that no
/// page ends between them.
fn item(item: &HandoutItem, styles: &SharedStyles, notes: &mut Notes) -> String {
    let heading = words(&item.heading, notes);
    let question = runs(&item.question, notes);
    let head = format!("\\textbf{{{heading}}}\n\n{{\\small {question}\\par}}\n\n");
    let game = styles.write(&item.scene.game.tikz);
    // A wide game shares the page's height with the text below it.
    let height = if item.has_wide_game() { ".3" } else { ".5" };
    let game = format!("\\fitfigure{{\\linewidth}}{{{height}\\textheight}}{{%\n{game}}}");
    let pictures = pictures(item, styles, notes);
    let [boxed_text, following_text] = divided_text(item, notes);

    let boxed = if item.has_wide_game() {
        format!("{COLUMN_STYLE}\n{head}{{\\centering{game}\\par}}\n\n{boxed_text}")
    } else {
        format!(
            r"\begin{{minipage}}[t]{{0.48\linewidth}}\vspace{{0pt}}{COLUMN_STYLE}
{head}{boxed_text}\end{{minipage}}\hfill
\begin{{minipage}}[t]{{0.48\linewidth}}\vspace{{0pt}}\centering
{game}
\end{{minipage}}
"
        )
    };
    format!(
        r"
\bigskip\begin{{minipage}}{{\linewidth}}\hrule\medskip
{boxed}\end{{minipage}}

{pictures}{following_text}"
    )
}

/// The text that fits into one box with the game, and the text that follows that box.
fn divided_text(item: &HandoutItem, notes: &mut Notes) -> [String; 2] {
    let most_columns = item.most_columns();
    let (given, answers) = item.blocks_around_space();
    let mut parts = in_parts(given, COLUMN_ROOM);
    let first_part = text(&parts.remove(0), notes);

    let mut rest = text(&parts.concat(), notes);
    rest += &space(&item.space, most_columns, notes);
    rest += &text(answers, notes);
    if let Some(link) = &item.link {
        rest += &format!("{{\\scriptsize {}\\par}}\n", latex_text::link(link, notes));
    }

    let size: usize = item.blocks.iter().map(Block::size).sum();
    if size <= COLUMN_ROOM && item.space.row_count(most_columns) <= COLUMN_ROWS {
        [first_part + &rest, String::new()]
    } else {
        [first_part, rest]
    }
}

/// What the item draws besides its game.
fn pictures(item: &HandoutItem, styles: &SharedStyles, notes: &mut Notes) -> String {
    if item.scene.pictures.is_empty() {
        return String::new();
    }
    let written = item.scene.pictures.iter().map(|one| latex_text::picture(one, styles, notes));
    let grid = latex_text::grid(&written.collect::<Vec<_>>(), PICTURES_PER_ROW);
    let fitted = format!("\\fitfigure{{\\linewidth}}{{.5\\textheight}}{{%\n{grid}}}");
    format!("{{\\centering{fitted}\\par}}\n")
}

fn text(blocks: &[Block], notes: &mut Notes) -> String {
    let mut written = String::new();
    for group in blocks.chunk_by(|one, next| one.role == next.role) {
        let text = latex_text::blocks(group, notes);
        written += &match group[0].role {
            Role::Text => format!("{text}\n\n"),
            Role::Task => format!("\\textbf{{Task.}} {text}\n\n"),
            Role::Answer => format!("\\textbf{{Answer.}} {text}\n\n"),
            Role::Remark => format!("{{\\small {text}\\par}}\n\n"),
        };
    }
    written
}

fn space(space: &AnswerSpace, most_columns: usize, notes: &mut Notes) -> String {
    match space {
        AnswerSpace::None => String::new(),
        AnswerSpace::Lines(count) => "\\rule{0pt}{6mm}\\hrulefill\\par\n".repeat(*count),
        AnswerSpace::Table(whole) => {
            whole.groups(most_columns).map(|group| table(whole, group, notes)).collect()
        }
    }
}

/// Some columns of a table.
fn table(table: &AnswerTable, columns: &[AnswerColumn], notes: &mut Notes) -> String {
    let mut head = String::new();
    for column in columns {
        head += &format!(" & {}", runs(&column.head, notes));
    }
    let mut rows = String::new();
    for (row, label) in table.rows.iter().enumerate() {
        rows += label;
        for column in columns {
            rows += &match column.cell(row) {
                [] => r" & \hspace*{6mm}".into(),
                cell => format!(" & {}", runs(cell, notes)),
            };
        }
        rows += " \\\\ \\hline\n";
    }
    let formats = "c|".repeat(columns.len());
    format!(
        r"\fitline{{\small\renewcommand\arraystretch{{1.6}}\setlength\tabcolsep{{4pt}}%
\begin{{tabular}}{{r|{formats}}}
{head} \\ \hline
{rows}\end{{tabular}}}}

"
    )
}
