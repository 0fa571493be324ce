//! The exercise that is on its way, and the sheet that is being made.

use casement::internal::format::link::Link;

use super::jobs::{MakeDrill, MakeSheet, Printable};
use crate::lessons::practice::{DrillId, Level, PracticeTopic, SheetPlan};
use crate::lessons::{Lesson, LessonPlace, LessonSource};
use crate::model::address;
use crate::model::board::{Board, Opening};
use crate::model::effect::Effect;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::notice::Notice;

#[derive(Clone, Debug)]
pub enum PracticeMsg {
    /// At the level last practised. The seed is the view's to draw, since the model has no chance
    /// of its own.
    Start(PracticeTopic, u64),
    Another,
    SetLevel(Level),
    /// Stops waiting for an exercise.
    GiveUp,
    /// With the sheet's number.
    BeginSheet(u32),
    /// None closes the dialog.
    Plan(Option<SheetPlan>),
    ShowKey(bool),
    SaveLatex,
}

/// The open game stays until the exercise has come.
struct Awaited {
    id: DrillId,
    /// The link that asked for it, with all else that it holds.
    link: Option<Link>,
    /// Whether the browser is at that link already, and if so whether it has been there before.
    is_revisit: Option<bool>,
    /// The board's count when the wait began. Opening any other game ends the wait.
    openings: u32,
}

pub struct Practising {
    pub making: JobSlot<MakeDrill>,
    pub printing: JobSlot<MakeSheet>,
    /// Present while the sheet's dialog is open.
    pub plan: Option<SheetPlan>,
    pub shows_key: bool,
    awaited: Option<Awaited>,
    level: Level,
}

impl Default for Practising {
    fn default() -> Self {
        let (making, printing) = (JobSlot::new("drill"), JobSlot::new("sheet"));
        Self { making, printing, plan: None, shows_key: false, awaited: None, level: Level::One }
    }
}

impl Practising {
    pub fn slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.making, &mut self.printing]
    }

    /// The sheet or its key, whichever is shown.
    pub fn printable(&self) -> Option<&Printable> {
        self.printing.done().map(|both| &both[usize::from(self.shows_key)])
    }

    pub fn update(&mut self, msg: PracticeMsg, board: &Board, effects: &mut Vec<Effect>) {
        let open = open_drill(board);
        let latest = self.awaited.as_ref().map(|awaited| awaited.id).or(open);
        let awaiting = |id| Awaited { id, link: None, is_revisit: None, openings: board.openings };
        match msg {
            PracticeMsg::Start(topic, seed) => {
                self.awaited = Some(awaiting(DrillId { topic, level: self.level, seed }))
            }
            PracticeMsg::Another => self.awaited = latest.map(|id| awaiting(id.another())),
            PracticeMsg::SetLevel(level) => {
                self.awaited = latest
                    .map(|id| DrillId { level, ..id })
                    .filter(|&id| Some(id) != open)
                    .map(awaiting);
            }
            PracticeMsg::GiveUp => self.awaited = None,
            PracticeMsg::BeginSheet(number) => {
                let topics = open.map_or(PracticeTopic::ALL.to_vec(), |id| vec![id.topic]);
                let count = if open.is_some() { 6 } else { topics.len() };
                self.plan =
                    Some(SheetPlan { topics, level: open.map(|id| id.level), count, number });
                self.shows_key = false;
            }
            PracticeMsg::Plan(plan) => self.plan = plan,
            PracticeMsg::ShowKey(shows_key) => self.shows_key = shows_key,
            PracticeMsg::SaveLatex => {
                effects.extend(self.plan.as_ref().zip(self.printable()).map(|(plan, printable)| {
                    let name = format!(
                        "sheet-{}{}.tex",
                        plan.number,
                        if self.shows_key { "-key" } else { "" }
                    );
                    Effect::Download { name, text: printable.latex.clone() }
                }))
            }
        }
    }

    /// Returns whether the link names an exercise, which then opens once it is made.
    pub fn await_link(
        &mut self,
        fragment: &str,
        is_revisit: Option<bool>,
        board: &mut Board,
    ) -> bool {
        self.awaited = None;
        let Some((id, link)) = address::drill_of(fragment) else { return false };
        if is_revisit.is_some() {
            board.embed = link.embed;
        }
        if board.openings == 0 {
            board.follow(address::home(None, link.embed), false);
        }
        self.awaited = Some(Awaited { id, link: Some(link), is_revisit, openings: board.openings });
        true
    }

    pub fn follow(&mut self, board: &mut Board, page: &str, effects: &mut Vec<Effect>) {
        self.awaited.take_if(|awaited| awaited.openings != board.openings);
        self.making.want(self.awaited.as_ref().map(|awaited| MakeDrill(awaited.id)), effects);
        if let Some(text) = self.making.done().cloned()
            && let Some(awaited) = self.awaited.take()
        {
            self.making.want(None, effects);
            self.level = awaited.id.level;
            match (opening(awaited.id, &text, awaited.link), awaited.is_revisit) {
                (Ok(opening), Some(is_revisit)) => board.follow(opening, is_revisit),
                (Ok(opening), None) => board.open(opening),
                (Err(trouble), _) => board.tell(trouble),
            }
        }
        let plan = self.plan.clone().filter(|plan| !plan.topics.is_empty());
        self.printing.want(plan.map(|plan| MakeSheet(plan, page.into())), effects);
    }
}

pub fn open_drill(board: &Board) -> Option<DrillId> {
    board.lesson_place()?.lesson.drill()
}

fn opening(id: DrillId, text: &str, link: Option<Link>) -> Result<Opening, Notice> {
    let unread =
        |faults: Vec<_>| Notice::trouble(format!("The exercise could not be read: {}.", faults[0]));
    let lesson = Lesson::read(text, LessonSource::Practice(id)).map_err(unread)?;
    match link {
        Some(link) => address::opening_of_drill(&lesson, link),
        None => Ok(Opening::lesson(LessonPlace { lesson, number: 1 })),
    }
}
