//! The Play tab's panel.

use casement::internal::game::number::grouped;
use casement::internal::play::Play;
use yew::prelude::*;

use super::roles::CastRows;
use super::controls::{Choices, Controls};
use super::editor::Editor;
use super::machine::MachineSection;
use super::hook::use_playing;
use crate::model::play::PlayState;
use crate::views::widgets::sentence;

#[component]
pub fn PlayPanel() -> Html {
    let lent = use_playing();
    let playing = lent.get();
    let Some(play) = playing.play() else {
        let words =
            "There is nothing to play until the game is whole. Your play will be kept meanwhile.";
        return html! { <div class="play"><p class="quiet">{words}</p></div> };
    };
    if playing.session.editing.is_some() {
        return html! { <div class="play"><Editor /></div> };
    }
    let tally = play.current().tally;
    let value = playing
        .values()
        .filter(|_| tally.decided.is_none())
        .and_then(|play_values| play.value_at(play.cursor(), play_values));
    // Once it tells who has won, it comes before the machine.
    let so_far = html! {
        <section class="so-far" role={tally.decided.map(|_| "alert")}>
            <h2>{"So far"}</h2>
            <p>
                {sentence(&tally.verdict(play.game(), play.question()))}
                if let Some(value) = value {
                    {" With best play from here, Player 1 "}
                    {if play.question().is_expected() { "can expect " } else { "wins with probability " }}
                    <strong>{play.question().brief(&value)}</strong>{"."}
                }
            </p>
        </section>
    };
    html! {
        <div class="play">
            <CastRows />
            <Controls />
            {this_step(&playing, play)}
            if tally.decided.is_some() { {so_far.clone()} }
            <MachineSection />
            if tally.decided.is_none() { {so_far} }
        </div>
    }
}

fn this_step(playing: &PlayState, play: &Play) -> Html {
    let (session, narration) = (&playing.session, play.narrate(playing.values()));
    let last = play.steps().len() - 1;
    // Read aloud, a run would only be noise.
    let is_racing = session.running && !session.is_yours();
    html! {
        <section class="this-step" data-step={play.cursor().to_string()}>
            <div aria-live={if is_racing { "off" } else { "polite" }} aria-atomic="true">
                <h2>{"Step "}{grouped(play.cursor())}if play.cursor() < last { {" of "}{grouped(last)} }</h2>
                if let Some(cut) = &session.cut { <p class="play-note warning">{sentence(cut)}</p> }
                if let Some(limit) = session.stopped_by { <p class="play-note warning">{format!("The play stops here: another step goes {limit}.")}</p> }
                if let Some(mistake) = &narration.mistake { <p class="play-note warning mistake">{sentence(mistake)}</p> }
                <p class="narration">{sentence(&narration.position)}if !session.is_waiting() { {" "}{sentence(&narration.next)} }</p>
                for (_, reset) in &narration.memory { <p class="play-note reset">{sentence(reset)}</p> }
            </div>
            <Choices />
        </section>
    }
}
