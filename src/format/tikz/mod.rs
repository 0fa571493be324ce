//! Games and machines as TikZ that needs no library, and shrinks to fit the page or the frame that
//! it is put in.
//!
//! Vertices are nodes and edges are `to` paths, so that an author can go on editing. The text has
//! no bare `#`, which a Beamer frame would refuse.

#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod text;

use self::text::comment;
pub use self::text::{escaped, spelt};
use super::Exported;
use super::figure::{
    self, Colour, GamePlan, Look, MachinePlan, Sample, Swatch, listed, move_colour, written,
};
use crate::drawing::{
    ArrowLabel, Curve, EdgeLabel, LABEL_SIZE, NOTE_TEXT_SIZE, Rect, Route, VertexFigure,
    half_height, rounded,
};
use crate::game::{Game, Limit, Owner, Player, Point, Sketch};
use crate::reason::OptimalMove;
use crate::solve::{Region, Solution};
use crate::strategy::Machine;

/// Points for each unit of the canvas, so that a name comes out at 10 pt.
const UNIT: f64 = 0.5;

const STYLES: &str = r"  every node/.style={inner sep=0pt, text=casementInk, font=\normalfont\fontsize{10}{12}\selectfont},
  vertex/.style={draw=casementInk, line width=0.9pt, line join=round, outer sep=0.75pt},
  player1/.style={vertex, circle, minimum size=24pt},
  player2/.style={vertex, rectangle, minimum size=22pt},
  chance/.style={vertex, rectangle, rotate=45, minimum size=21.9pt},
  move/.style={-latex, draw=casementEdge, line width=0.8pt},
  optimal/.style={line width=1.7pt},
  sans/.style={font=\normalfont\sffamily\fontsize{10}{12}\selectfont},
  bold/.style={font=\normalfont\sffamily\bfseries\boldmath\fontsize{10}{12}\selectfont}";

pub fn game(sketch: &Sketch, solution: Option<&Solution>) -> Result<Exported, Limit> {
    game_with_moves(sketch, solution, &[])
}

pub fn game_with_moves(
    sketch: &Sketch,
    solution: Option<&Solution>,
    moves: &[OptimalMove],
) -> Result<Exported, Limit> {
    Limit::DrawnVertices.check(sketch.vertices.len())?;
    let mut printable = sketch.clone();
    printable.vertices.iter_mut().for_each(|vertex| vertex.name = spelt(&vertex.name));
    let mut plan = GamePlan::new(&printable, solution, moves)?;
    plan.notes.extend(spelling_note(sketch.vertices.iter().map(|vertex| vertex.name.as_str())));

    let mut picture = Picture::new(plan.bounds);
    for (index, (vertex, look)) in plan.scene.vertices.iter().zip(&plan.looks).enumerate() {
        picture.vertex(index, vertex, look);
    }
    for ((edge, figure), mover) in sketch.edges.iter().zip(&plan.scene.edges).zip(&plan.movers) {
        let centre = plan.scene.vertices[edge.from.index()].centre;
        let ends = (edge.from.index(), edge.to.index());
        let style = mover.map_or("move".into(), |player| format!("move, {}", optimal(player)));
        picture.add(arrow(&style, ends, figure.route, figure.curve, figure.arrowhead[0], centre));
    }
    plan.scene
        .vertices
        .iter()
        .flat_map(|vertex| vertex.start_arrow)
        .for_each(|arrow| picture.start_arrow(arrow));
    plan.scene
        .edges
        .iter()
        .flat_map(|edge| &edge.label)
        .for_each(|label| picture.edge_label(label));
    plan.looks
        .iter()
        .flat_map(|look| &look.pill)
        .for_each(|(rect, value)| picture.pill(*rect, value));
    for (centre, player, states) in &plan.states {
        let style = format!("bold, text={}", colour(move_colour(*player)));
        picture.text(&style, NOTE_TEXT_SIZE, *centre, &escaped(states));
    }
    plan.legend.iter().for_each(|swatch| picture.swatch(swatch));
    Ok(Exported {
        text: picture.finish(sketch.title.as_deref().unwrap_or("A game")),
        notes: plan.notes,
    })
}

pub fn machine(machine: &Machine, game: &Game) -> Result<Exported, Limit> {
    let mut plan = MachinePlan::new(machine, game, spelt)?;
    let states = machine.states.iter().map(|state| state.name.as_str());
    plan.notes.extend(spelling_note(states.chain(game.vertices().map(|vertex| game.name(vertex)))));

    let mut picture = Picture::new(plan.bounds);
    for (index, (figure, state)) in plan.scene.states.iter().zip(&machine.states).enumerate() {
        let (size, at) = (rounded(2.0 * figure.radius * UNIT), picture.at(figure.centre));
        let remembers = state.description.as_deref().map(comment).unwrap_or_default();
        picture.add(format!(
            r"\node[vertex, circle, minimum size={size}pt] (n{index}) at {at} {{}}; {remembers}"
        ));
        picture.text("bold", figure.size, figure.centre, &escaped(&figure.name));
    }
    for (figure, plan_of) in plan.scene.arrows.iter().zip(&plan.arrows) {
        let (style, ends) =
            (if plan_of.is_reset { "move, dashed" } else { "move" }, (plan_of.from, plan_of.to));
        let centre = plan.scene.states[plan_of.from].centre;
        picture.add(arrow(style, ends, figure.route, figure.curve, figure.arrowhead[0], centre));
        for (line, (_, centre)) in
            plan_of.lines.iter().zip(figure.label.iter().flat_map(ArrowLabel::placed_lines))
        {
            picture.text(
                "",
                ArrowLabel::SIZE + 1.0,
                centre,
                &written(line, text::whole_name, escaped),
            );
        }
    }
    plan.scene.start_arrow.into_iter().for_each(|arrow| picture.start_arrow(arrow));
    Ok(Exported {
        text: picture.finish(&format!("{}'s Mealy machine", machine.player.label())),
        notes: plan.notes,
    })
}

fn spelling_note<'a>(names: impl Iterator<Item = &'a str>) -> Option<String> {
    let names = listed(names.filter(|name| spelt(name) != *name))?;
    Some(format!(
        "pdfLaTeX lacks some characters of {names}, so their code points stand in for them."
    ))
}

/// `centre` is that of the source. A loop is drawn relative to it, and so follows the node if that
/// is moved.
fn arrow(
    style: &str,
    (from, to): (usize, usize),
    route: Route,
    curve: Curve,
    tip: Point,
    centre: Point,
) -> String {
    // TikZ's arithmetic for a bend overflows on a long edge.
    let is_short = curve.start.distance(tip) < 1500.0;
    match route {
        Route::Bend(0.0) => format!(r"\draw[{style}] (n{from}) -- (n{to});"),
        Route::Bend(bend) if is_short => {
            let (side, degrees) = (if bend > 0.0 { "left" } else { "right" }, rounded(bend.abs()));
            format!(r"\draw[{style}] (n{from}) to[bend {side}={degrees}] (n{to});")
        }
        _ => {
            let [a, b, c, d, tip] =
                [curve.start, curve.controls[0], curve.controls[1], curve.end, tip]
                    .map(|at| at - centre);
            format!(
                r"\draw[{style}, shift={{(n{from})}}] ({a}) .. controls ({b}) and ({c}) .. ({d}) -- ({tip});"
            )
        }
    }
}

fn optimal(player: Player) -> String {
    format!("optimal, draw={}", colour(move_colour(player)))
}

fn colour(colour: Colour) -> String {
    format!("casement{colour:?}")
}

/// The lines of a `tikzpicture`.
struct Picture {
    bounds: Rect,
    /// Subtracted from every point, to keep within what TeX can measure.
    origin: Point,
    body: String,
}

impl Picture {
    fn new(bounds: Rect) -> Self {
        let round = |length: f64| (length / 1000.0).trunc() * 1000.0;
        Self {
            bounds,
            origin: Point::new(round(bounds.centre().x), round(bounds.centre().y)),
            body: String::new(),
        }
    }

    fn at(&self, point: Point) -> String {
        format!("({})", point - self.origin)
    }

    fn add(&mut self, line: String) {
        self.body.extend(["  ", line.trim_end(), "\n"]);
    }

    fn text(&mut self, style: &str, size: f64, centre: Point, markup: &str) {
        let (scale, comma) =
            (rounded(size * UNIT / 10.0), if style.is_empty() { "" } else { ", " });
        self.add(format!(
            r"\node[{style}{comma}scale={scale}] at {} {{{markup}}};",
            self.at(centre)
        ));
    }

    fn vertex(&mut self, index: usize, vertex: &VertexFigure, look: &Look) {
        let (at, half) = (self.at(vertex.centre), half_height(vertex.owner));
        let (style, outline) = match vertex.owner {
            Owner::Player1 => ("player1", format!("(0,0) circle ({}pt)", half * UNIT)),
            Owner::Player2 => ("player2", format!("(-{half},-{half}) rectangle ({half},{half})")),
            Owner::Chance => (
                "chance",
                format!("(0,-{half}) -- ({half},0) -- (0,{half}) -- (-{half},0) -- cycle"),
            ),
        };
        let fill = self.fill(look, vertex.centre, &outline, half);
        self.add(format!(r"\node[{style}{fill}] (n{index}) at {at} {{}};"));
        if look.is_target {
            let across = if vertex.owner == Owner::Player1 { 48.0 } else { 44.0 };
            let (size, ink) = ((across - 2.0 * figure::TARGET_GAP) * UNIT, colour(look.ink()));
            self.add(format!(r"\node[{style}, draw={ink}, line width=0.65pt, minimum size={size}pt] at {at} {{}};"));
        }
        let name = &vertex.name;
        let is_on_dark = name.is_inside() && look.ink() != Colour::Ink;
        let style = if is_on_dark { format!("text={}", colour(look.ink())) } else { String::new() };
        self.text(
            &style,
            name.size,
            vertex.centre + name.offset,
            &text::name(&name.base, name.subscript.as_deref()),
        );
    }

    /// Paints a level or a hatch inside `outline`. A plain fill is returned instead, as an option
    /// for the outline.
    fn fill(&mut self, look: &Look, centre: Point, outline: &str, half: f64) -> String {
        let ground = colour(look.fill());
        if let Some(percent) = look.shade {
            return format!(", fill={}!{percent}!{ground}", colour(Colour::Level));
        }
        let over = match look.region {
            Some(Region::Positive) => {
                let top = rounded(half - 2.0 * half * f64::from(look.level) / 100.0);
                format!(
                    r"\fill[{}] (-{half},{top}) rectangle ({half},{half});",
                    colour(Colour::Level)
                )
            }
            Some(Region::Lost) => format!(
                r"\foreach \x in {{-80,-70,...,10}} \draw[{}, line width=0.7pt] (\x,35) -- ++(70,-70);",
                colour(Colour::Hatch)
            ),
            _ => return format!(", fill={ground}"),
        };
        let at = self.at(centre);
        self.add(format!(
            r"\begin{{scope}}[shift={{{at}}}] \clip {outline}; \fill[{ground}] {outline};"
        ));
        self.add(format!(r"  {over} \end{{scope}}"));
        String::new()
    }

    fn start_arrow(&mut self, (tail, tip): (Point, Point)) {
        self.add(format!(r"\draw[move] {} -- {};", self.at(tail), self.at(tip)));
    }

    fn edge_label(&mut self, label: &EdgeLabel) {
        let ink = if label.negative {
            format!(", text={}", colour(Colour::Negative))
        } else {
            String::new()
        };
        let mut markup = escaped(&label.payoff);
        if label.probability.is_some() {
            let rest = escaped(&label.after_payoff());
            markup +=
                &format!(r"\textcolor{{{}}}{{\mdseries\unboldmath {rest}}}", colour(Colour::Sure));
        }
        self.text(&format!("bold{ink}"), LABEL_SIZE, label.centre, &markup);
    }

    fn pill(&mut self, rect: Rect, value: &str) {
        let (fill, from, to) = (colour(Colour::Pill), self.at(rect.min), self.at(rect.max));
        self.add(format!(
            r"\fill[{fill}, rounded corners={}pt] {from} rectangle {to};",
            rounded(rect.height() * UNIT / 2.0)
        ));
        self.text(
            &format!("bold, text={}", colour(Colour::Sure)),
            figure::PILL_TEXT_SIZE,
            rect.centre(),
            &escaped(value),
        );
    }

    fn swatch(&mut self, swatch: &Swatch) {
        let disc = format!("circle ({}pt)", Swatch::RADIUS * UNIT);
        match &swatch.sample {
            Sample::Disc(look) => {
                let fill = self.fill(look, swatch.centre, &format!("(0,0) {disc}"), Swatch::RADIUS);
                self.add(format!(
                    r"\path[draw={}{fill}] {} {disc};",
                    colour(Colour::Ink),
                    self.at(swatch.centre)
                ));
            }
            Sample::Move(player) => {
                let line = swatch.line().map(|end| self.at(end)).join(" -- ");
                self.add(format!(r"\draw[{}] {line};", optimal(*player)));
            }
            Sample::Warning => {
                self.text("sans", figure::LEGEND_TEXT_SIZE, swatch.centre, Sample::WARNING_SIGN)
            }
        }
        self.text(
            "sans, anchor=mid west",
            figure::LEGEND_TEXT_SIZE,
            swatch.text_start(),
            &escaped(&swatch.text),
        );
    }

    fn finish(self, title: &str) -> String {
        let is_used =
            |&used: &Colour| STYLES.contains(&colour(used)) || self.body.contains(&colour(used));
        let define = |used: Colour| {
            format!("\\definecolor{{{}}}{{HTML}}{{{}}}%\n", colour(used), used.hex())
        };
        let colours: String = Colour::ALL.into_iter().filter(is_used).map(define).collect();
        // The point to spare makes up for TeX's rounding of the scale.
        let [width, height] = [self.bounds.width(), self.bounds.height()]
            .map(|length| (length * UNIT * 1.002).ceil() + 1.0);
        let (title, from, to, body) =
            (comment(title), self.at(self.bounds.min), self.at(self.bounds.max), &self.body);
        format!(
            r"{title}
% Drawn by Casement. It needs \usepackage{{tikz}} and nothing else.
\begingroup
{colours}% It shrinks to fit. For another size, put a number in place of min(...).
\pgfmathsetmacro\casementscale{{min(1, \linewidth/{width}, 0.75*\textheight/{height})}}%
\noindent\scalebox{{\casementscale}}{{\begin{{tikzpicture}}[x={UNIT}pt, y=-{UNIT}pt,
{STYLES}]
  \useasboundingbox {from} rectangle {to};
{body}\end{{tikzpicture}}}}%
\endgroup
"
        )
    }
}
