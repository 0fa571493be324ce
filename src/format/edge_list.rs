//! Recognises a table of edges, such as `0 1 5`, in order to explain why it cannot be opened.
//!
//! Such a table does not say who owns the vertices, so it is not a game. It is common enough to
//! deserve an error that says what it lacks.

use super::diagnostic::excerpt;
use super::game::syntax::{Statement, statement};
use super::game::writer::{is_name_character, name};
use super::lines::{is_blank, lines};
use super::{Diagnostic, number};

/// The error for a text that could not be read, if all its rows are `from to` followed by the same
/// few numbers. The first row may be a heading.
pub fn recognise(text: &str) -> Option<Diagnostic> {
    let mut rows = lines(text)
        .map(|line| line.text.trim_matches(is_blank))
        .filter(|row| !row.is_empty() && !row.starts_with(['#', '%']))
        .peekable();
    let width = cells(rows.peek()?).len();
    let has_heading = rows.next_if(|row| !is_edge(row, width) && is_heading(row)).is_some();

    let first = rows.next()?;
    let is_only_row = !has_heading && rows.peek().is_none();
    if is_only_row || !is_edge(first, width) || !rows.all(|row| is_edge(row, width)) {
        return None;
    }
    Some(explain(&cells(first), first.contains(',')))
}

/// The first few cells of a row: enough to tell that a row is too wide to be an edge.
fn cells(row: &str) -> Vec<&str> {
    const MAX_CELLS: usize = 6;
    let cells = row.split(|c| is_blank(c) || c == ',' || c == ';').filter(|cell| !cell.is_empty());
    cells.map(|cell| cell.trim_matches('"')).take(MAX_CELLS).collect()
}

/// Whether a row has two names and up to two numbers, `width` cells in all, and is not a .game
/// statement.
fn is_edge(row: &str, width: usize) -> bool {
    let cells = cells(row);
    if cells.len() != width || !(2..=4).contains(&width) {
        return false;
    }
    let (names, numbers) = cells.split_at(2);
    names.iter().all(|cell| cell.chars().all(is_name_character))
        && numbers.iter().all(|cell| number::parse_probability(cell).is_ok())
        && matches!(statement(row), (Statement::Nothing, _))
}

fn is_heading(row: &str) -> bool {
    cells(row).iter().all(|cell| cell.chars().all(char::is_alphabetic))
}

/// The error, which shows how the edge with these cells is written in a .game file.
fn explain(edge: &[&str], is_csv: bool) -> Diagnostic {
    let from = excerpt(&name(edge[0]));
    let to = excerpt(&name(edge[1]));
    let payoff = edge.get(2).map_or(String::new(), |payoff| format!(" {}", excerpt(payoff)));

    let kind = if is_csv { "a table in CSV, perhaps an edge list" } else { "an edge list" };
    let cause = format!("this looks like {kind}, which does not say who owns the vertices");
    let fix = format!(
        "write it as a .game: list the vertices after `player1:`, `player2:` and `random:`, and \
         write each edge as `{from} -> {to}{payoff}`. If it is a .tra file, it lacks its first \
         line, such as `dtmc` or `mdp`"
    );
    Diagnostic::of_file(cause, fix)
}

#[cfg(test)]
mod tests {
    use crate::format::{ImportOptions, import};

    fn error(text: &str) -> String {
        import(&[("", text)], &ImportOptions::default()).unwrap_err().to_string()
    }

    #[test]
    fn a_table_of_edges_is_shown_its_game_form() {
        let lists = [
            ("0 1 5\n1 0 -2", "0 -> 1 5"),
            ("from,to,weight\na,b,1", "a -> b 1"),
            ("# c\n1\t2\n2\t1", "1 -> 2"),
        ];
        for (list, edge) in lists {
            assert!(
                error(list).contains("an edge list") && error(list).contains(&format!("`{edge}`")),
                "{}",
                error(list)
            );
        }
        for other in ["2 2\n0 0 1", "player1 a\nplayer2 b", "3 3"] {
            assert!(!error(other).contains("edge list"));
        }
    }
}
