//! What can be done in the Play tab.

use casement::internal::game::{Player, VertexId};
use casement::internal::play::{Role, Setup};
use casement::internal::strategy::{MachineFile, StateId};

use super::machines::{self, MachineEdit};
use super::session::{PlayAction, record};
use super::state::PlayState;
use crate::model::command::Command;
use crate::model::command::Requests;
use crate::model::context::Context;
use crate::model::documents::{Content, Opening};
use crate::model::effect::Timer;
use crate::model::effect::{Effect, FocusTarget};
use crate::model::jobs::AnySlot;
use crate::model::key::Key;
use crate::model::marks::Marks;
use crate::model::marks::Pick;
use crate::model::notice::Notice;
use crate::model::part::Part;
use crate::model::reasons::Replay;
use crate::model::view::Tab;

#[derive(Clone, Debug)]
pub enum PlayMsg {
    Do(PlayAction),
    /// When the choice is yours, this takes you to the choices.
    Step,
    Reroll,
    /// For other tabs: shows this one, with a play from the vertex that they speak of.
    PlayFromFocus,
    /// The same, with you against this player's optimal machine.
    PlayAgainst(Player),
    /// The same, with this player's machine in the panel.
    ShowMachine(Player, Role),
    /// Shows this tab, and runs through a reason's example under the question that the reason is
    /// about.
    Replay(Replay),
    /// Plays the machine in the editor against this opponent, from where it falls short.
    TryMachine(Role),
    EditMachine(Player, MachineEdit),
    CopyOptimalMachine(Player),
    DeleteMachine(Player),
    SaveMachine(Player),
    OpenMachine {
        name: String,
        text: String,
    },
}

impl Part for PlayState {
    type Msg = PlayMsg;

    fn update(&mut self, msg: PlayMsg, context: &Context, out: &mut Requests) {
        match msg {
            PlayMsg::Do(action) => self.obey([action]),
            PlayMsg::Step if self.session.is_yours() => {
                out.effect(Effect::Focus(FocusTarget::Choices));
            }
            PlayMsg::Step => self.obey([PlayAction::Step]),
            PlayMsg::Reroll => {
                let setup = self.session.setup();
                let reseeded = Setup { seed: setup.seed.wrapping_add(1), ..setup };
                self.obey([PlayAction::Restart, PlayAction::Recast(reseeded)]);
            }
            PlayMsg::PlayFromFocus => self.play_from_focus(self.recorded_setup(), context, out),
            PlayMsg::PlayAgainst(player) => {
                let setup = self.recorded_setup().with_role(player, Role::Optimal);
                self.play_from_focus(setup.with_role(player.opponent(), Role::You), context, out);
            }
            PlayMsg::ShowMachine(player, role) => {
                self.play_from_focus(self.recorded_setup().with_role(player, role), context, out);
                self.on_arrival = Some(PlayAction::ShowMemoryOf(player));
            }
            PlayMsg::Replay(replay) => self.replay(replay, context, out),
            PlayMsg::TryMachine(opponent) => self.try_machine(opponent, out),
            PlayMsg::EditMachine(player, edit) => self.edit_machine(player, edit, context, out),
            PlayMsg::CopyOptimalMachine(player) => {
                if let Some((machine, play)) = self.machine_to_copy().zip(self.play()) {
                    let file = MachineFile::of(machine, play.game());
                    out.command(Command::ReplaceMachine(player, Some(file)));
                }
            }
            PlayMsg::DeleteMachine(player) => out.command(Command::ReplaceMachine(player, None)),
            PlayMsg::SaveMachine(player) => save_machine(context.documents.content(), player, out),
            PlayMsg::OpenMachine { name, text } => self.open_machine(&name, &text, out),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.catch_up(context, out);
    }

    fn game_opened(&mut self, opening: &Opening) {
        self.start_with(opening.play.clone());
    }

    fn on_timer(&mut self, timer: Timer, _: &mut Requests) {
        if timer == Timer::PlayBeat {
            self.beat = None;
            self.obey([PlayAction::Tick]);
        }
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        self.slots()
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        Vec::from_iter(self.machine_marks(context))
    }

    /// The token's vertex, and then its successors.
    fn subjects(&self) -> Vec<VertexId> {
        let Some(play) = self.play() else { return Vec::new() };
        let token = play.current().vertex;
        let mut subjects = vec![token];
        subjects.extend(play.game().edges_from(token).iter().map(|edge| edge.to));
        subjects
    }

    /// In the Play tab a letter acts only with Alt.
    fn key(&self, key: &Key, context: &Context) -> Option<PlayMsg> {
        if self.play().is_none() || self.session.editing.is_some() {
            return None;
        }
        let action = match key.name().as_str() {
            "." if !key.alt => return Some(PlayMsg::Step),
            "," if !key.alt => PlayAction::Back,
            "p" => PlayAction::Run(!self.session.running),
            "r" if key.shift => {
                let selected = context.view.selection.vertices().last()?;
                PlayAction::StartAt(context.game.sketch().find(selected)?)
            }
            "r" => PlayAction::Restart,
            _ => return None,
        };
        Some(PlayMsg::Do(action))
    }

    /// A click on a successor is your move. In the editor, a click on an edge is your machine's.
    fn pick(&self, pick: Pick, _: &Context) -> Option<PlayMsg> {
        let play = self.play()?;
        let game = play.game();
        let here = play.current().vertex;
        let (from, to) = match pick {
            Pick::Vertex(to) => (here, to),
            Pick::Edge(from, to) => (from, to),
        };

        let Some((player, _)) = self.session.editing else {
            let is_yours = play.is_your_choice() && !self.session.is_waiting();
            let is_a_move = from == here && game.edge(from, to).is_some();
            return (is_yours && is_a_move).then_some(PlayMsg::Do(PlayAction::Move(to)));
        };
        let (_, state) = self.edited_machine()?;
        let is_own_edge = matches!(pick, Pick::Edge(..)) && game.owner(from) == player.into();
        is_own_edge
            .then_some(PlayMsg::EditMachine(player, MachineEdit::SetMove { state, from, to }))
    }
}

impl PlayState {
    fn obey(&mut self, actions: impl IntoIterator<Item = PlayAction>) {
        for action in actions {
            if let Some(record) = self.session.obey(action) {
                self.record = record;
            }
        }
    }

    fn recorded_setup(&self) -> Setup {
        Setup::from_keys(&self.record.keys)
    }

    fn play_from_focus(&mut self, setup: Setup, context: &Context, out: &mut Requests) {
        self.show_play(context.focus().as_slice(), setup, context, out);
    }

    fn show_play(
        &mut self,
        vertices: &[VertexId],
        setup: Setup,
        context: &Context,
        out: &mut Requests,
    ) {
        let names = vertices.iter().map(|&vertex| context.game.sketch().name(vertex));
        self.record = record(setup, names);
        out.command(Command::ShowTab(Tab::Play));
    }

    fn replay(&mut self, replay: Replay, context: &Context, out: &mut Requests) {
        if let Some(other) = replay.other_question {
            out.command(Command::Edit(other.edit));
        }
        let role = |follows_machine| if follows_machine { Role::Optimal } else { Role::You };
        let [player1, player2] = replay.follows_machine.map(role);
        let setup = Setup { player1, player2, ..self.recorded_setup() };
        self.show_play(&replay.vertices, setup, context, out);
        self.on_arrival = Some(PlayAction::Replay);
    }

    fn edit_machine(
        &mut self,
        player: Player,
        edit: MachineEdit,
        context: &Context,
        out: &mut Requests,
    ) {
        let Some(input) = &context.game.input else { return };
        let own = context.documents.content().machine_of(player);
        let file = edit.applied(own, input.game(), player);
        if edit == MachineEdit::AddState {
            let added = StateId::new(file.states.len() - 1);
            self.obey([PlayAction::Edit(Some((player, added)))]);
        }
        out.command(Command::EditMachine(player, file));
    }

    fn open_machine(&mut self, name: &str, text: &str, out: &mut Requests) {
        match machines::read(text) {
            Ok((player, machine)) => {
                out.command(Command::ReplaceMachine(player, Some(machine)));
                out.command(Command::ShowTab(Tab::Play));
                self.obey([PlayAction::Edit(Some((player, StateId::default())))]);
            }
            Err(cause) => out.notify(Notice::error(format!("{name} could not be opened. {cause}"))),
        }
    }

    fn try_machine(&mut self, opponent: Role, out: &mut Requests) {
        let Some((player, _)) = self.session.editing else { return };
        // A blank machine is not kept until it is played.
        if self.own_file(player).is_none() {
            out.command(Command::ReplaceMachine(player, self.checked_file()));
        }
        let setup = self.session.setup().with_role(player, Role::Own);
        let setup = setup.with_role(player.opponent(), opponent);
        self.obey([
            PlayAction::Edit(None),
            self.weak_vertex().map_or(PlayAction::Restart, PlayAction::StartAt),
            PlayAction::Recast(setup),
            PlayAction::ShowMemoryOf(player),
            PlayAction::Run(opponent == Role::Exploit),
        ]);
    }
}

fn save_machine(content: &Content, player: Player, out: &mut Requests) {
    if let Some(Ok(text)) = content.machine_of(player).map(serde_json::to_string_pretty) {
        let name = format!("{}-player-{}.json", content.file_stem(), MachineFile::number(player));
        out.effect(Effect::Download { name, text });
    }
}
