//! A game as a person makes it: its text, parsed, and machines of their own.

use std::rc::Rc;

use casement::internal::editor::Document;
use casement::internal::format::machine_lines;
use casement::internal::game::{Player, Sketch};
use casement::internal::strategy::MachineFile;

use crate::lessons::StepBoard;
use crate::model::work::{UNTITLED_GAME, Work, WorkKind, file_stem, with_adversarial};

/// The parsed form of a game's [`Work`]. It is cheap to clone, and to compare with its clone.
#[derive(Clone, Debug, PartialEq)]
pub struct Content {
    pub document: Document,
    pub machines: Rc<Vec<MachineFile>>,
}

impl Content {
    pub fn new(text: impl Into<Rc<str>>, machines: Vec<MachineFile>) -> Self {
        Self { document: Document::new(text), machines: Rc::new(machines) }
    }

    pub fn of_text(text: impl Into<Rc<str>>) -> Self {
        Self::new(text, Vec::new())
    }

    pub fn of_work(work: Work) -> Self {
        Self { document: Document::new(work.text), machines: work.machines }
    }

    /// The game of a deck's step. A deck says beside the game's text whether Player 2 plays chance.
    pub fn of_deck_step(step: &StepBoard) -> Self {
        let detached = machine_lines::detach(&step.file);
        Self::new(detached.text, detached.machines).adversarial_if(step.adversarial)
    }

    /// The reverse of [`Self::of_deck_step`].
    pub fn to_deck_step(&self) -> StepBoard {
        let plain = with_adversarial(self.document.clone(), false);
        StepBoard {
            file: machine_lines::attach(plain.text(), &self.machines),
            adversarial: self.sketch().adversarial,
        }
    }

    /// Has Player 2 play chance if something outside the text, such as a link's key, asks for that.
    pub fn adversarial_if(mut self, is_asked: bool) -> Self {
        if is_asked {
            self.document = with_adversarial(self.document, true);
        }
        self
    }

    pub fn to_work(&self) -> Work {
        let text = self.document.shared_text().clone();
        Work { kind: WorkKind::Game, text, machines: self.machines.clone() }
    }

    /// As much of the text as could be read.
    pub fn sketch(&self) -> &Sketch {
        &self.document.parsed().sketch
    }

    pub fn title(&self) -> &str {
        self.sketch().title.as_deref().unwrap_or(UNTITLED_GAME)
    }

    /// A file's name, less its extension, made from the title.
    pub fn file_stem(&self) -> String {
        file_stem(self.sketch().title.as_deref().unwrap_or_default())
    }

    pub fn machine_of(&self, player: Player) -> Option<&MachineFile> {
        self.machines.iter().find(|file| file.owner() == Some(player))
    }
}
