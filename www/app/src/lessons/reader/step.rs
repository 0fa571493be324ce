//! Reads one step of a .lesson text: its settings, a blank line, and its paragraphs.

use casement::internal::format::diagnostic::{closest, excerpt};
use casement::internal::format::{Diagnostic, examples, number};
use casement::internal::game::{Limit, Objective};
use casement::internal::play::{Role, Setup};
use casement::internal::solve::trace::{Routine, routines};

use super::cue::{self, Cue, Moment, Subject};
use super::families::Family;
use super::lesson::{Exercise, LessonStep, PayoffGoal, StepGame, Task};
use super::machine_table::MOST_BUILT_STATES;
use super::outline::{self, Outline, Section, SectionKind, trimmed};
use super::query::{self, SET_WORDS};
use super::scenario;
use super::text::{Fault, Paragraph, with_claim};

/// Every key of a step.
pub(super) const KEYS: &[&str] = &[
    "game",
    "objective",
    "measure",
    "window",
    "threshold",
    "target",
    "start",
    "controls",
    "answers",
    "chance",
    "machine",
    "show",
    "draw",
    "draw-after",
    "draw-aside",
    "aside",
    "tools",
    "play",
    "algorithm",
    "claim",
    "task",
    "hint",
];

/// The keys that replace a setting of the step's game.
pub(super) const GAME_KEYS: &[&str] =
    &["objective", "measure", "window", "threshold", "target", "start"];

/// The keys that a step may give more than once.
const REPEATING_KEYS: &[&str] = &["claim", "draw", "draw-after", "draw-aside"];

pub(super) struct Reader<'a> {
    pub step: LessonStep,
    pub faults: Vec<Diagnostic>,
    /// The section with the step's game, if the text has it.
    pub game_section: Option<&'a Section>,
    /// One for each of the step's cues.
    pub cue_lines: Vec<usize>,
    outline: &'a Outline,
    heading_line: usize,
    /// Each key given so far, and `?` and `!`, with its line.
    given: Vec<(String, usize)>,
    task: Option<Task>,
    question: Option<Paragraph>,
    hint: Option<Paragraph>,
    moral: Option<Paragraph>,
}

impl<'a> Reader<'a> {
    pub fn read(section: &Section, outline: &'a Outline) -> Self {
        let mut reader = Self {
            step: LessonStep { title: section.name.clone(), ..LessonStep::default() },
            faults: Vec::new(),
            game_section: None,
            cue_lines: Vec::new(),
            outline,
            heading_line: section.line,
            given: Vec::new(),
            task: None,
            question: None,
            hint: None,
            moral: None,
        };
        if let Err(limit) = Limit::StepBytes.check(section.name.len() + section.body().len()) {
            reader.report(section.line, (past("this step", limit), "split it in two".into()));
            return reader;
        }
        let settings_end = section.settings_end();
        for (index, line) in section.lines.iter().enumerate() {
            let (line, number) = (trimmed(line), section.line + 1 + index);
            let outcome = match index < settings_end {
                true if outline::says_nothing(line) => Ok(()),
                true => reader.setting_line(line, number),
                false if line.is_empty() => Ok(()),
                false => reader.paragraph(line, number),
            };
            outcome.unwrap_or_else(|fault| reader.report(number, fault));
        }
        if reader.faults.is_empty() {
            reader.finish();
        }
        reader
    }

    /// The line that gives `key`, or else the step's first.
    pub fn line_of(&self, key: &str) -> usize {
        self.given.iter().find(|given| given.0 == key).map_or(self.heading_line, |given| given.1)
    }

    fn report(&mut self, line: usize, (cause, fix): Fault) {
        self.faults.push(Diagnostic::on_line(line, cause, fix));
    }

    fn is_given(&self, key: &str) -> bool {
        self.given.iter().any(|given| given.0 == key)
    }

    fn note(&mut self, key: &str, line: usize) -> Result<(), Fault> {
        match self.is_given(key) {
            false => self.given.push((key.into(), line)),
            true if REPEATING_KEYS.contains(&key) => {}
            true => {
                return Err((
                    format!("`{key}` is given on line {} already", self.line_of(key)),
                    "keep one".into(),
                ));
            }
        }
        Ok(())
    }

    fn setting_line(&mut self, line: &str, number: usize) -> Result<(), Fault> {
        let Some((key, value)) = outline::setting(line) else {
            return Err(wrong(
                line,
                "a setting",
                "leave a blank line between a step's settings and its text",
            ));
        };
        if !KEYS.contains(&key.as_str()) {
            let all =
                || format!("use one of {}, or leave a blank line before the text", KEYS.join(", "));
            let fix = closest(&key, KEYS.iter().copied())
                .map_or_else(all, |meant| format!("write `{meant}:`"));
            return Err(wrong(&key, "a setting of a step", &fix));
        }
        self.note(&key, number)?;
        if value.is_empty() {
            return Err((
                format!("`{key}:` has nothing after it"),
                "complete the line, or remove it".into(),
            ));
        }
        self.setting(&key, value)?;
        self.cue_lines.resize(self.step.cues.len(), number);
        Ok(())
    }

    fn setting(&mut self, key: &str, value: &str) -> Result<(), Fault> {
        let only = |word: &str| match value.eq_ignore_ascii_case(word) {
            true => Ok(true),
            false => Err(wrong(
                value,
                &format!("a value of `{key}:`"),
                &format!("write `{word}`, or remove the line"),
            )),
        };
        let step = &mut self.step;
        match key {
            "game" => (step.game, self.game_section) = game(value, self.outline)?,
            _ if GAME_KEYS.contains(&key) => step.settings.push((key.into(), value.into())),
            "controls" => step.without_controls = only("none")?,
            "answers" => step.hidden = only("hidden")?,
            "chance" => step.adversarial = only("adversarial")?,
            "machine" => step.machine = Some(value.into()),
            "show" => step.show = Some(set(value)?),
            "draw" => step.cues.push(cue(value, Moment::Opening)?),
            "draw-after" => step.cues.push(cue(value, Moment::Answered)?),
            "draw-aside" => step.cues.push(cue(value, Moment::Aside)?),
            "aside" => step.aside_title = Some(value.into()),
            "tools" => step.shows_tools = only("shown")?,
            "play" => step.play = Some(setup(value)?),
            "algorithm" => step.algorithm = Some(routine(value)?),
            "claim" => match with_claim(value) {
                (query, Some(claim)) => step.claims.push((query, claim)),
                _ => return Err(wrong(value, "a claim", "write `FACT = CLAIM`")),
            },
            "task" => self.task = Some(task(value)?),
            "hint" => self.hint = Some(Paragraph::parse(value)?),
            _ => return Err(wrong(key, "a setting of a step", "remove it")),
        }
        Ok(())
    }

    fn paragraph(&mut self, line: &str, number: usize) -> Result<(), Fault> {
        if let Some(key) = stray_setting(line) {
            let fix = format!("move it above the blank line, or write `{key}\\:` if it is text");
            return Err((format!("the setting `{key}:` stands in the step's text"), fix));
        }
        match marked(line) {
            Some((mark, words)) => {
                self.note(mark, number)?;
                *if mark == "?" { &mut self.question } else { &mut self.moral } =
                    Some(Paragraph::parse(words)?);
            }
            None => match line.strip_prefix('>').map(trimmed) {
                Some("") => {}
                Some(words) => self.step.aside.push(Paragraph::parse(words)?),
                None => self.step.text.push(Paragraph::parse(line)?),
            },
        }
        Ok(())
    }

    fn finish(&mut self) {
        if !self.is_given("game") {
            self.report(
                self.heading_line,
                ("this step has no game".into(), "add a line such as `game: fig1`".into()),
            );
        }
        match (self.task.take(), self.question.take()) {
            (Some(task), Some(question)) => {
                let moral = self.moral.take().unwrap_or_else(|| task.default_moral());
                self.step.exercise =
                    Some(Exercise { task, question, hint: self.hint.take(), moral });
            }
            (Some(_), None) => {
                let fault = (
                    "this task has no question".into(),
                    "add one, as a paragraph that starts with `?`".into(),
                );
                self.report(self.line_of("task"), fault);
            }
            (None, _) => {
                if let Some(key) =
                    ["?", "!", "hint", "draw-after"].into_iter().find(|key| self.is_given(key))
                {
                    let fix = "add a `task:` to the step's settings, or remove this line".into();
                    self.report(
                        self.line_of(key),
                        (format!("`{key}` belongs to a task, and the step has none"), fix),
                    );
                }
            }
        }
        if let Some(key) = ["aside", "draw-aside"].into_iter().find(|key| self.is_given(key))
            && self.step.aside.is_empty()
        {
            let fix = "add one, as paragraphs that start with `>`, or remove this line".into();
            self.report(
                self.line_of(key),
                (format!("`{key}` belongs to an aside, and the step has none"), fix),
            );
        }
        let facts = Limit::StepFacts.check(self.step.facts().len());
        if let Err(limit) = facts.and(Limit::StepCues.check(self.step.cues.len())) {
            self.report(self.heading_line, (past("this step", limit), "split it in two".into()));
        }
    }
}

/// A task's question, after `?`, or what is said once it is answered, after `!`.
pub(super) fn marked(line: &str) -> Option<(&'static str, &str)> {
    ["?", "!"].into_iter().find_map(|mark| Some((mark, trimmed(trimmed(line).strip_prefix(mark)?))))
}

/// The key of a setting that has slipped into the text. Prose such as “Hint: …” has a capital, and
/// stays prose.
pub(super) fn stray_setting(line: &str) -> Option<String> {
    let (key, value) = outline::setting(line).filter(|(key, _)| KEYS.contains(&key.as_str()))?;
    (trimmed(line).starts_with(&key) || value.eq_ignore_ascii_case("hidden")).then_some(key)
}

pub(super) fn past(what: &str, limit: Limit) -> String {
    format!("{what} is {limit}")
}

fn wrong(text: &str, what: &str, fix: &str) -> Fault {
    (format!("`{}` is not {what}", excerpt(text)), fix.into())
}

pub(super) fn game<'a>(
    name: &str,
    outline: &'a Outline,
) -> Result<(StepGame, Option<&'a Section>), Fault> {
    if let Some(section) = outline.of_kind(SectionKind::Game).find(|section| section.name == name) {
        let text = section.body();
        Limit::DeckGameBytes
            .check(text.len())
            .map_err(|limit| (past("this game", limit), "use a smaller one".into()))?;
        return Ok((StepGame::Text(text), Some(section)));
    }
    let game = match name.to_lowercase().as_str() {
        "figure 4" => Some(StepGame::Family(Family::HerMemory)),
        "figure 5" => Some(StepGame::Family(Family::HisMemory)),
        _ => examples::find(name).map(|text| StepGame::Text(text.into())),
    };
    game.map(|game| (game, None)).ok_or_else(|| {
        let own = outline.of_kind(SectionKind::Game).map(|section| section.name.as_str());
        let add = || format!("add it under `--- game {}`", excerpt(name));
        let fix = closest(name, own).map_or_else(add, |meant| format!("write `{meant}`"));
        (format!("there is no game called `{}`", excerpt(name)), fix)
    })
}

fn set(text: &str) -> Result<String, Fault> {
    match SET_WORDS.contains(&query::first_word(text)) {
        true => Ok(text.into()),
        false => Err(wrong(
            text,
            "a set of vertices",
            "write one such as `sure`, `positive` or `attractor 1 a b`",
        )),
    }
}

fn cue(text: &str, moment: Moment) -> Result<Cue, Fault> {
    let words = query::leading_words(text);
    let subject =
        Subject::of(&words).ok_or_else(|| wrong(text, "something to draw", cue::USAGE))?;
    let too_long = |limit| (past("this line", limit), "name fewer".into());
    Limit::CueVertices.check(subject.vertices().len()).map_err(too_long)?;
    Ok(Cue { moment, query: text.into() })
}

fn routine(name: &str) -> Result<Routine, Fault> {
    let is_named = |routine: &&Routine| match routine.algorithm() {
        Some(number) => name.parse() == Ok(number),
        None => name.eq_ignore_ascii_case("values") && **routine == Routine::Values,
    };
    let found = routines(Objective::Fixed).iter().find(is_named).copied();
    found.ok_or_else(|| wrong(name, "an algorithm", "write a number from 1 to 5, or `values`"))
}

fn setup(text: &str) -> Result<Setup, Fault> {
    match query::words(&text.to_lowercase()).into_iter().map(Role::from_keyword).collect::<Vec<_>>()
        [..]
    {
        [Some(player1), Some(player2)] => Ok(Setup { player1, player2, ..Setup::default() }),
        _ => Err(wrong(text, "a pair of players", "write one such as `you optimal`")),
    }
}

pub(super) fn task(text: &str) -> Result<Task, Fault> {
    const FIX: &str = "write `mark SET`, `regions`, `values V…`, `least-window V`, `least-payoff FROM TO from V`, \
        `payoff FROM TO SOLUTION from V`, `build PLAYER STATES from V` or `beat`";
    let (words, name) = (query::words(text), |word: &str| query::name(word).into_owned());
    let (kind, rest) = words.split_first().ok_or_else(|| wrong(text, "a task", FIX))?;
    Ok(match (kind.to_lowercase().as_str(), rest) {
        ("mark", [_, ..]) => Task::Mark(set(&rest.join(" "))?),
        ("least-window", [start]) => Task::LeastWindow(name(start)),
        ("payoff", &[from, to, solution, "from", start]) => {
            number::parse(solution)
                .map_err(|_| wrong(solution, "a payoff", "write a number such as `3` or `-1/2`"))?;
            Task::Payoff {
                from: name(from),
                to: name(to),
                start: name(start),
                goal: PayoffGoal::Any(solution.into()),
            }
        }
        ("least-payoff", &[from, to, "from", start]) => Task::Payoff {
            from: name(from),
            to: name(to),
            start: name(start),
            goal: PayoffGoal::Least,
        },
        ("values", [_, ..]) => Task::Values(
            query::parts(&rest.join(","), |c| c == ',').into_iter().map(name).collect(),
        ),
        ("beat", []) => Task::Beat,
        ("regions", []) => Task::Regions,
        ("build", &[player, states, "from", start]) => {
            let player = scenario::player(player)
                .ok_or_else(|| wrong(player, "a player", "write 1 or 2"))?;
            let fix = format!("write one from 1 to {MOST_BUILT_STATES}");
            let count = states.parse().ok().filter(|count| (1..=MOST_BUILT_STATES).contains(count));
            let states = count.ok_or_else(|| {
                wrong(states, "a number of states that a reader can fill in", &fix)
            })?;
            Task::Build { player, states, start: name(start) }
        }
        _ => return Err(wrong(text, "a task", FIX)),
    })
}
