//! What can be done in a model's form.

use casement::internal::format::model_file::ModelFile;
use casement::internal::format::{Choices, ImportOptions};
use casement::internal::game::{Objective, Question};

use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::Opening;
use crate::model::notice::Notice;

#[derive(Clone, Debug)]
pub enum ModellingMsg {
    /// A name and its value. An empty one leaves it open.
    SetConstant(String, String),
    ToggleMember(usize),
    SetRewards(String),
    SetTarget(Option<String>),
    /// An empty one leaves the question to the sentence.
    SetProperty(String),
    /// Opens the built game as one that can be drawn on.
    CopyAsGame,
}

/// Whether the form shows this player as a member. The options may give players by name or by
/// number.
pub fn is_in_coalition(options: &ImportOptions, choices: &Choices, player: usize) -> bool {
    if !options.has_coalition() {
        return options.is_in_default_coalition(player);
    }
    let is_theirs = |name: &String| {
        choices.player_names.get(player) == Some(name) || name.parse() == Ok(player)
    };
    options.coalition_names.iter().any(is_theirs)
}

/// The default coalition is never written down, since it would then override that of a later
/// question.
fn toggle_member(options: &mut ImportOptions, choices: &Choices, toggled: usize) {
    let mut names = Vec::new();
    let mut is_default = true;
    for (player, name) in choices.player_names.iter().enumerate() {
        let was_member = is_in_coalition(options, choices, player);
        let is_member = if player == toggled { !was_member } else { was_member };
        if is_member {
            names.push(name.clone());
        }
        is_default &= is_member == options.is_in_default_coalition(player);
    }
    if is_default {
        options.coalition = None;
        options.coalition_names.clear();
    } else {
        options.coalition = Some(Vec::new());
        options.coalition_names = names;
    }
}

impl ModellingMsg {
    pub(super) fn apply(self, choices: &Choices, context: &Context, out: &mut Requests) {
        let Some(mut file) = context.documents.model().cloned() else { return };
        let ModelFile { recipe, question, .. } = &mut file;
        let (options, mut merge_key) = (&mut recipe.options, None);
        let unless_blank = |text: String| Some(text).filter(|text| !text.trim().is_empty());
        match self {
            Self::SetConstant(name, value) => {
                let place = options.constants.iter().position(|(known, _)| *known == name);
                options.constants.retain(|(known, _)| *known != name);
                if let Some(value) = unless_blank(value) {
                    options
                        .constants
                        .insert(place.unwrap_or(options.constants.len()), (name, value));
                }
                merge_key = Some("constant");
            }
            Self::ToggleMember(player) => toggle_member(options, choices, player),
            Self::SetRewards(name) => options.rewards = Some(name),
            Self::SetTarget(label) => {
                if label.is_some() != question.kind().has_target() {
                    let objective =
                        if label.is_some() { Objective::Reach } else { Objective::default() };
                    let Question { window, threshold, .. } = question.clone();
                    *question = Question { objective, window, threshold, ..Question::default() };
                }
                options.target = label.map(|label| vec![label]);
            }
            Self::SetProperty(text) => {
                (options.property, merge_key) = (unless_blank(text), Some("property"))
            }
            Self::CopyAsGame if context.game.is_unbuilt_model() => return,
            Self::CopyAsGame => {
                let notice = Notice::with_way_back(
                    "This is a copy, whose window counts edges. The model is unchanged.",
                );
                let copy = Opening::of_file(context.game.standalone_document().text());
                return out.open(Opening { notice: Some(notice), ..copy });
            }
        }
        out.command(Command::SetModel { file: Box::new(file), merge_key });
    }
}
