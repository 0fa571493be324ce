//! What can be done in the Play tab.

use casement::internal::game::{Player, VertexId};
use casement::internal::play::{Role, Setup};
use casement::internal::strategy::{MachineFile, StateId};

use super::machines::{self, MachineEdit};
use super::session::{Command, record};
use super::state::Playing;
use crate::model::board::{Board, BoardMsg, Tab};
use crate::model::effect::{Effect, FocusTarget};
use crate::model::key::Key;
use crate::model::marks::Pick;
use crate::model::notice::Notice;
use crate::model::reasons::Replay;

#[derive(Clone, Debug)]
pub enum PlayMsg {
    Do(Command),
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

impl Playing {
    pub fn update(&mut self, msg: PlayMsg, board: &mut Board, effects: &mut Vec<Effect>) {
        match msg {
            PlayMsg::Do(command) => self.obey(board, [command]),
            PlayMsg::Step if self.session.is_yours() => {
                effects.push(Effect::Focus(FocusTarget::Choices))
            }
            PlayMsg::Step => self.obey(board, [Command::Step]),
            PlayMsg::Reroll => {
                let setup = self.session.setup();
                self.obey(
                    board,
                    [
                        Command::Restart,
                        Command::Recast(Setup { seed: setup.seed.wrapping_add(1), ..setup }),
                    ],
                );
            }
            PlayMsg::PlayFromFocus => {
                show_play(board, &Vec::from_iter(board.focus()), |setup| setup)
            }
            PlayMsg::PlayAgainst(player) => {
                show_play(board, &Vec::from_iter(board.focus()), |setup| {
                    setup.with_role(player, Role::Optimal).with_role(player.opponent(), Role::You)
                })
            }
            PlayMsg::ShowMachine(player, role) => {
                show_play(board, &Vec::from_iter(board.focus()), |setup| {
                    setup.with_role(player, role)
                });
                self.on_arrival = Some(Command::ShowMemoryOf(player));
            }
            PlayMsg::Replay(Replay { vertices, follows_machine, other_question, .. }) => {
                if let Some(other) = other_question {
                    board.update(BoardMsg::Edit(other.edit), effects);
                }
                let [player1, player2] =
                    follows_machine.map(|follows| if follows { Role::Optimal } else { Role::You });
                show_play(board, &vertices, |setup| Setup { player1, player2, ..setup });
                self.on_arrival = Some(Command::Replay);
            }
            PlayMsg::TryMachine(opponent) => self.try_machine(board, opponent),
            PlayMsg::EditMachine(player, edit) => self.edit_machine(board, player, edit),
            PlayMsg::CopyOptimalMachine(player) => {
                if let Some((machine, play)) = self.machine_to_copy().zip(self.play()) {
                    board.set_machine(player, Some(MachineFile::of(machine, play.game())));
                }
            }
            PlayMsg::DeleteMachine(player) => board.set_machine(player, None),
            PlayMsg::SaveMachine(player) => {
                if let Some(Ok(text)) =
                    board.content().machine_of(player).map(serde_json::to_string_pretty)
                {
                    let name = format!(
                        "{}-player-{}.json",
                        board.content().file_stem(),
                        MachineFile::number(player)
                    );
                    effects.push(Effect::Download { name, text });
                }
            }
            PlayMsg::OpenMachine { name, text } => match machines::read(&text) {
                Ok((player, machine)) => {
                    board.set_machine(player, Some(machine));
                    board.tab = Tab::Play;
                    self.obey(board, [Command::Edit(Some((player, StateId::default())))]);
                }
                Err(cause) => {
                    board.tell(Notice::trouble(format!("{name} could not be opened. {cause}")))
                }
            },
        }
    }

    pub fn on_beat(&mut self, board: &mut Board) {
        self.beat = None;
        self.obey(board, [Command::Tick]);
    }

    pub fn key(&self, board: &Board, key: &Key) -> Option<PlayMsg> {
        self.play().filter(|_| self.session.editing.is_none())?;
        Some(PlayMsg::Do(match key.name().as_str() {
            "." => return Some(PlayMsg::Step),
            "," => Command::Back,
            "p" => Command::Run(!self.session.running),
            "r" if key.shift => {
                Command::StartAt(board.sketch().find(board.selection.vertices().last()?)?)
            }
            "r" => Command::Restart,
            _ => return None,
        }))
    }

    /// A click on a successor is your move. In the editor, a click on an edge is your machine's.
    pub fn taking(&self, pick: Pick) -> Option<PlayMsg> {
        let play = self.play()?;
        let (game, here) = (play.game(), play.current().vertex);
        let (from, to) = match pick {
            Pick::Vertex(to) => (here, to),
            Pick::Edge(from, to) => (from, to),
        };
        let Some((player, _)) = self.session.editing else {
            let is_yours = play.is_your_choice() && !self.session.is_waiting();
            return (is_yours && from == here && game.edge(from, to).is_some())
                .then_some(PlayMsg::Do(Command::Move(to)));
        };
        let (_, state) = self.edited_machine()?;
        let is_own_edge = matches!(pick, Pick::Edge(..)) && game.owner(from) == player.into();
        is_own_edge
            .then_some(PlayMsg::EditMachine(player, MachineEdit::SetMove { state, from, to }))
    }

    fn obey(&mut self, board: &mut Board, commands: impl IntoIterator<Item = Command>) {
        for record in commands.into_iter().filter_map(|command| self.session.obey(command)) {
            board.play = record;
        }
    }

    fn edit_machine(&mut self, board: &mut Board, player: Player, edit: MachineEdit) {
        let Some(input) = board.input.clone() else { return };
        let file = edit.applied(board.content().machine_of(player), input.game(), player);
        if edit == MachineEdit::AddState {
            self.obey(board, [Command::Edit(Some((player, StateId::new(file.states.len() - 1))))]);
        }
        board.set_machine(player, Some(file));
    }

    fn try_machine(&mut self, board: &mut Board, opponent: Role) {
        let Some((player, _)) = self.session.editing else { return };
        // A blank machine is not kept until it is played.
        if self.own_file(player).is_none() {
            board.set_machine(player, self.checked_file());
        }
        let setup = self
            .session
            .setup()
            .with_role(player, Role::Own)
            .with_role(player.opponent(), opponent);
        let begin = self.weak_vertex().map_or(Command::Restart, Command::StartAt);
        let run = Command::Run(opponent == Role::Exploit);
        self.obey(
            board,
            [
                Command::Edit(None),
                begin,
                Command::Recast(setup),
                Command::ShowMemoryOf(player),
                run,
            ],
        );
    }
}

fn show_play(board: &mut Board, vertices: &[VertexId], recast: impl FnOnce(Setup) -> Setup) {
    let names = vertices.iter().map(|&vertex| board.sketch().name(vertex));
    (board.play, board.tab) =
        (record(recast(Setup::from_keys(&board.play.keys)), names), Tab::Play);
}
