//! A game's figure, up to the syntax.

use super::{Colour, LEGEND_TEXT_SIZE, PILL_TEXT_SIZE, listed};
use crate::drawing::{
    self, BADGE_SIZE, NameLabel, Rect, Scene, VertexFigure, note_size, sans_width,
};
use crate::game::{Limit, Number, Player, Point, Sketch, SketchEdge, VertexId, number};
use crate::reason::OptimalMove;
use crate::solve::{Region, Scale, Solution, VertexAnswer};
use crate::verify::Coverage;

const MARGIN: f64 = 10.0;
/// TeX cannot measure much more, and nobody could read it.
const LARGEST: f64 = 12_000.0;

pub struct GamePlan {
    pub scene: Scene,
    /// One for each vertex.
    pub looks: Vec<Look>,
    /// For each edge, the player whose optimal move it is.
    pub movers: Vec<Option<Player>>,
    /// The memory states in which moves are played, each with its centre.
    pub states: Vec<(Point, Player, String)>,
    pub legend: Vec<Swatch>,
    /// With the legend and a margin.
    pub bounds: Rect,
    pub notes: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Look {
    pub region: Option<Region>,
    /// How high a positive vertex is filled, in percent.
    pub level: u8,
    /// How deeply a vertex with an expectation is shaded, in percent. It then has no region.
    pub shade: Option<u8>,
    pub pill: Option<(Rect, String)>,
    pub is_target: bool,
}

/// An entry of the legend: a small sample, and its meaning to the right.
pub struct Swatch {
    pub sample: Sample,
    pub centre: Point,
    pub text: String,
}

pub enum Sample {
    Disc(Look),
    Move(Player),
    /// A warning about the answers, marked with [`Sample::WARNING_SIGN`].
    Warning,
}

impl Sample {
    pub const WARNING_SIGN: &str = "!";
}

pub fn move_colour(player: Player) -> Colour {
    if player == Player::One { Colour::Sure } else { Colour::Negative }
}

impl Swatch {
    pub const RADIUS: f64 = 8.0;

    /// The ends of a sample line.
    pub fn line(&self) -> [Point; 2] {
        [-Self::RADIUS, Self::RADIUS].map(|x| self.centre + Point::new(x, 0.0))
    }

    pub fn text_start(&self) -> Point {
        self.centre + Point::new(Self::RADIUS + 6.0, 0.0)
    }

    fn right(&self) -> f64 {
        self.text_start().x + sans_width(&self.text) * LEGEND_TEXT_SIZE
    }
}

impl Look {
    pub fn fill(&self) -> Colour {
        match self.region {
            Some(Region::Sure) => Colour::Sure,
            Some(Region::AlmostSure) => Colour::AlmostSure,
            Some(Region::Lost) => Colour::Lost,
            Some(Region::Unknown) => Colour::Unknown,
            Some(Region::Positive) | None => Colour::Paper,
        }
    }

    /// For what is drawn on the fill.
    pub fn ink(&self) -> Colour {
        if self.region == Some(Region::Sure) { Colour::Paper } else { Colour::Ink }
    }

    fn answered(answer: &VertexAnswer, scale: Option<&Scale>, badge: Point) -> Self {
        let region = answer.region();
        let value = answer.value.as_ref().filter(|_| region == Region::Positive);
        let expected = answer.value.as_ref().zip(scale);
        let text = match expected {
            Some((expected, _)) => Some(number::brief_payoff(expected)),
            None if region == Region::Unknown => Some("?".into()),
            None => value.map(number::brief),
        };
        let pill = text.map(|text| {
            let width = (sans_width(&text) * PILL_TEXT_SIZE + 14.0).min(BADGE_SIZE.x);
            (Rect::centred(badge, Point::new(width, BADGE_SIZE.y)), text)
        });
        if let Some((expected, scale)) = expected {
            return Self { shade: Some(scale.percent(expected)), pill, ..Self::default() };
        }
        // Never so low or so high that the vertex looks empty or full.
        let percent =
            |value: &Number| (value.to_f64().value() * 100.0).round().clamp(10.0, 90.0) as u8;
        Self { region: Some(region), level: value.map_or(50, percent), pill, ..Self::default() }
    }
}

impl GamePlan {
    pub fn new(
        sketch: &Sketch,
        solution: Option<&Solution>,
        moves: &[OptimalMove],
    ) -> Result<Self, Limit> {
        Limit::DrawnVertices.check(sketch.vertices.len())?;
        Limit::DrawnEdges.check(sketch.edges.len())?;
        let mut notes =
            vec!["The figure does not state the question. Give it in the caption.".to_owned()];
        let mut centres = drawing::positions(sketch);
        let spread = Rect::around(centres.iter().copied());
        if spread.width().max(spread.height()) > LARGEST {
            centres = drawing::tidy(sketch);
            notes.push(
                "The vertices were too far apart for a figure, so it has a new layout.".into(),
            );
        }
        let scene = Scene::new(sketch, &centres);
        let answers = solution.map_or(&[][..], |solution| solution.vertices());
        let scale = solution.and_then(Solution::scale);
        let look = |(id, vertex): (VertexId, &VertexFigure)| Look {
            is_target: sketch.question.objective.uses_target() && sketch.question.is_target(id),
            ..answers
                .get(id.index())
                .map(|answer| Look::answered(answer, scale.as_ref(), vertex.badge))
                .unwrap_or_default()
        };
        let looks: Vec<_> = sketch.ids().zip(&scene.vertices).map(look).collect();

        let pills = looks.iter().flat_map(|look| &look.pill).map(|(rect, _)| *rect);
        let move_on = |edge: &SketchEdge| {
            moves.iter().find(|known| (known.from, known.to) == (edge.from, edge.to))
        };
        let marked: Vec<_> = sketch.edges.iter().map(move_on).collect();
        let movers: Vec<_> = marked.iter().map(|known| known.map(|known| known.player)).collect();
        let told = marked
            .iter()
            .enumerate()
            .filter_map(|(edge, &known)| Some((edge, known?.player, known?.label()?)));
        let told: Vec<_> = told.collect();
        let sizes: Vec<_> = told.iter().map(|(edge, _, text)| (*edge, note_size(text))).collect();
        let places = scene.place_notes(&sizes);
        let rooms =
            places.iter().zip(&sizes).map(|(&centre, &(_, size))| Rect::centred(centre, size));
        let drawn = pills.chain(rooms).fold(scene.bounds_without_badges(), Rect::union);
        let states: Vec<_> = places
            .into_iter()
            .zip(told)
            .map(|(at, (_, player, text))| (at, player, text))
            .collect();
        if !states.is_empty() {
            notes
                .push("Some moves depend on memory. Their states are those of the optimal machine on the page.".into());
        }
        let coverage = solution.map(Solution::coverage);
        notes.extend(coverage.and_then(Coverage::gap));
        let legend = legend(&looks, scale.as_ref(), &movers, coverage, drawn);
        let ends = legend
            .iter()
            .map(|swatch| Point::new(swatch.right(), swatch.centre.y + Swatch::RADIUS));
        let bounds = Rect::around(ends.chain([drawn.min, drawn.max])).grown(MARGIN);
        notes.extend(omissions(sketch, &scene, answers));
        Ok(Self { scene, looks, movers, states, legend, bounds, notes })
    }
}

/// The regions and moves that occur, and any gap in the check, in rows below the drawing.
fn legend(
    looks: &[Look],
    scale: Option<&Scale>,
    movers: &[Option<Player>],
    coverage: Option<&Coverage>,
    drawn: Rect,
) -> Vec<Swatch> {
    let meanings = [
        (Region::Sure, "won surely"),
        (Region::AlmostSure, "won almost surely"),
        (Region::Positive, "won with some probability"),
        (Region::Lost, "won with probability 0"),
        (Region::Unknown, "left open"),
    ];
    let left = drawn.min.x + Swatch::RADIUS;
    let mut centre = Point::new(left, drawn.max.y + 28.0);
    let mut legend = Vec::new();
    let regions = meanings
        .into_iter()
        .filter(|(region, _)| looks.iter().any(|look| look.region == Some(*region)));
    let discs = regions.map(|(region, text)| {
        (Sample::Disc(Look { region: Some(region), level: 50, ..Look::default() }), text)
    });
    let players =
        [(Player::One, "Player 1’s optimal move"), (Player::Two, "Player 2’s optimal move")]
            .into_iter();
    let lines = players
        .filter(|(player, _)| movers.contains(&Some(*player)))
        .map(|(player, text)| (Sample::Move(player), text));
    let mut ends = Vec::from_iter(
        scale
            .iter()
            .flat_map(|scale| [&scale.least, &scale.most].map(|end| (scale.percent(end), end))),
    );
    ends.dedup();
    let shades = ends.into_iter().map(|(percent, end)| {
        let look = Look { shade: Some(percent), ..Look::default() };
        (Sample::Disc(look), format!("expected payoff {}", number::brief_payoff(end)))
    });
    let warning = match coverage {
        None | Some(Coverage::All) => None,
        Some(Coverage::Partly { .. }) => Some((Sample::Warning, "answers checked only in part")),
        Some(Coverage::Nothing(_)) => Some((Sample::Warning, "answers not checked")),
    };
    for (sample, text) in
        shades.chain(discs.chain(lines).chain(warning).map(|(sample, text)| (sample, text.into())))
    {
        let mut swatch = Swatch { sample, centre, text };
        if swatch.right() > drawn.max.x && centre.x > left {
            swatch.centre = Point::new(left, centre.y + 24.0);
        }
        centre = Point::new(swatch.right() + 24.0, swatch.centre.y);
        legend.push(swatch);
    }
    legend
}

fn omissions(
    sketch: &Sketch,
    scene: &Scene,
    answers: &[VertexAnswer],
) -> impl Iterator<Item = String> {
    let names = || sketch.vertices.iter().map(|vertex| vertex.name.as_str());
    let long = listed(names().filter(|name| NameLabel::shortens(name)));
    let is_rounded =
        |answer: &VertexAnswer| answer.value.as_ref().is_some_and(|value| !number::is_brief(value));
    let values =
        listed(names().zip(answers).filter(|(_, answer)| is_rounded(answer)).map(|(name, _)| name));
    let labels =
        scene.edges.iter().flat_map(|edge| &edge.label).filter(|label| label.is_rounded()).count();
    let notes = [
        long.map(|names| format!("Long names are shortened: {names}.")),
        values
            .map(|names| format!("The value is rounded at {names}. CSV and JSON have it exactly.")),
        (labels > 0).then(|| {
            format!("Long numbers are rounded on {}.", number::counted(labels, "edge", "edges"))
        }),
    ];
    notes.into_iter().flatten()
}
