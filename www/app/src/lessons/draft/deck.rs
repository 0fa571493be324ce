//! A deck's steps and games, and the edits that change them.

use casement::internal::format::lines::lines;
use casement::internal::format::{Diagnostic, machine_lines};

use super::step::{StepEdit, StepForm, StepLines, one_line, tight, value_of};
use crate::lessons::lesson::{Lesson, LessonStep, StepGame};
use crate::lessons::outline::{self, Outline, Section, SectionKind};
use crate::lessons::step_reader::{self, GAME_KEYS, Reader};

#[derive(Clone, Debug)]
pub struct DeckDraft(Outline);

/// What a step puts on the canvas.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepBoard {
    /// As in a .game file, with any machines.
    pub file: String,
    pub adversarial: bool,
}

/// Steps count from 1.
#[derive(Clone, Debug)]
pub enum DeckEdit {
    Title(String),
    /// The new step gets `number`.
    Add {
        number: usize,
        title: String,
        board: StepBoard,
        hidden: bool,
    },
    Remove(usize),
    /// Exchanges two steps.
    Swap(usize, usize),
    Board(usize, StepBoard),
    Step(usize, StepEdit),
}

impl DeckDraft {
    pub fn of(text: &str) -> Self {
        Self(Outline::of(text))
    }

    /// As it is written, so it may be empty.
    pub fn title(&self) -> &str {
        self.0.head.iter().find_map(|line| value_of(line, "title")).unwrap_or_default()
    }

    pub fn shown_title(&self) -> &str {
        Some(self.title()).filter(|title| !title.is_empty()).unwrap_or(Lesson::UNTITLED)
    }

    pub fn step_count(&self) -> usize {
        self.0.of_kind(SectionKind::Step).count()
    }

    pub fn form(&self, number: usize) -> Option<StepForm> {
        Some(self.lines(number)?.form())
    }

    /// As much of the step as can be read.
    pub fn step(&self, number: usize) -> Option<LessonStep> {
        Some(Reader::read(&self.0.sections[self.index(number)?], &self.0).step)
    }

    /// The game is there whatever is wrong with the rest of the step.
    pub fn board(&self, number: usize) -> Option<StepBoard> {
        let lines = self.lines(number)?;
        let own = self.game_of(&lines).map(|at| StepGame::Text(self.0.sections[at].body()));
        let game = own
            .or_else(|| Some(step_reader::game(lines.get("game")?, &self.0).ok()?.0))
            .unwrap_or_default();
        let settings = GAME_KEYS
            .iter()
            .filter_map(|&key| Some((key.into(), lines.get(key)?.into())))
            .collect();
        let step = LessonStep {
            game,
            settings,
            machine: lines.get("machine").map(String::from),
            ..LessonStep::default()
        };
        let file = machine_lines::attach(&step.game_text(), &step.machine_files());
        Some(StepBoard { file, adversarial: lines.get("chance").is_some() })
    }

    /// Whether the fault is in the step's own lines, or in its game.
    pub fn concerns(&self, number: usize, fault: &Diagnostic) -> bool {
        let at =
            self.0.sections.partition_point(|section| section.line <= fault.line).checked_sub(1);
        let is_game = |at: usize| self.0.sections[at].kind == SectionKind::Game;
        at.is_some_and(|at| {
            self.index(number) == Some(at)
                || (is_game(at)
                    && self.lines(number).and_then(|lines| self.game_of(&lines)) == Some(at))
        })
    }

    /// The deck's text after `edit`, which does nothing to a step that is not there.
    pub fn text_after(&self, edit: &DeckEdit) -> String {
        let mut draft = self.clone();
        draft.apply(edit);
        let section = |Section { kind, name, lines, .. }: &Section| {
            let heading = match kind {
                SectionKind::Game => format!("--- game {name}"),
                SectionKind::Step => format!("--- step {name}"),
                SectionKind::Unknown => name.clone(),
            };
            tight(&[&[heading.trim_end().to_owned()], &lines[..]].concat())
        };
        let blocks = [tight(&draft.0.head)].into_iter().chain(draft.0.sections.iter().map(section));
        blocks
            .filter(|block| !block.is_empty())
            .map(|block| block.join("\n") + "\n")
            .collect::<Vec<_>>()
            .join("\n")
    }

    fn apply(&mut self, edit: &DeckEdit) -> Option<()> {
        match edit {
            DeckEdit::Title(title) => {
                let head = &mut self.0.head;
                let at =
                    head.iter().position(|line| value_of(line, "title").is_some()).unwrap_or(0);
                head.retain(|line| value_of(line, "title").is_none());
                head.insert(at, format!("title: {}", one_line(title)).trim_end().into());
            }
            DeckEdit::Add { number, title, board, hidden } => {
                let number = (*number).clamp(1, self.step_count() + 1);
                let at = self.index(number - 1).map(|before| before + 1).or(self.index(1));
                let section = Section {
                    kind: SectionKind::Step,
                    name: one_line(title),
                    line: 0,
                    lines: Vec::new(),
                };
                self.0.sections.insert(at.unwrap_or(self.0.sections.len()), section);
                self.set_board(number, board)?;
                self.change(number, |lines| lines.apply(&StepEdit::Hidden(*hidden), None))?;
            }
            DeckEdit::Remove(number) => {
                let (at, game) = (self.index(*number)?, self.game_of_its_own(*number));
                // The later one goes first, so that the other keeps its index.
                let indices =
                    [game.map(|game| game.max(at)), Some(game.map_or(at, |game| game.min(at)))];
                indices.into_iter().flatten().for_each(|index| drop(self.0.sections.remove(index)));
            }
            DeckEdit::Swap(one, other) => {
                let (one, other) = (self.index(*one)?, self.index(*other)?);
                self.0.sections.swap(one, other);
            }
            DeckEdit::Board(number, board) => self.set_board(*number, board)?,
            DeckEdit::Step(number, edit) => {
                let owner = machine_owner(&self.board(*number)?);
                self.change(*number, |lines| lines.apply(edit, owner))?;
            }
        }
        Some(())
    }

    /// No other step's game changes.
    fn set_board(&mut self, number: usize, board: &StepBoard) -> Option<()> {
        let before = self.board(number)?;
        let machines = |board: &StepBoard| machine_lines::detach(&board.file).machines;
        let set_up =
            self.step(number)?.machine_file().filter(|file| !machines(board).contains(file));
        if let Some(player) =
            set_up.map(|file| file.player).filter(|_| machines(&before) != machines(board))
        {
            // The step's own machine was changed or removed on the canvas, and its line would bring
            // the old one back.
            let is_left = machines(board).iter().any(|file| file.player == player);
            self.change(number, |lines| {
                lines.set("machine", is_left.then(|| format!("player {player}")).as_deref())
            })?;
        }
        if before.file != board.file || self.lines(number)?.get("game").is_none() {
            let as_comment = |line: &str| {
                format!("{}{line}", if outline::heading(line).is_some() { "# " } else { "" })
            };
            let lines: Vec<_> = lines(&board.file).map(|line| as_comment(line.text)).collect();
            let name = self.keep_game(number, lines)?;
            self.change(number, |lines| {
                lines.set("game", Some(&name));
                GAME_KEYS.iter().for_each(|key| lines.set(key, None));
            })?;
        }
        self.change(number, |lines| {
            lines.set("chance", board.adversarial.then_some("adversarial"));
            lines.adopt_machine(machine_owner(board));
        })
    }

    /// Returns the name of a section with these lines.
    fn keep_game(&mut self, number: usize, lines: Vec<String>) -> Option<String> {
        if let Some(at) = self.game_of_its_own(number) {
            self.0.sections[at].lines = lines;
            return Some(self.0.sections[at].name.clone());
        }
        let (games, wanted) = (|| self.0.of_kind(SectionKind::Game), tight(&lines));
        let is_first = |game: &Section| games().find(|other| other.name == game.name) == Some(game);
        if let Some(same) = games()
            .find(|game| !game.name.is_empty() && tight(&game.lines) == wanted && is_first(game))
        {
            return Some(same.name.clone());
        }
        let used: Vec<_> =
            self.steps().filter_map(|step| step.get("game").map(String::from)).collect();
        let is_free =
            |name: &String| !used.contains(name) && games().all(|game| game.name != *name);
        let name = (1..).map(|count| format!("game{count}")).find(is_free)?;
        let at = self.index(number)?;
        self.0
            .sections
            .insert(at, Section { kind: SectionKind::Game, name: name.clone(), line: 0, lines });
        Some(name)
    }

    fn change(&mut self, number: usize, change: impl FnOnce(&mut StepLines)) -> Option<()> {
        let (at, mut lines) = (self.index(number)?, self.lines(number)?);
        change(&mut lines);
        lines.write_to(&mut self.0.sections[at]);
        Some(())
    }

    /// Among the sections.
    fn index(&self, number: usize) -> Option<usize> {
        let mut steps = self
            .0
            .sections
            .iter()
            .enumerate()
            .filter(|(_, section)| section.kind == SectionKind::Step);
        Some(steps.nth(number.checked_sub(1)?)?.0)
    }

    fn lines(&self, number: usize) -> Option<StepLines> {
        Some(StepLines::of(&self.0.sections[self.index(number)?]))
    }

    fn steps(&self) -> impl Iterator<Item = StepLines> {
        self.0.of_kind(SectionKind::Step).map(StepLines::of)
    }

    fn game_of(&self, step: &StepLines) -> Option<usize> {
        let name = step.get("game")?;
        self.0
            .sections
            .iter()
            .position(|section| section.kind == SectionKind::Game && section.name == name)
    }

    /// The step's game, unless another step has it too.
    fn game_of_its_own(&self, number: usize) -> Option<usize> {
        let step = self.lines(number)?;
        self.game_of(&step).filter(|_| {
            self.steps().filter(|other| other.get("game") == step.get("game")).count() == 1
        })
    }
}

fn machine_owner(board: &StepBoard) -> Option<u8> {
    machine_lines::detach(&board.file).machines.last().map(|file| file.player)
}
