//! The table that the innermost call fills in: C, the peaks, the gains or the values.

use casement::internal::game::{Game, Number, player_label};
use casement::internal::solve::trace::{Routine, Row, Trace, View};
use yew::prelude::*;

use crate::model::algorithm::cell;
use crate::views::widgets::{ShownItems, name};

pub const TABLE_C: &str = "Table C: the best sum within i steps";
const MOST_ROWS: usize = 20;
pub const COLUMNS_AT_FIRST: usize = 100;

pub fn table(trace: &Trace, view: &View<'_>, game: &Game, shown: &ShownItems) -> Html {
    let Some(frame) = view.stack.last().filter(|_| !view.rows.is_empty()) else {
        return Html::default();
    };
    let caption = match frame.routine {
        Routine::GoodWindow => TABLE_C.into(),
        Routine::Values => format!("x: {}’s chances, round by round", player_label(trace.hero)),
        Routine::Gains => "g: the gains, round by round".into(),
        _ => "The peaks, round by round".into(),
    };
    let row = |row: &Row| {
        let head = html! { if frame.routine == Routine::GoodWindow { {"C"}<sub>{row.number}</sub> } else { {row.number} } };
        (head, row.cells.iter().take(shown.count()).cloned().collect())
    };
    let rows = &view.rows[view.rows.len().saturating_sub(MOST_ROWS)..];
    let columns = view.subgame.iter().take(shown.count()).map(|&vertex| game.name(vertex));
    html! { <>
        <h2>{&caption}</h2>
        {numbers_table(&caption, columns.collect(), rows.iter().map(row).collect())}
        if rows.len() < view.rows.len() { <p class="quiet">{format!("These are the last {MOST_ROWS} rows. Step back for earlier ones.")}</p> }
        {shown.offer_more(view.subgame.len(), "more vertex", "more vertices")}
    </> }
}

/// A column for each vertex. Each row comes with its heading.
pub fn numbers_table(
    label: &str,
    columns: Vec<&str>,
    rows: Vec<(Html, Vec<Option<Number>>)>,
) -> Html {
    let entry = |entry: &Option<Number>| {
        let is_negative = entry.as_ref().is_some_and(|entry| *entry < Number::ZERO);
        html! { <td class={classes!(is_negative.then_some("negative"))} title={entry.as_ref().map(Number::to_string)}>{cell(entry)}</td> }
    };
    let row = |(head, cells): (Html, Vec<_>)| html! { <tr><th scope="row">{head}</th>{for cells.iter().map(entry)}</tr> };
    html! {
        <div class="trace-table" role="region" aria-label={label.to_owned()} tabindex="0">
            <table>
                <thead><tr><td />{for columns.into_iter().map(|vertex| html! { <th scope="col">{name(vertex)}</th> })}</tr></thead>
                <tbody>{for rows.into_iter().map(row)}</tbody>
            </table>
        </div>
    }
}
