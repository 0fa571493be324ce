//! Every vertex's answer. A long table can be searched.

use casement::internal::game::number;
use casement::internal::game::{Owner, VertexId};
use casement::internal::solve::VertexAnswer;
use casement::internal::verify::region_words;
use yew::prelude::*;

use crate::model::answer::{self};
use crate::model::command::Command;
use crate::model::view::Selection;
use crate::views::dom::value_of;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{name, owner_icon, region_icon, use_shown_items};

const SEARCHABLE_FROM: usize = 25;
const ROWS_AT_ONCE: usize = 40;
/// Longer tables keep the order declared, which needs no sorting.
const MOST_SORTED: usize = 2_000;

#[component]
pub fn VertexTable() -> Html {
    let slice = use_slice(|model| {
        let context = &model.context();

        (
            context.game.document().clone(),
            model.analysis.shown(),
            context.focus(),
            context.view.hidden,
        )
    });
    let &(ref document, ref solution, focus, hidden) = &*slice;
    let search = use_state(String::new);
    let rows = use_shown_items(ROWS_AT_ONCE);
    let sketch = &document.parsed().sketch;
    let is_searchable = sketch.vertices.len() >= SEARCHABLE_FROM;
    let mut found = answer::search(sketch, if is_searchable { &search } else { "" });
    if found.len() <= MOST_SORTED {
        found.sort_by_key(|&vertex| natural_order(sketch.name(vertex)));
    }
    let row = |&vertex: &VertexId| {
        let answer =
            solution.as_ref().and_then(|solution| solution.vertices().get(vertex.index())).cloned();
        let (label, owner, words) =
            (sketch.name(vertex).to_owned(), sketch.owner(vertex), sketch.describe(vertex));
        html! { <Row {label} {owner} {words} {answer} is_current={focus == Some(vertex)} {hidden} /> }
    };
    let oninput = {
        let search = search.clone();
        move |event: InputEvent| search.set(value_of(&event))
    };
    let placeholder = if sketch.words.has_states() {
        "Find a vertex, an action, or x=1, y>2"
    } else {
        "Find a vertex"
    };
    let heads = if sketch.question.is_expected() {
        ["Worst case", "Expected"]
    } else {
        ["Player 1 wins", "Value"]
    };
    let has_words = !sketch.words.is_empty();
    html! { <>
        <h2>{"All vertices"}</h2>
        if is_searchable {
            <input class="search" type="search" aria-label="Find a vertex" {placeholder} value={(*search).clone()} {oninput} />
        }
        <div class={classes!("table-of-vertices", has_words.then_some("of-model"))}><table class="vertices">
            <thead><tr><th>{"Vertex"}</th><th>{heads[0]}</th><th colspan="2">{heads[1]}</th></tr></thead>
            <tbody>{for found.iter().take(rows.count()).map(row)}</tbody>
        </table></div>
        if found.is_empty() {
            <p class="quiet">
                {"No vertex matches that."}
                if sketch.words.has_states() { {" The search reads variables compared with values, and no labels or formulas."} }
            </p>
        }
        {rows.offer_more(found.len(), "more vertex", "more vertices")}
    </> }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    label: String,
    owner: Owner,
    words: Option<String>,
    answer: Option<VertexAnswer>,
    is_current: bool,
    hidden: bool,
}

#[component]
fn Row(RowProps { label, owner, words, answer, is_current, hidden }: &RowProps) -> Html {
    let store = use_store();
    html! {
        <tr class={classes!(is_current.then_some("current"))} onclick={store.on(Command::Select(Selection::vertex(label)))}>
            <th scope="row"><button class="plain" aria-label={label.clone()}>{owner_icon(*owner)}{name(label)}</button>
                if let Some(words) = words { <span class="model-words">{words}</span> }
            </th>
            {answer.as_ref().map_or_else(|| html! { <td colspan="3" class="quiet">{if *hidden { "?" } else { "" }}</td> }, cells)}
        </tr>
    }
}

fn cells(answer: &VertexAnswer) -> Html {
    let region = answer.region();
    let (brief, decimal) = match &answer.value {
        Some(value) if answer.is_expected() => (
            number::brief_payoff(value),
            number::is_brief_payoff(value).then(|| number::approximate_payoff(value)),
        ),
        Some(value) => {
            (number::brief(value), number::is_brief(value).then(|| number::approximate(value)))
        }
        None => ("?".into(), None),
    };
    html! { <>
        if let Some(worst) = &answer.worst_case {
            <td>{number::brief_payoff(worst)}</td>
        } else {
            <td>{region_icon(region)}{region_words(region).trim_start_matches("with ")}</td>
        }
        <td><strong>{brief}</strong></td>
        <td class="quiet">{decimal.map(|decimal| decimal.replace('-', "−"))}</td>
    </> }
}

/// Puts v2 before v10.
fn natural_order(name: &str) -> (&str, usize, &str) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    (stem, name.len(), name)
}
