//! A machine's states and the labelled arrows between them, with the current ones lit.

use casement::internal::drawing::{ArrowLabel, TypesetName, arrowhead};
use casement::internal::format::figure::{ArrowPlan, MachinePlan};
use casement::internal::game::{Game, Phrase, Point, Sentence, player_label};
use casement::internal::strategy::{Decision, Machine, Strategy};
use yew::prelude::*;

use super::chips::colour;
use crate::model::shared::Shared;
use crate::views::widgets::Modal;

/// Beyond this, the table alone serves.
const MOST_STATES: usize = 12;
/// A wider diagram shrinks in the panel, and is offered at full size too.
const WIDEST_IN_PANEL: f64 = 360.0;
/// Rather than shrink beyond reading, a diagram scrolls.
const LEAST_SCALE: f64 = 0.6;

pub fn is_drawable(machine: &Machine) -> bool {
    machine.states.len() <= MOST_STATES
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub strategy: Shared<Strategy>,
    pub game: Shared<Game>,
    /// What the machine is doing now.
    #[prop_or_default]
    pub reading: Option<Decision>,
    /// For a lesson's machine, which is drawn flat. Its idle transitions are left out already, so
    /// `others` would mislead.
    #[prop_or_default]
    pub is_pared: bool,
}

pub(super) fn polygon(points: [Point; 3]) -> Html {
    html! { <polygon points={points.map(|point| point.to_string()).join(" ")} /> }
}

#[component]
pub fn MachineDiagram(props: &Props) -> Html {
    let is_enlarged = use_state(|| false);
    let plan = use_memo(
        (props.strategy.clone(), props.game.clone(), props.is_pared),
        |(strategy, game, is_pared)| {
            let machine = strategy.machine().filter(|machine| is_drawable(machine))?;
            if *is_pared {
                MachinePlan::flat(machine, game)
            } else {
                MachinePlan::abridged(machine, game)
            }
            .ok()
        },
    );
    let whole = use_memo(
        (props.strategy.clone(), props.game.clone(), *is_enlarged),
        |(strategy, game, is_enlarged)| {
            MachinePlan::new(strategy.machine().filter(|_| *is_enlarged)?, game, str::to_owned).ok()
        },
    );
    let (Some(machine), Some(plan)) = (props.strategy.machine(), &*plan) else {
        return Html::default();
    };
    let (reading, title) =
        (props.reading.as_ref(), format!("{}’s machine", player_label(machine.player)));
    let setter = is_enlarged.setter();
    let enlarge = Callback::from(move |is_enlarged| setter.set(is_enlarged));
    html! {
        <div class="machine-diagram">
            <div class="scroller" tabindex="0" role="group" aria-label={title.clone()}>{diagram(machine, plan, reading)}</div>
            <p class="quiet">
                {"An arrow says: vertex read / move, or ε for none. "}
                if plan.is_abridged { {"“Others” are the remaining vertices, which leave it no choice. "} }
                if plan.is_abridged || plan.bounds.width() > WIDEST_IN_PANEL { <button class="link" onclick={enlarge.reform(|_| true)}>{"Enlarge"}</button> }
            </p>
            if let Some(whole) = &*whole {
                <Modal {title} wide=true onclose={enlarge.reform(|()| false)}>{diagram(machine, whole, reading)}</Modal>
            }
        </div>
    }
}

fn diagram(machine: &Machine, plan: &MachinePlan, reading: Option<&Decision>) -> Html {
    let (scene, bounds) = (&plan.scene, plan.bounds);
    let is_lit = |arrow: &ArrowPlan| {
        reading.is_some_and(|now| {
            (now.state.index(), now.next.index(), now.reset)
                == (arrow.from, arrow.to, arrow.is_reset)
        })
    };
    let mut order: Vec<_> = (0..plan.arrows.len()).collect();
    order.sort_by_key(|&index| is_lit(&plan.arrows[index]));
    let arrows = order.into_iter().map(|index| {
        let (arrow, figure) = (&plan.arrows[index], &scene.arrows[index]);
        let lit = is_lit(arrow).then(|| classes!("lit", colour(arrow.from)));
        let places = figure.label.iter().flat_map(ArrowLabel::placed_lines);
        html! {
            <g class={classes!("arrow", lit, arrow.is_reset.then_some("reset"))}>
                <path d={figure.curve.svg_path()} />
                {polygon(figure.arrowhead)}
                {for arrow.lines.iter().zip(places).map(|(line, (_, centre))| label_line(line, centre))}
            </g>
        }
    });
    let states = scene.states.iter().zip(&machine.states).enumerate().map(|(index, (figure, state))| {
        let is_current = reading.is_some_and(|now| now.state.index() == index);
        html! {
            <g class={classes!("state", colour(index), is_current.then_some("lit"))} transform={format!("translate({})", figure.centre)}>
                if let Some(description) = &state.description { <title>{description.clone()}</title> }
                <circle r={figure.radius.to_string()} />
                <text font-size={figure.size.to_string()}>{figure.name.clone()}</text>
            </g>
        }
    });
    html! {
        <svg
            class="diagram" role="img" aria-label={description(machine, plan, reading)} width={bounds.width().ceil().to_string()}
            style={format!("min-width: {:.0}px", bounds.width() * LEAST_SCALE)}
            viewBox={format!("{} {} {} {}", bounds.min.x, bounds.min.y, bounds.width(), bounds.height())}
        >
            if let Some((tail, tip)) = scene.start_arrow {
                <g class="arrow"><path d={format!("M{tail}L{}", tail.towards(tip, 0.8))} />{polygon(arrowhead(tail, tip))}</g>
            }
            {for arrows}
            {for states}
        </svg>
    }
}

fn label_line(line: &Sentence, centre: Point) -> Html {
    let phrase = |phrase: &Phrase| match phrase {
        Phrase::Name(name) => {
            let TypesetName { base, subscript } = TypesetName::new(name);
            // Not every browser has baseline-shift, and a shift by `dy` is undone only by a
            // character.
            let subscript = subscript
                .map(|text| html! { <><tspan class="sub" dy="3">{text}</tspan><tspan dy="-3">{"\u{200a}"}</tspan></> });
            html! { <><tspan class="read">{base}</tspan>{subscript}</> }
        }
        Phrase::Text(text) | Phrase::Strong(text) => text.into(),
        Phrase::Folded(folded) => folded.items.in_full().into(),
    };
    html! { <text x={centre.x.to_string()} y={(centre.y + 4.0).to_string()}>{for line.0.iter().map(phrase)}</text> }
}

fn description(machine: &Machine, plan: &MachinePlan, reading: Option<&Decision>) -> String {
    let name = |state: usize| &machine.states[state].name;
    let (is, state) = reading.map_or(("starts", machine.initial), |now| ("is", now.state));
    let mut said = format!("Diagram of the machine, which {is} in state {}.", name(state.index()));
    for arrow in &plan.arrows {
        let lines: Vec<_> = arrow.lines.iter().map(Sentence::to_string).collect();
        said += &format!(" From {} to {}: {}.", name(arrow.from), name(arrow.to), lines.join(", "));
    }
    said
}
