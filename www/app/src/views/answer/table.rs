//! The table of every vertex's answer. A click on a row selects its vertex, and a long table has a
//! search box.

use casement::internal::game::{Number, Owner, PlaceNoun, Sketch, VertexId, number};
use casement::internal::solve::VertexAnswer;
use casement::internal::verify::region_words;
use yew::prelude::*;

use crate::model::answer::search;
use crate::model::command::Command;
use crate::model::view::Selection;
use crate::views::dom::value_of;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{name, natural_order, owner_icon, region_icon, use_shown_items};

/// The number of vertices from which the table has a search box.
const SEARCHABLE_FROM: usize = 25;
const ROWS_AT_FIRST: usize = 40;
/// Longer tables keep the order in which the vertices were declared, which needs no sorting.
const MOST_SORTED: usize = 2_000;

#[component]
pub fn VertexTable() -> Html {
    let document = use_slice(|model| model.game.document().clone());
    let solution = use_slice(|model| model.analysis.shown());
    let focus = *use_slice(|model| model.context().focus());
    let is_hidden = *use_slice(|model| model.view.hidden);
    let query = use_state(String::new);
    let rows = use_shown_items(ROWS_AT_FIRST);

    let sketch = &document.parsed().sketch;
    let is_searchable = sketch.vertices.len() >= SEARCHABLE_FROM;
    let sought = if is_searchable { query.trim() } else { "" };
    let mut found = search(sketch, sought);
    // A model's choices are listed only if no state matches, as when an action is sought.
    if found.iter().any(|&vertex| !sketch.is_choice(vertex)) {
        found.retain(|&vertex| !sketch.is_choice(vertex));
    }
    if found.len() <= MOST_SORTED {
        tiny_sort::stable::sort_by_key(&mut found, |&vertex| natural_order(sketch.name(vertex)));
    }

    let answers = solution.as_deref().map(|solution| solution.vertices()).unwrap_or_default();
    let row = |&vertex: &VertexId| {
        let answer = if sketch.has_own_answer(vertex) { answers.get(vertex.index()) } else { None };
        html! {
            <VertexRow
                label={sketch.name(vertex).to_owned()}
                owner={sketch.owner(vertex)}
                term={sketch.model_label(vertex).filter(|term| !term.is_empty())}
                words={second_line(sketch, vertex)}
                answer={answer.cloned()}
                is_current={focus == Some(vertex)}
                {is_hidden}
            />
        }
    };
    let oninput = {
        let query = query.clone();
        move |event: InputEvent| query.set(value_of(&event))
    };
    let PlaceNoun { one, many } = sketch.place_noun();
    let label = format!("Find a {one}");
    let placeholder = if sketch.words.has_states() {
        format!("{label}, an action, or x=1, y>2")
    } else {
        label.clone()
    };
    let is_expected = sketch.question.is_expected();
    let first_heading = if sketch.model_states.is_some() { "State" } else { "Vertex" };
    let is_of_model = !sketch.words.is_empty();
    html! {
        <>
            if is_searchable {
                <input
                    class="search"
                    type="search"
                    aria-label={label}
                    {placeholder}
                    value={(*query).clone()}
                    {oninput}
                />
            }
            <div class={classes!("table-of-vertices", is_of_model.then_some("of-model"))}>
                <table class="vertices">
                    <thead>
                        <tr>
                            <th>{first_heading}</th>
                            <th>{if is_expected { "Worst case" } else { "Player 1 wins" }}</th>
                            <th colspan="2">{if is_expected { "Expected" } else { "Value" }}</th>
                        </tr>
                    </thead>
                    <tbody>{for found.iter().take(rows.count()).map(row)}</tbody>
                </table>
            </div>
            if found.is_empty() {
                <p class="quiet">
                    {"No "}{one}{" matches that."}
                    if sketch.words.has_states() {
                        {" The search reads variables compared with values, and no labels or \
                          formulas."}
                    }
                </p>
            }
            {rows.offer_more(found.len(), &format!("more {one}"), &format!("more {many}"))}
        </>
    }
}

/// The state of a model's choice, or the words that a copy of a model has kept for a vertex.
fn second_line(sketch: &Sketch, vertex: VertexId) -> Option<String> {
    match sketch.model_states {
        Some(_) if sketch.is_choice(vertex) => Some(format!("at {}", sketch.words.state(vertex)?)),
        Some(_) => None,
        None => sketch.describe(vertex),
    }
}

#[derive(PartialEq, Properties)]
struct VertexRowProps {
    label: String,
    owner: Owner,
    /// What a model calls the vertex, which is shown in place of its name.
    term: Option<String>,
    /// The line under the name.
    words: Option<String>,
    answer: Option<VertexAnswer>,
    is_current: bool,
    is_hidden: bool,
}

#[component]
fn VertexRow(props: &VertexRowProps) -> Html {
    let store = use_store();
    let VertexRowProps { label, owner, term, words, answer, is_current, is_hidden } = props;

    let onclick = store.on(Command::Select(Selection::vertex(label)));
    let cells = match answer {
        Some(answer) => answer_cells(answer),
        None => html! { <td colspan="3" class="quiet">{if *is_hidden { "?" } else { "" }}</td> },
    };
    html! {
        <tr class={classes!(is_current.then_some("current"))} {onclick}>
            <th scope="row">
                <button class="plain" aria-label={term.as_ref().unwrap_or(label).clone()}>
                    {owner_icon(*owner)}
                    if let Some(term) = term {
                        <span class="model-term">{term}</span>
                    } else {
                        {name(label)}
                    }
                </button>
                if let Some(words) = words {
                    <span class="model-words">{words}</span>
                }
            </th>
            {cells}
        </tr>
    }
}

/// The region or the worst case, then the value, and then the value as a decimal.
fn answer_cells(answer: &VertexAnswer) -> Html {
    let region = answer.region();
    let value = answer.brief_value().unwrap_or_else(|| "?".into());
    let decimal = answer.value.as_ref().and_then(|value| decimal(value, answer.is_expected()));
    html! {
        <>
            if let Some(worst_case) = &answer.worst_case {
                <td>{number::brief_payoff(worst_case)}</td>
            } else {
                <td>{region_icon(region)}{region_words(region).trim_start_matches("with ")}</td>
            }
            <td><strong>{value}</strong></td>
            <td class="quiet">{decimal}</td>
        </>
    }
}

/// `None` for a long value, whose brief form is rounded already.
fn decimal(value: &Number, is_payoff: bool) -> Option<String> {
    let decimal = if is_payoff {
        number::is_brief_payoff(value).then(|| number::approximate_payoff(value))
    } else {
        number::is_brief(value).then(|| number::approximate(value))
    };
    Some(decimal?.replace('-', "−"))
}
