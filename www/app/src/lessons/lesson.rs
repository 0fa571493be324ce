//! What a lesson is made of.

use casement::internal::editor::Document;
use casement::internal::format::game::syntax::{Part, Statement, statements};
use casement::internal::format::game::writer;
use casement::internal::format::machine_lines;
use casement::internal::game::{Player, Sketch};
use casement::internal::play::Setup;
use casement::internal::solve::trace::Routine;
use casement::internal::strategy::MachineFile;
use serde::{Deserialize, Serialize};

use super::cue::{Cue, Moment};
use super::practice::DrillId;
use super::text::{Paragraph, Piece};
use super::{Family, machines, query};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub source: LessonSource,
    /// What it was read from.
    pub text: String,
    pub title: String,
    /// Where the paper treats it.
    pub paper: Option<String>,
    pub steps: Vec<LessonStep>,
}

/// Where a lesson's text comes from, which decides how a link names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonSource {
    /// `number` counts from 1.
    BuiltIn { name: &'static str, number: usize },
    /// Somebody's own. A link holds all of its text.
    Deck,
    /// One generated exercise. A link holds only its name.
    Practice(DrillId),
}

impl Lesson {
    pub const UNTITLED: &str = "Untitled deck";

    /// What links and stored progress call a built-in lesson.
    pub fn name(&self) -> Option<&'static str> {
        if let LessonSource::BuiltIn { name, .. } = self.source { Some(name) } else { None }
    }

    pub fn drill(&self) -> Option<DrillId> {
        if let LessonSource::Practice(id) = self.source { Some(id) } else { None }
    }

    /// Counts from 1, as links do.
    pub fn step(&self, number: usize) -> Option<&LessonStep> {
        self.steps.get(number.checked_sub(1)?)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LessonStep {
    pub title: String,
    pub game: StepGame,
    /// Lines of the .game format that replace the game's own, as keyword and value.
    pub settings: Vec<(String, String)>,
    /// Whether the family's parameters are fixed, because the text depends on them.
    pub without_controls: bool,
    pub hidden: bool,
    pub adversarial: bool,
    pub machine: Option<String>,
    /// The fact whose vertices are lit.
    pub show: Option<String>,
    pub cues: Vec<Cue>,
    pub shows_tools: bool,
    /// Who plays, if the reader is invited to the Play tab.
    pub play: Option<Setup>,
    /// What to trace, if the reader is invited to the Algorithm tab.
    pub algorithm: Option<Routine>,
    pub text: Vec<Paragraph>,
    /// Paragraphs that are folded away, and the words that unfold them.
    pub aside: Vec<Paragraph>,
    pub aside_title: Option<String>,
    /// Facts that the prose relies on without showing them, each with what it should come to.
    pub claims: Vec<(String, String)>,
    pub exercise: Option<Exercise>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StepGame {
    /// As in a .game file, with any machines.
    Text(String),
    Family(Family),
}

impl Default for StepGame {
    fn default() -> Self {
        Self::Text(String::new())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub task: Task,
    pub question: Paragraph,
    pub hint: Option<Paragraph>,
    /// Shown once the task is solved or given up.
    pub moral: Paragraph,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// Mark the vertices of this fact.
    Mark(String),
    /// Find the least window with which Player 1 wins almost surely from this vertex.
    LeastWindow(String),
    /// Change this edge's payoff, and no other, until she wins surely from `start`.
    Payoff { from: String, to: String, start: String, goal: PayoffGoal },
    /// Give the values of these vertices.
    Values(Vec<String>),
    /// Play against the step's machine, and win.
    Beat,
    /// Give the region of every vertex.
    Regions,
    /// Fill in a machine with so many states that does as well from `start` as any strategy can.
    Build { player: Player, states: usize, start: String },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PayoffGoal {
    /// Any payoff that wins will do, such as this one.
    Any(String),
    /// The least whole number that wins.
    Least,
}

impl Task {
    /// The fact that answers the task, where one does.
    pub fn solution_query(&self) -> Option<String> {
        match self {
            Self::Mark(query) => Some(query.clone()),
            Self::LeastWindow(start) => Some(format!("least-window {}", writer::name(start))),
            Self::Payoff { from, to, start, goal: PayoffGoal::Least } => Some(format!(
                "least-payoff {} {} {}",
                writer::name(from),
                writer::name(to),
                writer::name(start)
            )),
            _ => None,
        }
    }

    /// The vertices that it names.
    pub(super) fn vertices(&self) -> Vec<String> {
        match self {
            Self::Mark(set) => query::names_in_set(&query::leading_words(set))
                .iter()
                .map(|word| query::name(word).into())
                .collect(),
            Self::LeastWindow(start) | Self::Build { start, .. } => vec![start.clone()],
            Self::Payoff { from, to, start, .. } => vec![from.clone(), to.clone(), start.clone()],
            Self::Values(names) => names.clone(),
            Self::Beat | Self::Regions => Vec::new(),
        }
    }

    /// What the task's author is told of its answer, where the solver can put that in words.
    pub fn solution(&self) -> Option<Paragraph> {
        match self {
            Self::Beat | Self::Regions | Self::Payoff { goal: PayoffGoal::Any(_), .. } => None,
            &Self::Build { player, .. } => {
                let player = MachineFile::number(player);
                Paragraph::parse(&format!(
                    "States that are known to suffice: {{fewest-states {player}}}."
                ))
                .ok()
            }
            Self::Mark(_) | Self::LeastWindow(_) | Self::Values(_) | Self::Payoff { .. } => {
                Some(self.default_moral())
            }
        }
    }

    /// What is said once the task is answered, where the step has no words of its own for that.
    pub(super) fn default_moral(&self) -> Paragraph {
        let (words, fact) =
            (|text: &str| Piece::Words(text.into()), |query| Piece::Fact { query, claim: None });
        let of_vertex = |kind: &str, name: &str| fact(format!("{kind} {}", writer::name(name)));
        let mut pieces = match self {
            Self::Mark(set) => vec![words("The answer is "), fact(set.clone())],
            Self::LeastWindow(start) => {
                vec![words("The least window is "), of_vertex("least-window", start)]
            }
            Self::Payoff { goal: PayoffGoal::Least, .. } => [words("The least payoff is ")]
                .into_iter()
                .chain(self.solution_query().map(fact))
                .collect(),
            Self::Payoff { start, .. } => {
                vec![
                    words("From "),
                    Piece::Vertex(start.clone()),
                    words(" she now wins "),
                    of_vertex("wins", start),
                ]
            }
            Self::Values(names) => {
                let worth = |name: &String| {
                    [
                        words(", "),
                        Piece::Vertex(name.clone()),
                        words(" is worth "),
                        of_vertex("value", name),
                    ]
                };
                names.iter().flat_map(worth).skip(1).collect()
            }
            Self::Beat => {
                vec![words("The Play tab has this machine, and can check what it guarantees")]
            }
            Self::Regions => vec![words("The canvas now shows each vertex’s region")],
            Self::Build { .. } => {
                vec![words("The Play tab has an optimal machine for each player")]
            }
        };
        pieces.push(words("."));
        Paragraph::of(pieces)
    }
}

impl LessonStep {
    /// The game as the step sets it out.
    pub fn game_text(&self) -> String {
        let text = match &self.game {
            StepGame::Text(text) => text.clone(),
            StepGame::Family(family) => family.text(&family.parameters()),
        };
        let settings = self.settings.iter().map(|(key, value)| format!("{key}: {value}\n"));
        let own = text.lines().map(|line| self.without_replaced(line) + "\n");
        machine_lines::detach(&settings.chain(own).collect::<String>()).text
    }

    /// A line of the game, less what the step's settings replace. It stays a line, so that errors
    /// keep their numbers.
    fn without_replaced(&self, line: &str) -> String {
        let is_replaced = |part: &Part<'_>| {
            let keyword = match &part.statement {
                Statement::Setting(setting, _) => setting.keyword(),
                Statement::List(list, _) => list.keyword(),
                _ => return false,
            };
            self.settings.iter().any(|(key, _)| key == keyword)
        };
        if self.settings.is_empty() || !statements(line).any(|part| is_replaced(&part)) {
            return line.into();
        }
        statements(line)
            .filter(|part| !is_replaced(part))
            .map(|part| &line[part.span])
            .collect::<Vec<_>>()
            .join("; ")
    }

    /// The family whose parameters the reader may change.
    pub fn family(&self) -> Option<Family> {
        match self.game {
            StepGame::Family(family) if !self.without_controls => Some(family),
            _ => None,
        }
    }

    /// The game that the text describes, for a reader who now has `sketch`.
    pub fn described_text(&self, sketch: &Sketch) -> String {
        self.family()
            .map_or_else(|| self.game_text(), |family| family.text(&family.parameters_of(sketch)))
    }

    /// Whether `sketch` is still that game, but for its layout and for the payoff or window that
    /// the task asks for.
    pub fn describes(&self, sketch: &Sketch) -> bool {
        let mut described = Document::new(self.described_text(sketch)).parsed().sketch.clone();
        let free_edge = match self.exercise.as_ref().map(|exercise| &exercise.task) {
            Some(Task::Payoff { from, to, .. }) => Some((from.as_str(), to.as_str())),
            Some(Task::LeastWindow(_)) => {
                described.question.window = sketch.question.window;
                None
            }
            _ => None,
        };
        super::scenario::same_but_for(&described, sketch, free_edge)
    }

    /// The machine that the step sets against the reader.
    pub fn machine_file(&self) -> Option<MachineFile> {
        let recipe = self.machine.as_ref()?;
        machines::build(
            recipe,
            &Document::new(self.game_text()).parsed().sketch.to_game().ok()?,
            self.attached(),
        )
    }

    /// That machine, and those that come with the game.
    pub fn machine_files(&self) -> Vec<MachineFile> {
        let (own, mut attached) = (self.machine_file(), self.attached());
        attached.retain(|file| own.as_ref().is_none_or(|own| own.player != file.player));
        own.into_iter().chain(attached).collect()
    }

    fn attached(&self) -> Vec<MachineFile> {
        match &self.game {
            StepGame::Text(text) => machine_lines::detach(text).machines,
            StepGame::Family(_) => Vec::new(),
        }
    }

    pub fn paragraphs(&self) -> impl Iterator<Item = &Paragraph> {
        let of_task = self
            .exercise
            .iter()
            .flat_map(|task| [Some(&task.question), task.hint.as_ref(), Some(&task.moral)]);
        self.text.iter().chain(&self.aside).chain(of_task.flatten())
    }

    /// Every fact that showing the step takes.
    pub fn facts(&self) -> Vec<String> {
        let in_text = self.paragraphs().flat_map(Paragraph::queries);
        let solution = self.exercise.as_ref().and_then(|exercise| exercise.task.solution_query());
        in_text.chain(&self.show).cloned().chain(solution).collect()
    }

    /// The cues of the first of `moments` that has any.
    pub fn cues_at(&self, moments: &[Moment]) -> impl Iterator<Item = &Cue> {
        let moment = moments
            .iter()
            .copied()
            .find(|&moment| self.cues.iter().any(|cue| cue.moment == moment));
        self.cues.iter().filter(move |cue| Some(cue.moment) == moment)
    }

    /// Whether there is anything to keep from an audience until it is revealed.
    pub fn has_answers(&self) -> bool {
        let is_given = self.facts().iter().all(|query| super::is_given(query))
            && self.cues.iter().all(Cue::is_given);
        !self.hidden || self.exercise.is_some() || !is_given
    }
}
