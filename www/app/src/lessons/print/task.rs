//! A task in a form for paper: how to answer it without a screen, where, and what the answer is.

use std::rc::Rc;

use casement::internal::game::number::{counted, typeset};
use casement::internal::game::{Game, Phrase, Player, Sentence, VertexId, player_label, sentence};
use casement::internal::play::{Cast, Play};
use casement::internal::strategy::Machine;

use super::board::Board;
use super::handout::{AnswerColumn, AnswerSpace, AnswerTable};
use super::notes::Notes;
use super::text::{Block, Role, Run, sentence_runs};
use crate::lessons::evaluate::{Cause, Exhibit, path_sentence};
use crate::lessons::judge::{Duel, REGION_CHOICES, WinningPlay, region_label};
use crate::lessons::place::LessonPlace;
use crate::lessons::step::{Exercise, LessonStep};
use crate::lessons::syntax::{Fact, PayoffGoal, PlayGoal, Task, VertexName};
use crate::lessons::task_check::{GoalSearch, search_goals};

/// With more vertices, a table with a column for each would fill the page.
const MOST_COLUMNS: usize = 30;
/// The lines on which to write a play or a long set.
const LINES: AnswerSpace = AnswerSpace::Lines(3);

#[derive(Default)]
pub(super) struct PaperTask {
    /// What follows the question wherever that is shown.
    pub rules: Option<Block>,
    /// What a reader who has only paper must know beyond the question.
    pub instructions: Vec<Block>,
    pub space: AnswerSpace,
    /// The step's closing words, and the solver's answer where those need not give it.
    pub answer: Vec<Block>,
    /// What shows the solver's answer.
    pub exhibits: Vec<Exhibit>,
}

/// The solver's answer to a task whose answer is no fact.
#[derive(Default)]
struct Solution {
    words: Option<Sentence>,
    exhibits: Vec<Exhibit>,
    /// What fills in the table of a `build` task.
    machine: Option<Machine>,
}

impl PaperTask {
    /// `board` has the window or the payoff that answers the task.
    pub fn new(place: &LessonPlace, exercise: &Exercise, board: &Board, notes: &mut Notes) -> Self {
        let Exercise { task, moral, .. } = exercise;
        // The closing words of a generated exercise give its whole answer.
        let is_generated = place.lesson.drill().is_some();
        let found = if is_generated { Ok(Solution::default()) } else { solution(task, board) };
        let solution = found.unwrap_or_else(|cause| {
            notes.add(format!("The solver gives no answer to the task, since {cause}."));
            Solution::default()
        });

        let mut answer = Vec::new();
        answer.extend(solution.words.map(|words| Block::of_sentence(Role::Answer, &words)));
        // For these tasks, the words that stand in for the author's only point to the screen.
        let is_done_on_screen =
            matches!(task, Task::Beat | Task::Play(_) | Task::Regions | Task::Build { .. });
        if !is_done_on_screen || *moral != task.default_moral() {
            answer.push(Block::of(Role::Answer, moral, &mut |fact| board.fact_runs(fact, notes)));
        }

        let instructions = instructions(place, task, board);
        let rules = if place.needs_task_rules() { rules(task, board) } else { None };
        Self {
            rules: rules.map(|rules| Block::of_sentence(Role::Task, &rules)),
            instructions: instructions
                .iter()
                .map(|it| Block::of_sentence(Role::Task, it))
                .collect(),
            space: space(task, board, solution.machine.as_ref()),
            answer,
            exhibits: solution.exhibits,
        }
    }
}

/// The task's goal or limit, which its question may leave out because the page shows it.
fn rules(task: &Task, board: &Board) -> Option<Sentence> {
    match task {
        Task::Beat => {
            let start = board.sketch.start_vertex()?;
            let machine = board.machine.as_ref()?;
            let duel = Duel::new(board.game(), &board.scenario.question, machine, start, &[]);
            Some(duel.ok()?.rules().into())
        }
        Task::Play(goals) => Some(sentence!["The goal is a play that ", all_goals(goals), "."]),
        &Task::Build { states, .. } => {
            Some(format!("The machine may have {}.", counted(states, "state", "states")).into())
        }
        _ => None,
    }
}

fn instructions(place: &LessonPlace, task: &Task, board: &Board) -> Vec<Sentence> {
    let start = board.sketch.start_vertex().map(|vertex| board.sketch.name(vertex));
    let from_start = sentence!["from ", Phrase::name(start.unwrap_or_default())];
    match task {
        Task::Regions => {
            vec!["Write S for sure, A for almost sure, P for positive, or L for lost.".into()]
        }
        Task::Beat => vec![sentence![
            "Write down such a play ",
            from_start,
            ". If it goes on for ever, mark the part that repeats."
        ]],
        Task::Play(goals) => {
            let play = if place.needs_task_rules() {
                sentence!["such a play ", from_start]
            } else {
                sentence!["a play ", from_start, " that ", all_goals(goals)]
            };
            let mut all = vec![sentence!["Write down ", play, ". Choose every move yourself."]];
            all.extend(named_moves(place.step()));
            all
        }
        Task::Build { states: 1, .. } => vec!["Give the move at each vertex.".into()],
        Task::Build { .. } => vec![
            "The machine starts in state 1. For each state and each vertex that it reads, give the \
             next state, and the move where there is a choice."
                .into(),
        ],
        Task::Mark(_) | Task::Values(_) | Task::LeastWindow(_) | Task::Payoff { .. } => Vec::new(),
    }
}

/// Completes "a play that …".
fn all_goals(goals: &[PlayGoal]) -> Sentence {
    Sentence::list(goals.iter().map(goal_words), goals.len(), " and ")
}

fn goal_words(goal: &PlayGoal) -> Sentence {
    match goal {
        PlayGoal::Visit(name) => sentence!["moves to ", Phrase::name(name)],
        PlayGoal::Close(1) => "makes up a shortfall in time".into(),
        PlayGoal::Close(count) => format!("makes up {count} shortfalls in a row in time").into(),
    }
}

/// What the step calls its moves, if it names any.
fn named_moves(step: &LessonStep) -> Option<Sentence> {
    let mut words = Sentence::default();
    for named in &step.named_moves {
        let edge = sentence![Phrase::name(&named.from), " → ", Phrase::name(&named.to)];
        words.push(sentence![edge, format!(": {}. ", named.words)]);
    }
    (!step.named_moves.is_empty()).then_some(words)
}

/// `machine` is the answer to a `build` task.
fn space(task: &Task, board: &Board, machine: Option<&Machine>) -> AnswerSpace {
    let game = board.game();
    let found = |fact: Option<Fact>| board.find(&fact?).ok();
    let found_cells = |fact| Vec::from_iter(found(fact).map(|found| sentence_runs(&found.words)));
    let table = |rows: &[&str], columns| {
        AnswerSpace::Table(AnswerTable {
            rows: rows.iter().map(|&row| row.into()).collect(),
            columns,
        })
    };
    let per_vertex = |cell: &dyn Fn(VertexId) -> Option<&'static str>| {
        let column = |vertex| AnswerColumn {
            head: vec![Run::vertex(game.name(vertex))],
            cells: Vec::from_iter(cell(vertex).map(|text| vec![Run::plain(text)])),
        };
        in_order(board).into_iter().map(column).collect()
    };

    match task {
        Task::Beat | Task::Play(_) => LINES,
        Task::Mark(_) if game.vertex_count() > MOST_COLUMNS => LINES,
        Task::Mark(set) => {
            let members = found(Some(set.to_fact())).unwrap_or_default().vertices;
            let is_member = |vertex| members.iter().any(|member| member.name == game.name(vertex));
            table(&["mark"], per_vertex(&|vertex| is_member(vertex).then_some("×")))
        }
        Task::Regions => {
            let solution = board.scenario.solve().ok();
            let region =
                |vertex: VertexId| Some(solution.as_ref()?.vertices()[vertex.index()].region());
            table(&["region"], per_vertex(&|vertex| Some(&region_label(region(vertex)?)[..1])))
        }
        Task::Values(names) => {
            let column = |name: &String| AnswerColumn {
                head: vec![Run::vertex(name)],
                cells: found_cells(Some(Fact::value(name))),
            };
            table(&["value"], names.iter().map(column).collect())
        }
        Task::LeastWindow(_) => {
            let cells = found_cells(task.solution_query());
            table(&["window"], vec![AnswerColumn { head: vec![Run::plain("ℓ")], cells }])
        }
        Task::Payoff { from, to, .. } => {
            let head = vec![Run::vertex(from), Run::plain(" → "), Run::vertex(to)];
            table(
                &["payoff"],
                vec![AnswerColumn { head, cells: found_cells(task.solution_query()) }],
            )
        }
        &Task::Build { player, states, .. } => machine_table(board, player, states, machine),
    }
}

/// The vertices in the order of their names.
fn in_order(board: &Board) -> Vec<VertexId> {
    let mut vertices: Vec<_> = board.game().vertices().collect();
    vertices.sort_by_key(|&vertex| board.game().name(vertex));
    vertices
}

/// A machine with one state needs only its moves.
fn machine_table(
    board: &Board,
    player: Player,
    states: usize,
    answer: Option<&Machine>,
) -> AnswerSpace {
    let game = board.game();
    let mut vertices = in_order(board);
    let mut rows = Vec::new();
    if states == 1 {
        vertices.retain(|&vertex| game.has_choice_at(player.into(), vertex));
        rows.push("move".into());
    } else {
        for state in 1..=states {
            rows.extend([format!("in {state}: move"), "next state".into()]);
        }
    }
    let column = |vertex| AnswerColumn {
        head: vec![Run::vertex(game.name(vertex))],
        cells: answer.map(|machine| machine_cells(game, machine, vertex)).unwrap_or_default(),
    };
    AnswerSpace::Table(AnswerTable { rows, columns: vertices.into_iter().map(column).collect() })
}

/// The move and the next state at `vertex`, for each state in the order of their numbers.
fn machine_cells(game: &Game, machine: &Machine, vertex: VertexId) -> Vec<Vec<Run>> {
    let has_choice = game.has_choice_at(machine.player.into(), vertex);
    let mut states: Vec<_> = machine.state_ids().collect();
    states.rotate_left(machine.initial.index());

    let mut cells = Vec::new();
    for state in states {
        // As in the diagram, the state stays as it is at a pair that no play reaches.
        let transition = machine.transition(state, vertex);
        let next = transition.map_or(state, |transition| transition.next);
        let output = transition.and_then(|transition| transition.output);
        let choice = if has_choice { output } else { None };
        cells.push(Vec::from_iter(choice.map(|to| Run::vertex(game.name(to)))));
        cells.push(vec![Run::plain(&machine.state(next).name)]);
    }
    cells
}

fn solution(task: &Task, board: &Board) -> Result<Solution, Cause> {
    let in_words = |words| Solution { words: Some(words), ..Solution::default() };
    Ok(match task {
        Task::Mark(_) | Task::Values(_) | Task::LeastWindow(_) => Solution::default(),
        Task::Payoff { goal: PayoffGoal::Least, .. } => Solution::default(),
        Task::Payoff { goal: PayoffGoal::Any(payoff), .. } => {
            in_words(format!("One answer is {}.", typeset(payoff)).into())
        }
        Task::Regions => in_words(regions(board)?),
        Task::Beat => winning_play(board)?,
        Task::Play(goals) => in_words(play_that_meets(goals, board)?),
        Task::Build { player, states, start } => {
            let start = board.scenario.vertex(&VertexName::plain(start))?;
            drawn_machine(board, board.scenario.machine_that_answers(*player, *states, start)?)
        }
    })
}

fn winning_play(board: &Board) -> Result<Solution, Cause> {
    let machine = board.machine.as_ref().ok_or("the step has no machine")?;
    let start = board.sketch.start_vertex().ok_or("the game has no start")?;
    let play = WinningPlay::find(board.game(), &board.scenario.question, machine, start)
        .map_err(|failure| failure.cause().to_owned())?;
    let words = sentence!["A winning play is ", play.in_words(board.game()), "."];
    Ok(Solution { words: Some(words), exhibits: play.verdict.exhibits, machine: None })
}

/// On paper the student chooses every move, so this play obeys no strategy either.
fn play_that_meets(goals: &[PlayGoal], board: &Board) -> Result<Sentence, Cause> {
    let start = board.sketch.start_vertex().ok_or("the game has no start")?;
    let game = Rc::new(board.game().clone());
    let play = Play::new(game, board.scenario.question.clone(), Cast::default(), start);
    match search_goals(&play, goals) {
        GoalSearch::CanBeMet(path) => {
            Ok(sentence!["One such play is ", path_sentence(board.game(), &path), "."])
        }
        GoalSearch::CannotBeMet => Err("no play meets its goals".into()),
        GoalSearch::GaveUp => Err("it has too many plays to try".into()),
    }
}

fn drawn_machine(board: &Board, machine: Machine) -> Solution {
    let player = player_label(machine.player);
    let mut words = match machine.states.len() {
        1 => format!("The moves that are marked on the game do it for {player}."),
        count => format!("The machine that is drawn does it with {count} states."),
    };
    words += " Other answers may be right too.";
    let exhibit = Exhibit::own_machine(board.game(), machine.clone());
    Solution { words: Some(words.into()), exhibits: vec![exhibit], machine: Some(machine) }
}

/// `Sure: a and b. Lost: c.`
fn regions(board: &Board) -> Result<Sentence, Cause> {
    board.scenario.require_winning_question()?;
    let solution = board.scenario.solve()?;

    let mut words = Sentence::default();
    for region in REGION_CHOICES {
        let mut members = in_order(board);
        members.retain(|vertex| solution.vertices()[vertex.index()].region() == region);
        if !members.is_empty() {
            let names = Sentence::names(members.iter().map(|&vertex| board.game().name(vertex)));
            words.push(sentence![region_label(region), ": ", names, ". "]);
        }
    }
    Ok(words)
}
