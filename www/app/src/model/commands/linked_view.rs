//! Putting on show what a link asks for: a selection, a reason, the chart, or an algorithm's step.

use casement::internal::format::diagnostic::excerpt;

use crate::model::command::{Command, Requests};
use crate::model::documents::Origin;
use crate::model::notice::Notice;
use crate::model::state::Model;
use crate::model::view::{Selection, Tab};

impl Model {
    /// Waits for a model's game to be built, unless the user goes to another tab meanwhile.
    pub(in crate::model) fn show_linked_view(&mut self, out: &mut Requests) {
        self.awaited_view.take_if(|view| view.tab != Some(self.view.tab));
        if self.game.is_unbuilt_model() {
            return;
        }
        let Some(view) = self.awaited_view.take() else { return };

        let mut selection = view.selection.clone();
        selection.keep_within(self.game.sketch());
        let fits = selection == view.selection;
        self.select(selection);
        if !fits {
            return out.command(Command::ReportMisfit(missing_from_game(&view.selection)));
        }

        let (parts, context) = self.parts_and_context();
        if let Some(algorithm) = view.algorithm {
            parts.algorithm.show_linked(algorithm, &context, out);
        }
        if view.tab == Some(Tab::Answer) {
            parts.reasons.show_linked(view.reason, &context, out);
            parts.answer.show_linked(view.has_chart, &context, out);
        }
    }

    /// A saved game is often newer than its entry of the browser's history, which needs no notice.
    pub(super) fn report_misfit(&mut self, cause: &str) {
        if *self.documents.origin() != Origin::Own {
            self.view.notify(Notice::misfit(cause));
        }
    }
}

fn missing_from_game(selection: &Selection) -> String {
    let from = excerpt(selection.focus().unwrap_or_default());
    match selection {
        Selection::Vertices(_) => format!("the game has no vertex “{from}”"),
        Selection::Edge(_, to) => {
            format!("the game has no edge from “{from}” to “{}”", excerpt(to))
        }
    }
}
