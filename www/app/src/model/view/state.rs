//! The state of the view, and the rules for hiding answers.

use casement::internal::game::{Owner, Point};

use super::drafts::TaskDrafts;
use super::group::Group;
use super::presentation::Presentation;
use super::screen::{Screen, SheetHeight};
use super::selection::Selection;
use super::tab::Tab;
use crate::model::notice::Notice;
use crate::model::shared::Shared;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Select,
    Vertex(Owner),
    Edge,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    /// The lessons and examples, with this group showing.
    Gallery(Group),
    MyGames,
    Shortcuts,
    Embed,
}

/// Whether answers stay hidden from one game to the next. A lesson's steps decide for themselves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum LastingHiding {
    #[default]
    No,
    /// A link or a saved game asked for it. It lasts until another link is followed.
    ByLink,
    /// The user asked for it. It lasts until they reveal the answers.
    ByHand,
}

#[derive(Default)]
pub struct View {
    pub tab: Tab,
    /// Whether Edit is on. While it is off the game is being read, and a drag only pans.
    pub editing: bool,
    pub tool: Tool,
    pub selection: Selection,
    pub dialog: Option<Dialog>,
    /// The group that the gallery showed last.
    pub gallery_group: Group,
    pub notice: Option<Shared<Notice>>,
    /// Whether the answers are hidden now.
    pub hidden: bool,
    lasting_hiding: LastingHiding,
    /// Whether the page is inside another page. Nothing is drawn or saved there.
    pub embed: bool,
    /// Whether the page is laid out for an audience.
    pub presenting: bool,
    pub presentation: Presentation,
    /// What has been entered in tasks that were left unfinished.
    pub drafts: TaskDrafts,
    /// Whether the entry of the browser's history that is being opened is to be presented.
    pub resumes_presenting: bool,
    /// Whether a presentation has been stopped, and nothing has been opened since.
    pub has_just_presented: bool,
    /// The size of the browser's window in pixels.
    pub window: Point,
    pub sheet: SheetHeight,
    /// Whether a phone shows the question's controls, and not just its one line.
    pub is_question_open: bool,
}

impl View {
    pub fn notify(&mut self, notice: Notice) {
        self.notice = Some(Shared::new(notice));
    }

    pub fn end_presentation(&mut self) {
        self.presenting = false;
        self.presentation = Presentation::default();
    }

    pub fn screen(&self) -> Screen {
        Screen::of(self.window, self.embed)
    }

    /// Whether the panel has been raised at the cost of the game.
    pub fn is_sheet_high(&self) -> bool {
        self.screen() == Screen::Portrait && self.sheet == SheetHeight::High
    }

    /// Makes sure that a lowered panel shows its content again.
    pub fn open_sheet(&mut self) {
        if self.sheet == SheetHeight::Low {
            self.sheet = SheetHeight::Half;
        }
    }

    /// Turns Edit on or off, and puts down the tool.
    pub fn set_editing(&mut self, editing: bool) {
        self.editing = editing;
        self.tool = Tool::Select;
    }

    pub fn show_dialog(&mut self, dialog: Option<Dialog>) {
        self.dialog = dialog;
        if let Some(Dialog::Gallery(group)) = dialog {
            self.gallery_group = group;
        }
    }

    /// The owner that a new vertex gets.
    pub fn new_owner(&self) -> Owner {
        match self.tool {
            Tool::Vertex(owner) => owner,
            Tool::Select | Tool::Edge => Owner::Player1,
        }
    }

    /// Hides or reveals the answers of this game and of those that are opened after it.
    pub fn hide_from_now_on(&mut self, hidden: bool) {
        self.hidden = hidden;
        self.lasting_hiding = if hidden { LastingHiding::ByHand } else { LastingHiding::No };
    }

    /// A link that is followed afresh says for itself whether it hides the answers.
    pub fn end_hiding_by_link(&mut self) {
        if self.lasting_hiding == LastingHiding::ByLink {
            self.lasting_hiding = LastingHiding::No;
        }
    }

    /// Decides whether a game that opens outside a lesson starts hidden. `is_asked` says whether
    /// its link or its saved entry asks for that.
    pub fn start_game_hidden_if(&mut self, is_asked: bool) {
        if is_asked && self.lasting_hiding == LastingHiding::No {
            self.lasting_hiding = LastingHiding::ByLink;
        }
        self.hidden = self.lasting_hiding != LastingHiding::No;
    }
}
