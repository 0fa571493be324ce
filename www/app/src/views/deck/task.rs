//! The fields of a step's task: a menu of its kind, and the vertices or the edge that it is about.

use std::cmp::Ordering;

use casement::internal::game::Sketch;
use yew::prelude::*;

use crate::lessons::{MOST_BUILT_STATES, MOST_WINDOWS, StepEdit, TaskChoice, TaskKind};
use crate::model::deck::DeckMsg;
use crate::model::documents::Content;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, name, natural_order};

#[derive(PartialEq, Properties)]
pub struct TaskFieldsProps {
    /// The error is a task that the form has no fields for, as it is written.
    pub task: Option<Result<TaskChoice, String>>,
}

#[component]
pub fn TaskFields(TaskFieldsProps { task }: &TaskFieldsProps) -> Html {
    let store = use_store();
    let content = use_slice(|model| model.documents.content().clone());

    // The menu has "No task", then each kind, and last any task that has no fields.
    let mut options = vec!["No task".to_owned()];
    options.extend(TaskKind::ALL.map(|kind| kind.label().to_owned()));
    let chosen = match task {
        None => 0,
        Some(Ok(task)) => task.kind as usize + 1,
        Some(Err(line)) => {
            options.push(format!("As written: {line}"));
            options.len() - 1
        }
    };
    let onchoose = {
        let store = store.clone();
        let content = content.clone();
        move |index: usize| {
            if index == 0 {
                store.send(DeckMsg::Edit(StepEdit::Task(None)));
            } else if let Some(&kind) = TaskKind::ALL.get(index - 1) {
                store.send(set_task(TaskChoice::first(kind, content.sketch())));
            }
        }
    };

    html! { <>
        <label class="writing">
            <span>{"Task"}</span>
            <Choice label="Task" {options} {chosen} {onchoose} />
        </label>
        if let Some(Ok(task)) = task {
            {argument_fields(&store, task, &content)}
        }
    </> }
}

fn set_task(task: TaskChoice) -> DeckMsg {
    DeckMsg::Edit(StepEdit::Task(Some(task)))
}

/// The fields that this kind of task needs.
fn argument_fields(store: &Store, task: &TaskChoice, content: &Content) -> Html {
    let sketch = content.sketch();
    let start_menu = |position| vertex_menu(store, "From", task, position, vertex_options(sketch));

    match task.kind {
        TaskKind::Sure
        | TaskKind::AlmostSure
        | TaskKind::Positive
        | TaskKind::Lost
        | TaskKind::Regions => Html::default(),
        TaskKind::HerAttractor | TaskKind::HisAttractor => {
            vertex_toggles(store, "Target", task, sketch)
        }
        TaskKind::Values => vertex_toggles(store, "Vertices", task, sketch),
        TaskKind::LeastWindow => html! { <p class="row">{start_menu(0)}</p> },
        TaskKind::LeastPayoff => html! {
            <p class="row">
                {vertex_menu(store, "Edge", task, 0, edge_options(sketch))}
                {start_menu(2)}
            </p>
        },
        TaskKind::HerMachine | TaskKind::HisMachine => html! {
            <p class="row">
                {start_menu(0)}
                {count_menu(store, "States", task, MOST_BUILT_STATES)}
            </p>
        },
        TaskKind::PlayToVertex => html! { <>
            <p class="row">{vertex_menu(store, "To", task, 0, vertex_options(sketch))}</p>
            {played_task_note()}
        </> },
        TaskKind::PlayInTime => html! { <>
            <p class="row">{count_menu(store, "Shortfalls in a row", task, MOST_WINDOWS)}</p>
            {played_task_note()}
        </> },
        TaskKind::Beat if content.machines.is_empty() => html! {
            <p class="quiet deck-note">
                {"The machine that you write in the Play tab is the one to beat. The student is \
                  the other player."}
            </p>
        },
        TaskKind::Beat => Html::default(),
    }
}

fn played_task_note() -> Html {
    html! {
        <p class="quiet deck-note">
            {"Unless the step names other players, the student is Player 1, against the optimal \
              strategy and the dice."}
        </p>
    }
}

/// An option of a menu: the name of one vertex, or those of an edge's two ends.
type VertexOption = Vec<String>;

fn vertex_options(sketch: &Sketch) -> Vec<VertexOption> {
    sorted(sketch.vertices.iter().map(|vertex| vec![vertex.name.clone()]).collect())
}

fn edge_options(sketch: &Sketch) -> Vec<VertexOption> {
    let name = |vertex| sketch.name(vertex).to_owned();
    sorted(sketch.edges.iter().map(|edge| vec![name(edge.from), name(edge.to)]).collect())
}

/// The options in the order that the Answer tab has.
fn sorted(mut options: Vec<VertexOption>) -> Vec<VertexOption> {
    tiny_sort::stable::sort_by(&mut options, |one, other| {
        let first_difference = one.iter().zip(other).find(|(one, other)| one != other);
        first_difference
            .map_or(Ordering::Equal, |(one, other)| natural_order(one).cmp(&natural_order(other)))
    });
    options
}

/// A menu whose options replace the task's vertices from index `position` on.
fn vertex_menu(
    store: &Store,
    label: &'static str,
    task: &TaskChoice,
    position: usize,
    mut options: Vec<VertexOption>,
) -> Html {
    let replaced = position..position + options.first().map_or(1, Vec::len);
    let Some(present) = task.vertices.get(replaced.clone()) else { return Html::default() };

    // A choice that the game has lost is still listed, so that choosing any other is a change.
    let chosen = options.iter().position(|option| option == present).unwrap_or(options.len());
    if chosen == options.len() {
        options.push(present.to_vec());
    }
    let labels: Vec<_> = options.iter().map(|option| option.join(" → ")).collect();

    let task = task.clone();
    let onchoose = store.with(move |index: usize| {
        let mut task = task.clone();
        task.vertices[replaced.clone()].clone_from_slice(&options[index]);
        set_task(task)
    });
    html! {
        <span class="clause">
            {label}
            <Choice {label} options={labels} {chosen} {onchoose} />
        </span>
    }
}

/// A menu of the numbers from 1 to `most`.
fn count_menu(store: &Store, label: &'static str, task: &TaskChoice, most: usize) -> Html {
    let options: Vec<_> = (1..=most).map(|count| count.to_string()).collect();
    let chosen = task.count.saturating_sub(1);
    let task = task.clone();
    let onchoose =
        store.with(move |index: usize| set_task(TaskChoice { count: index + 1, ..task.clone() }));
    html! {
        <span class="clause">
            {label}
            <Choice {label} {options} {chosen} {onchoose} />
        </span>
    }
}

/// A button for each vertex, which adds it to the task's vertices or takes it out.
fn vertex_toggles(store: &Store, label: &'static str, task: &TaskChoice, sketch: &Sketch) -> Html {
    let button = |vertex: &String| {
        let is_chosen = task.vertices.contains(vertex).to_string();
        let onclick = toggled(task, vertex, sketch).map(|task| store.on(set_task(task)));
        html! { <button class="square" aria-pressed={is_chosen} {onclick}>{name(vertex)}</button> }
    };
    html! {
        <div class="row deck-vertices" role="group" aria-label={label}>
            <span>{label}</span>
            {for vertex_options(sketch).iter().map(|option| button(&option[0]))}
        </div>
    }
}

/// The task with `vertex` added or taken out, and without the vertices that the game has lost.
/// `None` if that leaves it none.
fn toggled(task: &TaskChoice, vertex: &String, sketch: &Sketch) -> Option<TaskChoice> {
    let mut vertices = task.vertices.clone();
    vertices.retain(|other| other != vertex && sketch.find(other).is_some());
    if !task.vertices.contains(vertex) {
        vertices.push(vertex.clone());
    }
    if vertices.is_empty() { None } else { Some(TaskChoice { vertices, ..task.clone() }) }
}
