//! A step's task: its question, the form that takes the reader's answer, and the feedback.

use casement::internal::game::Sentence;
use yew::prelude::*;

use super::departure::departure_notice;
use super::duel::duel;
use super::inputs::{number_field, payoff_field, vertex_buttons};
use super::pictures::picture;
use super::playing::PlayControls;
use super::prose::paragraph;
use super::tables::{machine_table, region_table};
use crate::lessons::{Exercise, LessonPlace, LessonSource, MachineTable, Task};
use crate::model::command::Command;
use crate::model::documents::Content;
use crate::model::jobs::{JobPhase, JobStatus};
use crate::model::lesson::{Facts, LessonMsg, TaskWork};
use crate::model::shown::SolverInput;
use crate::model::view::Tab;
use crate::views::dom::{focus, has_focus, scroll_to_node};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{job_status, name, sentence};

/// The pixels kept clear above and below feedback that is scrolled into view.
const FEEDBACK_MARGIN: f64 = 8.0;
/// Selects a field whose text is not a valid number.
const REFUSED_FIELD: &str = "[aria-invalid=true]";

#[component]
pub fn ExerciseView() -> Html {
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        Some(ExercisePanelProps {
            place: study.place.clone(),
            facts: study.task_facts(),
            work: study.work.clone(),
            jobs: [study.judging.status(), study.demonstration.finding.status()],
            no_winning_play: study.demonstration.obstacle().cloned(),
            change: study.set_question.change.filter(|_| model.game.input.is_some()),
            keeps_answers_hidden: study.keeps_answers_hidden && model.view.hidden,
            is_revealed: study.is_revealed,
            shows_moral: study.shows_moral(),
            is_recalled: study.is_recalled,
            is_presenting: model.view.presenting,
            input: study.set_question.input.clone(),
            content: model.documents.content().clone(),
        })
    });
    match (*slice).clone() {
        Some(props) => html! { <ExercisePanel ..props /> },
        None => Html::default(),
    }
}

#[derive(Clone, PartialEq, Properties)]
struct ExercisePanelProps {
    place: LessonPlace,
    facts: Facts,
    work: TaskWork,
    /// The jobs that judge an answer, and that find a winning play.
    jobs: [JobStatus; 2],
    /// Why "Show the answer" has no play to show.
    no_winning_play: Option<String>,
    /// What the reader has changed of the question that the task set. A game that is not whole has
    /// a notice of its own.
    change: Option<&'static str>,
    keeps_answers_hidden: bool,
    is_revealed: bool,
    shows_moral: bool,
    /// Whether the task was solved on an earlier visit.
    is_recalled: bool,
    is_presenting: bool,
    /// The game that the task is about.
    input: Option<SolverInput>,
    content: Content,
}

#[component]
fn ExercisePanel(props: &ExercisePanelProps) -> Html {
    let store = use_store();
    let feedback_ref = use_feedback_in_view(props);
    let Some(exercise) = &props.place.step().exercise else { return Html::default() };

    // A play has its own way to start again, and a presenter has Back.
    let is_replayed = !exercise.task.has_answer() || has_winning_play(&exercise.task, props);
    let can_reset = props.is_revealed && !is_replayed && !props.is_presenting;
    // The button goes away, so it passes the keyboard's focus on.
    let reset = store.on(Command::TryAgain).reform(|_| focus(".lesson-body"));

    html! {
        <div class="exercise" role="group" aria-label="Task">
            <div class="exercise-question">{paragraph(&exercise.question, &props.facts)}</div>
            if let Some(change) = props.change {
                {change_notice(&store, &exercise.task, change)}
            }
            {answer_form(&store, exercise, props)}
            {feedback(&store, exercise, props, feedback_ref)}
            if can_reset {
                <p class="exercise-reset">{link_button("Reset the task", reset)}</p>
            }
        </div>
    }
}

fn has_winning_play(task: &Task, props: &ExercisePanelProps) -> bool {
    *task == Task::Beat && props.no_winning_play.is_none()
}

/// Says that the task is not about what the reader has changed, and offers the way back.
fn change_notice(store: &Store, task: &Task, change: &str) -> Html {
    let consequence = match task {
        Task::Beat | Task::Play(_) => "so the play waits until that is back",
        _ => "and your answer is judged on that",
    };
    let text = format!("You have changed {change}. The task is about the original, {consequence}.");
    departure_notice(store, &text)
}

/// A reference for the feedback's element, which is scrolled into view when it has news.
#[hook]
fn use_feedback_in_view(props: &ExercisePanelProps) -> NodeRef {
    let feedback_ref = use_node_ref();
    let ExercisePanelProps { work, facts, is_revealed, .. } = props;

    let has_failed = props.jobs.iter().any(|job| matches!(job.phase, JobPhase::Failed(_)));
    let has_reply = work.verdict.is_some() || has_failed;
    // A step that opens solved is read from its top.
    let has_feedback = has_reply || work.is_hinted || (*is_revealed && !props.is_recalled);
    // The closing words grow when the solver has filled in their facts.
    let has_filled_moral = *is_revealed && facts.findings.is_some();
    let triggers =
        (work.verdict.clone(), [has_failed, *is_revealed, work.is_hinted, has_filled_moral]);

    let target = feedback_ref.clone();
    use_effect_with(triggers, move |_| {
        if has_feedback {
            scroll_to_node(".lesson-body", &target, FEEDBACK_MARGIN);
        }
    });
    feedback_ref
}

fn answer_form(store: &Store, exercise: &Exercise, props: &ExercisePanelProps) -> Html {
    let can_check = match exercise.task {
        Task::Beat | Task::Play(_) => false,
        Task::Payoff { .. } => true,
        _ => !props.is_revealed,
    };

    let is_played = !exercise.task.has_answer();
    let show_play = if props.work.is_demonstrating { "Show it again" } else { "Show the answer" };

    let check = store.on(LessonMsg::Check);
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        if !has_focus(REFUSED_FIELD) {
            check.emit(());
        }
    };
    // A field that loses the keyboard drops its refused text, and the old number would be judged.
    let onmousedown = |event: MouseEvent| {
        if has_focus(REFUSED_FIELD) {
            event.prevent_default();
        }
    };

    html! {
        <form {onsubmit}>
            {answer_inputs(store, &exercise.task, props).unwrap_or_default()}
            <div class="row">
                if can_check {
                    <button class="primary" disabled={props.input.is_none()} {onmousedown}>
                        {"Check"}
                    </button>
                }
                if !props.is_revealed {
                    if exercise.hint.is_some() {
                        <button type="button" class="plain" onclick={store.on(LessonMsg::Hint)}>
                            {"Hint"}
                        </button>
                    }
                    <button type="button" class="plain" onclick={store.on(LessonMsg::Reveal)}>
                        {if is_played { "Skip the play" } else { "Show the answer" }}
                    </button>
                } else if is_played {
                    <button type="button" class="plain" onclick={store.on(LessonMsg::StartAgain)}>
                        {"Play again"}
                    </button>
                } else if has_winning_play(&exercise.task, props) {
                    <button type="button" class="plain" onclick={store.on(LessonMsg::Reveal)}>
                        {show_play}
                    </button>
                }
            </div>
        </form>
    }
}

/// The controls for the task. `None` once they are of no more use.
fn answer_inputs(store: &Store, task: &Task, props: &ExercisePanelProps) -> Option<Html> {
    let answer = &props.work.answer;
    let game = props.input.as_ref().map(SolverInput::game);
    let is_right = props.work.verdict.as_ref().is_some_and(|verdict| verdict.right);
    // A machine that the reader got right stays in view.
    let is_right_machine = is_right && matches!(task, Task::Build { .. });

    Some(match task {
        // These can be tried again after the answer is revealed.
        Task::Play(_) => html! { <PlayControls /> },
        Task::Beat => duel(store, &props.work, game?),
        Task::Payoff { from, to, .. } => payoff_field(store, props.content.sketch(), from, to),
        _ if props.is_revealed && !is_right_machine => return None,

        Task::Mark(_) => vertex_buttons(game?, answer.marked(), store.with(LessonMsg::Toggle)),
        Task::Regions => region_table(store, game?, answer),
        &Task::Build { player, states, .. } => {
            let entries = answer.machine_entries();
            let table = machine_table(store, MachineTable { game: game?, player, states, entries });
            let disabled = props.is_revealed;
            html! { <fieldset class="machine-answer" {disabled}>{table}</fieldset> }
        }
        Task::LeastWindow(_) => {
            html! { <div class="row">{number_field(store, answer, 0, "ℓ".into())}</div> }
        }
        Task::Values(names) => {
            let field = |index: usize| number_field(store, answer, index, name(&names[index]));
            html! { <div class="row">{for (0..names.len()).map(field)}</div> }
        }
    })
}

/// The hint, the verdict and the closing words, as far as each is due.
fn feedback(
    store: &Store,
    exercise: &Exercise,
    props: &ExercisePanelProps,
    feedback_ref: NodeRef,
) -> Html {
    let ExercisePanelProps { place, facts, work, jobs, is_revealed, input, .. } = props;
    let hint = if work.is_hinted && !is_revealed { exercise.hint.as_ref() } else { None };
    let is_about_machines = matches!(exercise.task, Task::Beat | Task::Build { .. });
    let offers_reasons = *is_revealed && !is_about_machines && place.lesson.drill().is_some();
    let is_presented_deck = props.is_presenting && place.lesson.source == LessonSource::Deck;
    let mentions_hidden_answers =
        props.keeps_answers_hidden && (exercise.task.has_answer() || is_presented_deck);

    html! {
        <div class="feedback" ref={feedback_ref} aria-live="polite">
            if let Some(hint) = hint {
                <div class="quiet">{paragraph(hint, facts)}</div>
            }
            {for jobs.iter().map(job_status)}
            if let Some(cause) = &props.no_winning_play {
                <p>{format!("There is no play to show, since {cause}.")}</p>
            }
            if let Some(verdict) = &work.verdict {
                if work.is_demonstrating {
                    {judgement("right", "This play wins. ", &verdict.why)}
                } else {
                    {verdict_view(verdict.right, &verdict.why)}
                }
                if !verdict.right && let Some(input) = input {
                    <div class="pictures">
                        {for verdict.exhibits.iter().map(|exhibit| picture(exhibit, input, None))}
                    </div>
                }
            } else if props.is_recalled && !work.is_demonstrating {
                <p class="judgement right">
                    <strong>{"Solved. "}</strong>{"You did this task earlier."}
                </p>
            }
            if props.shows_moral {
                <div class="moral">{paragraph(&exercise.moral, facts)}</div>
            }
            if *is_revealed && mentions_hidden_answers {
                <p class="quiet">
                    {"The other answers stay hidden, for a later task. "}
                    if props.is_presenting {
                        {link_button("Show them", store.on(Command::Hide(false)))}
                    }
                </p>
            }
            if offers_reasons {
                <p>
                    {link_button("See why, at any vertex", store.on(Command::ShowTab(Tab::Answer)))}
                </p>
            }
        </div>
    }
}

fn link_button(label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="link" {onclick}>{label}</button> }
}

/// Says whether an answer or a guess is right, and why.
pub fn verdict_view(is_right: bool, why: &Sentence) -> Html {
    let class = if is_right { "right" } else { "wrong" };
    let opening = if is_right { "Right. " } else { "Not yet. " };
    judgement(class, opening, why)
}

fn judgement(class: &'static str, opening: &'static str, why: &Sentence) -> Html {
    html! {
        <p class={classes!("judgement", class)}>
            <strong>{opening}</strong>
            {sentence(why)}
        </p>
    }
}
