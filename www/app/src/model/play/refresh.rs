//! Keeps the Play tab in step with the open game: it rebuilds the play, asks for the strategies and
//! checks that are needed, and times a run. No job runs while another tab shows.

use std::rc::Rc;

use casement::internal::game::Player;
use casement::internal::play::{Role, Setup};
use casement::internal::strategy::Strategy;

use super::action::PlayAction;
use super::jobs::{BuildStrategy, CheckMachine, FindPlayValues, WantedStrategy};
use super::opening_roles;
use super::session::SessionInputs;
use super::state::{ModelBuild, PLAYERS, PlayState};
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::effect::{Effect, Timer};
use crate::model::notice::Notice;
use crate::model::shown::SolverInput;
use crate::model::view::{Selection, Tab};

impl PlayState {
    pub(super) fn follow_shared_state(&mut self, context: &Context, out: &mut Requests) {
        self.drop_play_of_other_build(context);
        self.read_view(context);
        self.pause_if_out_of_sight();

        let input = if self.is_showing { context.game.input.as_ref() } else { None };
        self.own_machines.refresh(input, &context.documents.content().machines);

        let input_unless_hidden = if self.is_hidden { None } else { input };
        if self.are_roles_open
            && let Some(input) = input_unless_hidden
        {
            self.choose_roles(input, context, out);
        } else {
            self.follow_roles(input, context, out);
        }
        if let Some(action) = self.pending_action.take() {
            self.session.apply(action);
        }
        self.note_who_has_memory();

        let ready_play = if self.session.is_waiting() { None } else { self.session.play.as_ref() };
        self.batch.refresh(input_unless_hidden, ready_play, &mut out.effects);
        self.request_values(input_unless_hidden, out);
        self.request_editor_jobs(input_unless_hidden, out);

        self.keep_token_in_view(context, out);
        self.schedule_beat(out);
    }

    /// Builds the strategies for the recorded roles, and the play that they make.
    fn follow_roles(&mut self, input: Option<&SolverInput>, context: &Context, out: &mut Requests) {
        let setup = self.effective_setup(self.recorded_setup());
        self.request_strategies(input, setup, out);
        let strategies = PLAYERS.map(|player| self.ready_strategy(player, setup.role(player)));
        self.follow_record(setup, strategies, context, out);
    }

    /// Builds both optimal machines, and then gives the user the side against the one that needs
    /// memory. Nobody moves meanwhile.
    fn choose_roles(&mut self, input: &SolverInput, context: &Context, out: &mut Requests) {
        if opening_roles::depend_on_machines(input) {
            let setup = self.recorded_setup();
            let both_optimal = Setup { player1: Role::Optimal, player2: Role::Optimal, ..setup };
            self.request_strategies(Some(input), both_optimal, out);
            self.follow_record(both_optimal, [None, None], context, out);

            let Some(chosen) = opening_roles::chosen(&self.strategies, setup) else { return };
            if chosen != setup {
                self.apply(PlayAction::Recast(chosen));
            }
        }
        self.are_roles_open = false;
        self.follow_roles(Some(input), context, out);
    }

    fn note_who_has_memory(&mut self) {
        let Some(game) = self.play().map(|play| play.game().clone()) else { return };
        for player in PLAYERS {
            let index = player as usize;
            self.owns_a_vertex[index] = game.vertices().any(|it| game.owner(it) == player.into());
            if !self.strategies[index].is_running() {
                self.had_memory[index] = self.has_memory(player);
            }
        }
    }

    /// In another build of a model, the same names may stand for other states.
    fn drop_play_of_other_build(&mut self, context: &Context) {
        let Some(built) = context.game.built_game() else { return };
        let game = Rc::downgrade(&built.0);
        if let Some(last) = &self.model_build {
            if last.game.ptr_eq(&game) {
                return;
            }
            if last.words != built.sketch.words && !self.record.vertices.is_empty() {
                self.record = Rc::default();
            }
        }
        self.model_build = Some(ModelBuild { game, words: built.sketch.words.clone() });
    }

    /// Copies what this part's views need of the shared state, and has them drawn again.
    fn read_view(&mut self, context: &Context) {
        let was_showing = self.is_showing;
        self.is_showing = context.view.tab == Tab::Play;
        self.is_hidden = context.view.hidden;
        self.start = context.game.sketch().start_vertex();
        if was_showing || self.is_showing {
            self.revision += 1;
        }
    }

    fn pause_if_out_of_sight(&mut self) {
        // Pausing writes a record, which must not replace one that the session has yet to take up.
        if !self.is_showing && self.session.running && self.session.follows(&self.record) {
            self.apply(PlayAction::Run(false));
        }
    }

    fn request_strategies(
        &mut self,
        input: Option<&SolverInput>,
        setup: Setup,
        out: &mut Requests,
    ) {
        for player in PLAYERS {
            let job = input.and_then(|input| self.strategy_job(input, player, setup.role(player)));
            self.strategies[player as usize].want(job, &mut out.effects);
        }
    }

    fn strategy_job(
        &self,
        input: &SolverInput,
        player: Player,
        role: Role,
    ) -> Option<BuildStrategy> {
        let opponent = player.opponent();
        let fits = self.own_machines.fits(opponent);
        let machine = if fits { self.own_machines.file(opponent) } else { None };
        let wanted = WantedStrategy::for_role(player, role, machine)?;
        Some(BuildStrategy { input: input.clone(), wanted })
    }

    /// The strategy that plays in `role`, if there is one and it is ready.
    fn ready_strategy(&self, player: Player, role: Role) -> Option<Rc<Strategy>> {
        if role == Role::Own {
            return self.own_machines.strategy(player);
        }
        let built = self.strategies[player as usize].done()?;
        Some(built.strategy.clone())
    }

    fn follow_record(
        &mut self,
        setup: Setup,
        strategies: [Option<Rc<Strategy>>; 2],
        context: &Context,
        out: &mut Requests,
    ) {
        // A play that is out of sight must still be cut by edits, or its link would not open whole.
        let needs_game = self.is_showing || !self.record.vertices.is_empty();
        let inputs = SessionInputs {
            input: if needs_game { context.game.input.clone() } else { None },
            start: self.start,
            setup,
            strategies,
        };
        let Some(record) = self.session.follow(&self.record, inputs) else { return };
        self.record = record;

        // The Play tab shows the reason for a cut itself.
        if !self.is_showing
            && let Some(why) = &self.session.cut
        {
            out.notify(Notice::info(why.to_string()));
        }
    }

    fn request_values(&mut self, input: Option<&SolverInput>, out: &mut Requests) {
        let job = input.map(|input| FindPlayValues { input: input.clone() });
        self.values.want(job, &mut out.effects);
    }

    /// While the editor is open, checks its machine and finds the optimal one for it to copy.
    fn request_editor_jobs(&mut self, input: Option<&SolverInput>, out: &mut Requests) {
        let mut check = None;
        let mut optimal = None;
        if let Some(input) = input
            && let Some(place) = self.session.editing
        {
            check = self.checked_file().map(|file| CheckMachine { input: input.clone(), file });
            let wanted = WantedStrategy::Smallest(place.player);
            optimal = Some(BuildStrategy { input: input.clone(), wanted });
        }
        self.check.want(check, &mut out.effects);
        self.optimal.want(optimal, &mut out.effects);
    }

    /// Of a game too large to draw, the canvas shows what is around the selection. So the selection
    /// follows the token, unless that moves too fast.
    fn keep_token_in_view(&mut self, context: &Context, out: &mut Requests) {
        let must_follow =
            context.game.drawing.is_partial() && !self.session.is_too_fast_to_follow();
        let play = if must_follow { self.play() } else { None };
        let Some(play) = play else {
            self.followed_token = None;
            return;
        };

        let token = play.current().vertex;
        if self.followed_token != Some(token) {
            out.command(Command::Select(Selection::vertex(play.game().name(token))));
            self.followed_token = Some(token);
        }
    }

    /// Sets the timer for the run's next beat, unless it is set for the same pause already.
    fn schedule_beat(&mut self, out: &mut Requests) {
        if !self.session.is_advancing() {
            self.beat_pause_ms = None;
            return;
        }
        let pause_ms = self.session.speed.pause_ms;
        if self.beat_pause_ms != Some(pause_ms) {
            self.beat_pause_ms = Some(pause_ms);
            out.effect(Effect::SetTimer(Timer::PlayBeat, pause_ms));
        }
    }
}
