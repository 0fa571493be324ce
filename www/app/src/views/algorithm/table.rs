//! The table that the innermost call fills in: C, the peaks, the gains or the values.

use casement::internal::format::panel::{Table, TableRow, entry_text};
use casement::internal::game::{Game, Number};
use casement::internal::solve::trace::View;
use yew::prelude::*;

use crate::views::widgets::{ShownItems, name, sentence};

/// Of a longer table, only the last rows are shown.
const MOST_ROWS: usize = 20;
pub const COLUMNS_AT_FIRST: usize = 100;

pub fn table(view: &View<'_>, game: &Game, columns: &ShownItems) -> Html {
    let Some(table) = Table::of_step(view, game, columns.count(), MOST_ROWS) else {
        return Html::default();
    };
    html! {
        <>
            <h2>{&table.caption}</h2>
            {numbers_table(&table)}
            if view.rows.len() > MOST_ROWS {
                <p class="quiet">
                    {format!("These are the last {MOST_ROWS} rows. Step back for earlier ones.")}
                </p>
            }
            {columns.offer_more(view.subgame.len(), "more vertex", "more vertices")}
        </>
    }
}

pub fn numbers_table(table: &Table) -> Html {
    let column_heading = |vertex: &String| html! { <th scope="col">{name(vertex)}</th> };
    let row = |row: &TableRow| {
        html! {
            <tr>
                <th scope="row">{sentence(&row.heading)}</th>
                {for row.entries.iter().map(entry_cell)}
            </tr>
        }
    };
    html! {
        <div class="trace-table" role="region" aria-label={table.caption.clone()} tabindex="0">
            <table>
                <thead>
                    <tr>
                        <td />
                        {for table.columns.iter().map(column_heading)}
                    </tr>
                </thead>
                <tbody>{for table.rows.iter().map(row)}</tbody>
            </table>
        </div>
    }
}

/// The cell may show a rounded number, so its tooltip has the exact one.
fn entry_cell(entry: &Option<Number>) -> Html {
    let title = entry.as_ref().map(Number::to_string);
    html! { <td {title}>{entry_text(entry)}</td> }
}
