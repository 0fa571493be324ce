//! The table that the innermost call fills in: C, the peaks, the gains or the values.

use casement::internal::game::{Game, Number, player_label};
use casement::internal::solve::trace::{Routine, Row, Trace, View};
use yew::prelude::*;

use crate::model::algorithm::entry_text;
use crate::views::widgets::{ShownItems, name};

/// The caption of Algorithm 3's table, here and in lessons.
pub const TABLE_C: &str = "Table C: the best sum within i steps";
/// Of a longer table, only the last rows are shown.
const MOST_ROWS: usize = 20;
pub const COLUMNS_AT_FIRST: usize = 100;

pub fn table(trace: &Trace, view: &View<'_>, game: &Game, columns: &ShownItems) -> Html {
    let Some(frame) = view.stack.last() else { return Html::default() };
    if view.rows.is_empty() {
        return Html::default();
    }
    let caption = match frame.routine {
        Routine::GoodWindow => TABLE_C.into(),
        Routine::Values => format!("x: {}’s chances, round by round", player_label(trace.hero)),
        Routine::Gains => "g: the gains, round by round".into(),
        _ => "The peaks, round by round".into(),
    };

    let vertices = view.subgame.iter().take(columns.count());
    let names = vertices.map(|&vertex| game.name(vertex)).collect();
    let first_row = view.rows.len().saturating_sub(MOST_ROWS);
    let mut rows = Vec::new();
    for row in &view.rows[first_row..] {
        let entries = row.cells.iter().take(columns.count()).cloned().collect();
        rows.push((row_heading(row, frame.routine), entries));
    }
    html! {
        <>
            <h2>{&caption}</h2>
            {numbers_table(&caption, names, rows)}
            if first_row > 0 {
                <p class="quiet">
                    {format!("These are the last {MOST_ROWS} rows. Step back for earlier ones.")}
                </p>
            }
            {columns.offer_more(view.subgame.len(), "more vertex", "more vertices")}
        </>
    }
}

fn row_heading(row: &Row, routine: Routine) -> Html {
    html! {
        if routine == Routine::GoodWindow {
            {"C"}<sub>{row.number}</sub>
        } else {
            {row.number}
        }
    }
}

/// A table with a column for each vertex name. A row is its heading and its entries, of which
/// `None` stands for infinity.
pub fn numbers_table(
    label: &str,
    columns: Vec<&str>,
    rows: Vec<(Html, Vec<Option<Number>>)>,
) -> Html {
    let column_heading = |vertex: &str| html! { <th scope="col">{name(vertex)}</th> };
    let row = |(heading, entries): (Html, Vec<_>)| {
        html! {
            <tr>
                <th scope="row">{heading}</th>
                {for entries.iter().map(entry_cell)}
            </tr>
        }
    };
    html! {
        <div class="trace-table" role="region" aria-label={label.to_owned()} tabindex="0">
            <table>
                <thead>
                    <tr>
                        <td />
                        {for columns.into_iter().map(column_heading)}
                    </tr>
                </thead>
                <tbody>{for rows.into_iter().map(row)}</tbody>
            </table>
        </div>
    }
}

/// The cell may show a rounded number, so its tooltip has the exact one.
fn entry_cell(entry: &Option<Number>) -> Html {
    let title = entry.as_ref().map(Number::to_string);
    html! { <td {title}>{entry_text(entry)}</td> }
}
