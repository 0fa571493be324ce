//! What the play adds to the canvas: the token, its trail, and places to click.
//!
//! The panel has a button for each of those places, so screen readers need not hear of them.

use casement::internal::drawing::{EdgeFigure, Rect, Scene, half_height, outline, sans_width};
use casement::internal::game::{Player, Point, VertexId};
use casement::internal::play::{Memory, Play};
use yew::prelude::*;

use super::chips::colour;
use super::diagram::polygon;
use super::hook::use_playing;
use crate::model::play::PlayState;
use crate::model::shown::Drawing;
use crate::model::view::Tab;
use crate::views::store::use_slice;

const TRAIL_STEPS: usize = 6;
const RING: f64 = 6.0;
const TAG_HEIGHT: f64 = 28.0;

#[component]
pub fn Overlay() -> Html {
    let slice = use_slice(|model| {
        let context = &model.context();
        let canvas = &model.parts.canvas;

        (context.view.tab == Tab::Play)
            .then(|| (context.game.drawing.clone(), canvas.preview.clone()))
    });
    let lent = use_playing();
    let playing = lent.get();
    let (Some(play), Some((drawing, preview))) = (playing.play(), &*slice) else {
        return Html::default();
    };
    let layer = Layer { drawing, scene: preview.as_ref().unwrap_or(&drawing.scene), play };
    let content = match playing.session.editing {
        Some((player, _)) => layer.own_moves(&playing, player),
        None => {
            html! { <>{layer.trail(&playing)}{layer.choices(&playing)}{layer.token(&playing)}</> }
        }
    };
    html! { <g class="play-overlay" aria-hidden="true">{content}</g> }
}

struct Layer<'a> {
    drawing: &'a Drawing,
    scene: &'a Scene,
    play: &'a Play,
}

fn arrow(figure: &EdgeFigure) -> Html {
    html! { <><path d={figure.curve.svg_path()} />{polygon(figure.arrowhead)}</> }
}

fn memory_class(memory: Option<&Memory>) -> String {
    memory.map_or("no-memory".into(), |memory| colour(memory.index))
}

impl Layer<'_> {
    fn edge(&self, from: VertexId, to: VertexId) -> Option<&EdgeFigure> {
        self.scene.edges.get(
            self.drawing.sketch.find_edge(self.drawing.drawn(from)?, self.drawing.drawn(to)?)?,
        )
    }

    /// Each edge has the colour of the state in which it was chosen.
    fn trail(&self, playing: &PlayState) -> Html {
        let (steps, cursor, shown) = (self.play.steps(), self.play.cursor(), playing.shown());
        let piece = |step: usize| {
            let figure = self.edge(steps[step].vertex, steps[step + 1].vertex)?;
            let class = classes!(
                "trail",
                memory_class(shown.and_then(|player| playing.memory(player, step)).as_ref())
            );
            let opacity = 1.0 - 0.12 * (cursor - 1 - step) as f64;
            Some(html! { <g {class} opacity={format!("{opacity:.2}")}>{arrow(figure)}</g> })
        };
        html! { <g>{for (cursor.saturating_sub(TRAIL_STEPS)..cursor).filter_map(piece)}</g> }
    }

    fn token(&self, playing: &PlayState) -> Html {
        let vertex = self.play.current().vertex;
        let Some((drawn, figure)) = self
            .drawing
            .drawn(vertex)
            .and_then(|drawn| Some((drawn, self.scene.vertices.get(drawn.index())?)))
        else {
            return Html::default();
        };
        let memory = playing.shown().and_then(|player| playing.memory(player, self.play.cursor()));
        let tag = memory.as_ref().map(|memory| {
            let text = memory.name.chars().take(8).collect::<String>() + &memory.reset.map(|word| format!(" {word}")).unwrap_or_default();
            let size = Point::new((sans_width(&text) * 16.0 + 16.0).max(TAG_HEIGHT), TAG_HEIGHT);
            html! {
                <g class="tag" transform={format!("translate({})", self.room_for_tag(drawn, size))}>
                    <rect x={(-size.x / 2.0).to_string()} y={(-size.y / 2.0).to_string()} width={size.x.to_string()} height={size.y.to_string()} rx="14" />
                    <text>{text}</text>
                </g>
            }
        });
        html! {
            <g
                class={classes!("token", memory_class(memory.as_ref()), playing.session.is_racing().then_some("racing"))}
                style={format!("transform: translate({}px, {}px)", figure.centre.x, figure.centre.y)}
                data-at={self.play.game().name(vertex).to_owned()} data-memory={memory.as_ref().map(|memory| memory.name.clone())}
            >
                <path d={outline(figure.owner, RING)} />
                {tag}
            </g>
        }
    }

    /// The place around a vertex, relative to it, where a tag covers least.
    fn room_for_tag(&self, drawn: VertexId, size: Point) -> Point {
        let figure = &self.scene.vertices[drawn.index()];
        let incident = self
            .drawing
            .sketch
            .edges
            .iter()
            .zip(&self.scene.edges)
            .filter(|(edge, _)| edge.from == drawn || edge.to == drawn);
        let mut taken = vec![figure.badge_rect(), figure.name_rect()];
        taken.extend(figure.start_arrow.map(|(tail, tip)| Rect::between(tail, tip)));
        taken.extend(self.scene.edges.iter().filter_map(|edge| Some(edge.label.as_ref()?.rect())));
        let lines: Vec<_> = incident
            .flat_map(|(_, edge)| (0..=32).map(|at| edge.curve.at(f64::from(at) / 32.0)))
            .collect();
        let reach = half_height(figure.owner) + RING + 3.0;
        let place = |degrees: f64| {
            let heading = Point::heading(degrees);
            Point::new(heading.x * (reach + size.x / 2.0), heading.y * (reach + size.y / 2.0))
        };
        let covered = |&offset: &Point| {
            let tag = Rect::centred(figure.centre + offset, size);
            3 * taken.iter().filter(|rect| rect.overlaps(tag)).count()
                + usize::from(lines.iter().any(|&point| tag.contains(point)))
        };
        [90.0, 270.0, 45.0, 135.0, 315.0, 225.0, 0.0, 180.0]
            .map(place)
            .into_iter()
            .min_by_key(covered)
            .unwrap_or_default()
    }

    fn choices(&self, playing: &PlayState) -> Html {
        if !self.play.is_your_choice() || playing.session.is_waiting() {
            return Html::default();
        }
        let (game, from) = (self.play.game(), self.play.current().vertex);
        let choice = |to: VertexId| {
            let figure = self.scene.vertices.get(self.drawing.drawn(to)?.index())?;
            let ring = outline(figure.owner, RING + if to == from { 6.0 } else { 0.0 });
            Some(
                html! { <path class="successor" data-to={game.name(to).to_owned()} transform={format!("translate({})", figure.centre)} d={ring} /> },
            )
        };
        html! { <g>{for game.edges_from(from).iter().filter_map(|edge| choice(edge.to))}</g> }
    }

    /// The edges among which one's own machine chooses, with those of the open state lit.
    fn own_moves(&self, playing: &PlayState, player: Player) -> Html {
        let game = self.play.game();
        let Some((machine, state)) = playing.edited_machine() else { return Html::default() };
        let choices = game.edges().iter().filter(|edge| {
            game.owner(edge.from) == player.into() && game.edges_from(edge.from).len() > 1
        });
        let offer = |(from, to): (VertexId, VertexId)| {
            let figure = self.edge(from, to)?;
            let is_chosen = machine.transition(state, from)?.output == Some(to);
            let class = classes!("own-move", colour(state.index()), is_chosen.then_some("chosen"));
            Some(
                html! { <g {class} data-from={game.name(from).to_owned()} data-to={game.name(to).to_owned()}>{arrow(figure)}</g> },
            )
        };
        choices.filter_map(|edge| offer((edge.from, edge.to))).collect()
    }
}
