//! A deck's steps and games, and the edits that change them.
//!
//! Steps with the same game share one section. When one of them changes its game, it gets a section
//! of its own, and a section goes when the last step that uses it is removed.

use casement::internal::format::lines::lines;
use casement::internal::format::{Diagnostic, game, machine_lines};
use casement::internal::game::{Limit, Objective};
use casement::internal::strategy::MachineFile;

use super::formulas::formula_faults;
use super::lines::{one_line, remove_setting, trim_blank_lines, value_of};
use super::mentions::Renaming;
use super::stale::stale_references;
use super::step::{StepEdit, StepForm, StepLines};
use crate::lessons::lesson::Lesson;
use crate::lessons::reader::outline::{Outline, Section, SectionHeading, SectionKind};
use crate::lessons::reader::{StepKey, StepReader, find_game};
use crate::lessons::step::{GameSetting, LessonStep, StepGame};
use crate::lessons::syntax::{MachineSource, StepMachine};

/// The text of a deck, which may have errors. Its methods take step numbers, which count from 1.
#[derive(Clone, Debug)]
pub struct DeckDraft {
    outline: Outline,
}

/// What a step puts on the canvas.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepBoard {
    /// A .game text, with any machines.
    pub file: String,
    pub adversarial: bool,
}

/// A change to a deck. Steps count from 1.
#[derive(Clone, Debug)]
pub enum DeckEdit {
    Title(String),
    /// Adds a step, which gets `number` or the nearest number that it can have.
    Add {
        number: usize,
        title: String,
        board: StepBoard,
        hidden: bool,
    },
    Remove(usize),
    /// Exchanges two steps.
    Swap(usize, usize),
    /// Gives a step what is on the canvas. The step's lines follow the vertices that were renamed.
    Board {
        number: usize,
        board: StepBoard,
        renamings: Vec<Renaming>,
    },
    Step(usize, StepEdit),
}

impl StepBoard {
    fn machines(&self) -> Vec<MachineFile> {
        machine_lines::detach(&self.file).machines
    }

    fn has_fixed_objective(&self) -> bool {
        game::parse(&self.file).sketch.question.objective == Objective::Fixed
    }

    /// The number of the player whose machine comes last in the file.
    fn machine_owner(&self) -> Option<u8> {
        self.machines().last().map(|file| file.player)
    }
}

impl DeckDraft {
    pub fn of(text: &str) -> Self {
        Self { outline: Outline::of(text) }
    }

    /// The title as it is written, which may be empty.
    pub fn title(&self) -> &str {
        self.outline.head.iter().find_map(|line| value_of(line, "title")).unwrap_or_default()
    }

    pub fn shown_title(&self) -> &str {
        let title = self.title();
        if title.is_empty() { Lesson::UNTITLED } else { title }
    }

    pub fn step_count(&self) -> usize {
        self.outline.of_kind(SectionKind::Step).count()
    }

    pub fn form(&self, number: usize) -> Option<StepForm> {
        Some(self.step_lines(number)?.form())
    }

    /// As much of the step as can be read.
    pub fn step(&self, number: usize) -> Option<LessonStep> {
        let section = &self.outline.sections[self.step_index(number)?];
        Some(StepReader::read(section, &self.outline).step)
    }

    /// The step's game and machines, whatever is wrong with the rest of the step.
    pub fn board(&self, number: usize) -> Option<StepBoard> {
        let lines = self.step_lines(number)?;
        let setting = |key: StepKey| {
            Some(GameSetting { keyword: key.keyword(), value: lines.get(key)?.into() })
        };
        let step = LessonStep {
            game: self.game_of(&lines).unwrap_or_default(),
            settings: StepKey::GAME_SETTINGS.into_iter().filter_map(setting).collect(),
            machine: lines.get(StepKey::Machine).map(StepMachine::parse),
            ..LessonStep::default()
        };

        let file = machine_lines::attach(&step.game_text(), &step.machine_files());
        Some(StepBoard { file, adversarial: lines.get(StepKey::Chance).is_some() })
    }

    /// Errors for the vertices that the step names and its game lacks, and for the game's machines
    /// that do not fit it. Most of them do not keep the deck from being read.
    pub fn stale_references(&self, number: usize) -> Vec<Diagnostic> {
        match self.step_index(number) {
            Some(index) => stale_references(&self.outline.sections[index], &self.outline),
            None => Vec::new(),
        }
    }

    /// A deck of just this step, without the words that have no bearing on its task. `None` if the
    /// step has no task.
    pub fn task_alone(&self, number: usize) -> Option<String> {
        let mut lines = self.step_lines(number)?;
        lines.get(StepKey::Task)?;
        let mut step = self.outline.sections[self.step_index(number)?].clone();
        let read = self.step(number)?;
        let facts: String = read.opening_facts().map(|fact| format!("{{{fact}}}")).collect();
        let objective = if read.question_says_fixed() { "fixed" } else { "" };
        lines.keep_only_question(&format!("{facts}{objective}?"));

        let game = self.game_index(&lines).map(|index| self.outline.sections[index].clone());
        lines.write_to(&mut step);
        let sections = game.iter().chain([&step]);
        Some(sections.flat_map(lines_with_heading).map(|line| line + "\n").collect())
    }

    /// The number of the step's `task:` line in the deck's text.
    pub fn task_line(&self, number: usize) -> Option<usize> {
        let section = &self.outline.sections[self.step_index(number)?];
        let is_task = |line: &String| value_of(line, StepKey::Task.keyword()).is_some();
        Some(section.line + 1 + section.lines.iter().position(is_task)?)
    }

    /// Errors for the formulas that readers would see as their source, in all the steps.
    pub fn formula_faults(&self) -> Vec<Diagnostic> {
        let steps = self.outline.of_kind(SectionKind::Step).take(Limit::DeckSteps.max());
        let faults = steps.flat_map(|section| formula_faults(section, &self.outline));
        faults.take(Limit::ReportedErrors.max()).collect()
    }

    /// Whether the fault is in the step's own lines, or in its game.
    pub fn concerns(&self, number: usize, fault: &Diagnostic) -> bool {
        let sections = &self.outline.sections;
        let started = sections.partition_point(|section| section.line <= fault.line);
        let Some(faulty) = started.checked_sub(1) else { return false };

        match sections[faulty].kind {
            SectionKind::Step => self.step_index(number) == Some(faulty),
            SectionKind::Game => {
                self.step_lines(number).and_then(|lines| self.game_index(&lines)) == Some(faulty)
            }
            SectionKind::Unknown => false,
        }
    }

    /// The deck's text after `edit`, which does nothing to a step that is not there.
    pub fn text_after(&self, edit: &DeckEdit) -> String {
        let mut draft = self.clone();
        draft.apply(edit);
        draft.text()
    }

    /// Writes the deck, with one blank line between its sections.
    fn text(&self) -> String {
        let mut blocks = vec![self.outline.head.clone()];
        blocks.extend(self.outline.sections.iter().map(lines_with_heading));

        let mut texts = Vec::new();
        for block in &blocks {
            let lines = trim_blank_lines(block);
            if !lines.is_empty() {
                texts.push(lines.join("\n") + "\n");
            }
        }
        texts.join("\n")
    }

    /// Like the methods that it calls, this returns `None` if a step is not there.
    fn apply(&mut self, edit: &DeckEdit) -> Option<()> {
        match edit {
            DeckEdit::Title(title) => self.set_title(title),
            DeckEdit::Add { number, title, board, hidden } => {
                let number = (*number).clamp(1, self.step_count() + 1);
                self.insert_step(number, title);
                self.set_board(number, board, &[])?;
                self.change_step(number, |lines| lines.apply(&StepEdit::Hidden(*hidden), None))?;
            }
            DeckEdit::Remove(number) => self.remove_step(*number)?,
            DeckEdit::Swap(one, other) => {
                let one = self.step_index(*one)?;
                let other = self.step_index(*other)?;
                self.outline.sections.swap(one, other);
            }
            DeckEdit::Board { number, board, renamings } => {
                self.set_board(*number, board, renamings)?;
            }
            DeckEdit::Step(number, edit) => {
                let board = self.board(*number)?;
                self.change_step(*number, |lines| {
                    if lines.starts_asking_for_window(edit) && !board.has_fixed_objective() {
                        lines.set(StepKey::GameSetting("objective"), "fixed");
                    }
                    lines.apply(edit, board.machine_owner());
                })?;
            }
        }
        Some(())
    }

    fn set_title(&mut self, title: &str) {
        let head = &mut self.outline.head;
        let index = remove_setting(head, "title").unwrap_or(0);
        head.insert(index, format!("title: {}", one_line(title)).trim_end().into());
    }

    /// Inserts an empty step, which gets `number`.
    fn insert_step(&mut self, number: usize, title: &str) {
        let index = match self.step_index(number - 1) {
            Some(previous) => previous + 1,
            None => self.step_index(1).unwrap_or(self.outline.sections.len()),
        };
        let section =
            Section { kind: SectionKind::Step, name: one_line(title), line: 0, lines: Vec::new() };
        self.outline.sections.insert(index, section);
    }

    /// Removes a step, and its game unless another step uses that.
    fn remove_step(&mut self, number: usize) -> Option<()> {
        if let Some(game) = self.unshared_game_index(number) {
            self.outline.sections.remove(game);
        }
        let step = self.step_index(number)?;
        self.outline.sections.remove(step);
        Some(())
    }

    /// Gives the step this game and these machines. No other step's game changes.
    fn set_board(
        &mut self,
        number: usize,
        board: &StepBoard,
        renamings: &[Renaming],
    ) -> Option<()> {
        let before = self.board(number)?;
        self.follow_machine_change(number, &before, board, renamings)?;

        let has_game = self.step_lines(number)?.get(StepKey::Game).is_some();
        if before.file != board.file || !has_game {
            let game_lines = lines(&board.file).map(|line| escape_heading(line.text)).collect();
            let name = self.store_game(number, game_lines)?;
            self.change_step(number, |lines| {
                lines.set(StepKey::Game, &name);
                // The game on the canvas has these settings in its own text.
                for key in StepKey::GAME_SETTINGS {
                    lines.remove(key);
                }
            })?;
        }

        self.change_step(number, |lines| {
            for renaming in renamings {
                lines.rename(renaming);
            }
            lines.switch(StepKey::Chance, "adversarial", board.adversarial);
            lines.adopt_machine(board.machine_owner());
        })
    }

    /// If the step's machine was changed or removed on the canvas, rewrites its `machine:` line,
    /// which would otherwise bring the old machine back.
    fn follow_machine_change(
        &mut self,
        number: usize,
        before: &StepBoard,
        after: &StepBoard,
        renamings: &[Renaming],
    ) -> Option<()> {
        let step = self.step(number)?;
        let source = step.machine.as_ref().and_then(|machine| machine.source.as_ref());
        let machines = after.machines();

        // The paper's machines are Player 2's, and have the paper's names for the vertices. After a
        // renaming, only the copy on the canvas fits the game.
        if source.is_some_and(MachineSource::is_from_paper)
            && !renamings.is_empty()
            && machines.iter().any(|file| file.player == 2)
        {
            return self.change_step(number, |lines| lines.use_attached_machine(2));
        }

        // A renaming alone is no change, since the rules on the `machine:` line are renamed too.
        let renamed = |file: &MachineFile| Renaming::apply_all(renamings, file);
        let Some(own) = step.machine_file().as_ref().map(renamed) else { return Some(()) };
        let old_machines: Vec<_> = before.machines().iter().map(renamed).collect();
        if machines.contains(&own) || machines == old_machines {
            return Some(());
        }

        let is_replaced = machines.iter().any(|file| file.player == own.player);
        self.change_step(number, |lines| {
            if is_replaced {
                lines.use_attached_machine(own.player);
            } else {
                lines.remove(StepKey::Machine);
            }
        })
    }

    /// Makes sure that some section has these lines for the step to use, and returns its name.
    fn store_game(&mut self, number: usize, lines: Vec<String>) -> Option<String> {
        if let Some(index) = self.unshared_game_index(number) {
            let section = &mut self.outline.sections[index];
            section.lines = lines;
            return Some(section.name.clone());
        }
        if let Some(same) = self.game_with_lines(&lines) {
            return Some(same.name.clone());
        }

        let name = self.unused_game_name()?;
        let index = self.step_index(number)?;
        let section = Section { kind: SectionKind::Game, name: name.clone(), line: 0, lines };
        self.outline.sections.insert(index, section);
        Some(name)
    }

    /// A game with these lines that a step can name. Of two with one name, that is the first.
    fn game_with_lines(&self, lines: &[String]) -> Option<&Section> {
        let can_be_named = |game: &Section| {
            !game.name.is_empty()
                && self.games().find(|first| first.name == game.name) == Some(game)
        };
        let wanted = trim_blank_lines(lines);
        self.games().find(|game| trim_blank_lines(&game.lines) == wanted && can_be_named(game))
    }

    /// The first of `game1`, `game2`, … that no section has and no step refers to.
    fn unused_game_name(&self) -> Option<String> {
        let steps: Vec<_> = self.all_step_lines().collect();
        let mut taken: Vec<_> = steps.iter().filter_map(|step| step.get(StepKey::Game)).collect();
        taken.extend(self.games().map(|game| game.name.as_str()));
        (1..).map(|count| format!("game{count}")).find(|name| !taken.contains(&name.as_str()))
    }

    fn change_step(&mut self, number: usize, change: impl FnOnce(&mut StepLines)) -> Option<()> {
        let index = self.step_index(number)?;
        let section = &mut self.outline.sections[index];
        let mut lines = StepLines::of(section);
        change(&mut lines);
        lines.write_to(section);
        Some(())
    }

    /// The index of the step's section.
    fn step_index(&self, number: usize) -> Option<usize> {
        let sections = &self.outline.sections;
        let mut indices = (0..sections.len()).filter(|&at| sections[at].kind == SectionKind::Step);
        indices.nth(number.checked_sub(1)?)
    }

    fn step_lines(&self, number: usize) -> Option<StepLines> {
        Some(StepLines::of(&self.outline.sections[self.step_index(number)?]))
    }

    fn all_step_lines(&self) -> impl Iterator<Item = StepLines> {
        self.outline.of_kind(SectionKind::Step).map(StepLines::of)
    }

    fn games(&self) -> impl Iterator<Item = &Section> {
        self.outline.of_kind(SectionKind::Game)
    }

    /// The step's game. A game of the deck's own is returned even if it is past the size limit.
    fn game_of(&self, step: &StepLines) -> Option<StepGame> {
        if let Some(index) = self.game_index(step) {
            return Some(StepGame::Text(self.outline.sections[index].body()));
        }
        let found = find_game(step.get(StepKey::Game)?, &self.outline).ok()?;
        Some(found.game)
    }

    /// The index of the section with the step's game, if the deck has one.
    fn game_index(&self, step: &StepLines) -> Option<usize> {
        let name = step.get(StepKey::Game)?;
        let is_named =
            |section: &Section| section.kind == SectionKind::Game && section.name == name;
        self.outline.sections.iter().position(is_named)
    }

    /// The index of the section with the step's game, unless another step uses that game too.
    fn unshared_game_index(&self, number: usize) -> Option<usize> {
        let step = self.step_lines(number)?;
        let index = self.game_index(&step)?;

        let name = step.get(StepKey::Game);
        let users = self.all_step_lines().filter(|other| other.get(StepKey::Game) == name).count();
        if users == 1 { Some(index) } else { None }
    }
}

fn lines_with_heading(section: &Section) -> Vec<String> {
    let heading = match section.kind {
        SectionKind::Game => format!("--- game {}", section.name),
        SectionKind::Step => format!("--- step {}", section.name),
        SectionKind::Unknown => section.name.clone(),
    };
    let mut lines = vec![heading.trim_end().to_owned()];
    lines.extend_from_slice(&section.lines);
    lines
}

/// Turns a game's line into a comment if it would start a new section of the deck.
fn escape_heading(line: &str) -> String {
    if SectionHeading::parse(line).is_some() { format!("# {line}") } else { line.into() }
}
