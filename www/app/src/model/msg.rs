//! Everything that can happen to the model.

use super::algorithm::AlgorithmMsg;
use super::answer::AnswerMsg;
use super::board::BoardMsg;
use super::canvas::{CanvasMsg, Intent};
use super::deck::DeckMsg;
use super::effect::Timer;
use super::exchange::{ExchangeMsg, Incoming};
use super::guess::GuessMsg;
use super::jobs::JobMsg;
use super::jobs::wire::JobId;
use super::lesson::LessonMsg;
use super::modelling::ModelMsg;
use super::play::{Command, PlayMsg};
use super::practice::PracticeMsg;
use super::reasons::ReasonMsg;
use super::shelf::ShelfMsg;
use super::storage::StorageReply;

#[derive(Clone, Debug)]
pub enum Msg {
    /// The page has loaded, or the browser has moved. `key` is what the entry of its history holds.
    Navigated {
        page: String,
        fragment: String,
        key: Option<String>,
    },
    /// The browser is about to reload the page or leave it, unless the user says to stay.
    AboutToUnload,
    /// The page is hidden, and may never be shown again.
    Leaving,
    /// Another tab has written something.
    StorageChanged,
    Storage(Box<StorageReply>),
    Timer(Timer),
    Job(JobId, JobMsg),
    Incoming(Incoming),
    CopyLink,
    /// With whether the system's own theme is dark.
    SwitchTheme(bool),
    Board(BoardMsg),
    Canvas(CanvasMsg),
    Answer(AnswerMsg),
    Reason(ReasonMsg),
    Play(PlayMsg),
    Algorithm(AlgorithmMsg),
    Lesson(LessonMsg),
    Practice(PracticeMsg),
    Deck(DeckMsg),
    Guess(GuessMsg),
    Exchange(ExchangeMsg),
    Model(ModelMsg),
    Shelf(ShelfMsg),
}

macro_rules! messages_from {
    ($($part:ty => $wrap:expr),* $(,)?) => {$(
        impl From<$part> for Msg {
            fn from(part: $part) -> Self {
                $wrap(part)
            }
        }
    )*};
}

messages_from! {
    StorageReply => |reply| Self::Storage(Box::new(reply)),
    Incoming => Self::Incoming,
    BoardMsg => Self::Board,
    CanvasMsg => Self::Canvas,
    Intent => |intent| Self::Canvas(CanvasMsg::Do(intent)),
    AnswerMsg => Self::Answer,
    ReasonMsg => Self::Reason,
    PlayMsg => Self::Play,
    Command => |command| Self::Play(PlayMsg::Do(command)),
    AlgorithmMsg => Self::Algorithm,
    LessonMsg => Self::Lesson,
    PracticeMsg => Self::Practice,
    DeckMsg => Self::Deck,
    GuessMsg => Self::Guess,
    ExchangeMsg => Self::Exchange,
    ModelMsg => Self::Model,
    ShelfMsg => Self::Shelf,
}
