//! A table of edges says nothing of owners, so it is no game. It is common enough to be told what
//! it lacks.

use super::diagnostic::excerpt;
use super::game::syntax::{Statement, statement};
use super::game::writer::{is_name_character, name};
use super::lines::{is_blank, lines};
use super::{Diagnostic, number};

fn cells(line: &str) -> Vec<&str> {
    let cells = line.split(|c| is_blank(c) || c == ',' || c == ';').filter(|cell| !cell.is_empty());
    cells.map(|cell| cell.trim_matches('"')).take(6).collect()
}

/// The error for a text that could not be read, if all its rows are `from to` and the same few
/// numbers.
pub fn recognise(text: &str) -> Option<Diagnostic> {
    let rows = lines(text).map(|line| line.text.trim_matches(is_blank));
    let mut rows = rows.filter(|row| !row.is_empty() && !row.starts_with(['#', '%'])).peekable();
    let width = cells(rows.peek()?).len();
    let is_edge = |row: &&str| {
        let cells = cells(row);
        cells.len() == width
            && (2..=4).contains(&width)
            && cells[..2].iter().all(|cell| cell.chars().all(is_name_character))
            && cells[2..].iter().all(|cell| number::parse_probability(cell).is_ok())
            && matches!(statement(row).0, Statement::Nothing)
    };
    let is_heading = |row: &&str| {
        !is_edge(row) && cells(row).iter().all(|cell| cell.chars().all(char::is_alphabetic))
    };
    let has_heading = rows.next_if(is_heading).is_some();
    let first = cells(rows.next().filter(is_edge)?);
    if rows.peek().is_none() && !has_heading || !rows.all(|row| is_edge(&row)) {
        return None;
    }
    let [from, to] = [first[0], first[1]].map(|end| excerpt(&name(end)));
    let payoff = first.get(2).map_or(String::new(), |payoff| format!(" {}", excerpt(payoff)));
    let fix = format!(
        "write it as a .game: list the vertices after `player1:`, `player2:` and `random:`, and write each edge as \
         `{from} -> {to}{payoff}`. If it is a .tra file, it lacks its first line, such as `dtmc` or `mdp`"
    );
    Some(Diagnostic::of_file(
        "this looks like an edge list, which does not say who owns the vertices",
        fix,
    ))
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
