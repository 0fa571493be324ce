//! Games and machines as SVG that refers to no other file.
//!
//! Styles are attributes and baselines are given outright, since editors and slide programs read
//! little CSS.

use super::Exported;
use super::figure::{
    self, Colour, GamePlan, Look, MachinePlan, Sample, Swatch, move_colour, written,
};
use crate::drawing::{
    self, ArrowLabel, Curve, EdgeLabel, LABEL_SIZE, NOTE_TEXT_SIZE, Rect, SUBSCRIPT_SCALE,
    TypesetName, VertexFigure, rounded, subscript_shift,
};
use crate::game::{Game, Limit, Player, Point, Sketch};
use crate::reason::OptimalMove;
use crate::solve::{Region, Solution};
use crate::strategy::Machine;

const SANS: &str = "Inter, Helvetica, Arial, sans-serif";
const SERIF: &str =
    r#"font-family="'STIX Two Text', 'Times New Roman', Times, serif" font-style="italic""#;

pub fn game(sketch: &Sketch, solution: Option<&Solution>) -> Result<Exported, Limit> {
    game_with_moves(sketch, solution, &[])
}

pub fn game_with_moves(
    sketch: &Sketch,
    solution: Option<&Solution>,
    moves: &[OptimalMove],
) -> Result<Exported, Limit> {
    let plan = GamePlan::new(sketch, solution, moves)?;
    let text = document(
        sketch.title.as_deref().unwrap_or("A game"),
        plan.bounds,
        &game_lines(sketch, &plan),
    );
    Ok(Exported { text, notes: plan.notes })
}

/// A game to stand in the page's HTML, in the colours of its theme. It is framed as the canvas
/// frames it, so the legend hangs below the frame. `--width` is the frame's width at a zoom of 1.
pub fn themed_game(sketch: &Sketch, solution: &Solution) -> Result<String, Limit> {
    let plan = GamePlan::new(sketch, Some(solution), &[])?;
    let rules = Colour::ALL.into_iter().flat_map(|colour| {
        let (light, variable) = (paint(colour), colour.css_variable());
        ["fill", "stroke", "stop-color"]
            .map(|key| format!(r#".themed [{key}="{light}"]{{{key}:var({variable})}}"#))
    });
    let frame = plan.scene.bounds;
    let [x, y, width, height] =
        [frame.min.x, frame.min.y, frame.width(), frame.height()].map(rounded);
    let (title, ink) = (escaped(sketch.title.as_deref().unwrap_or("A game")), paint(Colour::Ink));
    let (rules, body) = (rules.collect::<String>(), game_lines(sketch, &plan).concat());
    Ok(format!(
        r#"<svg class="themed" style="--width:{width}px" viewBox="{x} {y} {width} {height}" role="img" font-family="{SANS}" text-anchor="middle"><title>{title}</title><style>{rules}</style><g fill="{ink}">{body}</g></svg>"#
    ))
}

fn game_lines(sketch: &Sketch, plan: &GamePlan) -> Vec<String> {
    let mut lines = vec![paints(plan)];
    let edges = plan.scene.edges.iter().zip(&plan.movers);
    lines.extend(
        edges.map(|(edge, &mover)| arrow(&edge.curve.svg_path(), edge.arrowhead, mover, "")),
    );
    lines.extend(plan.scene.vertices.iter().flat_map(|vertex| vertex.start_arrow).map(start_arrow));
    for ((id, figure), look) in sketch.ids().zip(&plan.scene.vertices).zip(&plan.looks) {
        lines.push(vertex(sketch.name(id), figure, look));
    }
    lines.extend(plan.scene.edges.iter().flat_map(|edge| &edge.label).map(edge_label));
    lines.extend(
        plan.looks.iter().flat_map(|look| &look.pill).map(|(rect, value)| pill(*rect, value)),
    );
    for (centre, player, states) in &plan.states {
        let style = format!(r#"font-weight="600" fill="{}""#, paint(move_colour(*player)));
        lines.push(text(*centre, NOTE_TEXT_SIZE, &style, &escaped(states)));
    }
    lines.extend(plan.legend.iter().map(swatch));
    lines
}

pub fn machine(machine: &Machine, game: &Game) -> Result<Exported, Limit> {
    let plan = MachinePlan::new(machine, game, str::to_owned)?;
    let arrows = || plan.scene.arrows.iter().zip(&plan.arrows);
    let dashes = |is_reset| if is_reset { r#" stroke-dasharray="5 4""# } else { "" };
    let mut lines: Vec<_> = arrows()
        .map(|(figure, plan)| {
            arrow(&figure.curve.svg_path(), figure.arrowhead, None, dashes(plan.is_reset))
        })
        .collect();
    lines.extend(plan.scene.start_arrow.map(start_arrow));
    for (figure, state) in plan.scene.states.iter().zip(&machine.states) {
        let title = escaped(state.description.as_ref().unwrap_or(&state.name));
        let disc = circle(figure.centre, figure.radius, &paint(Colour::Paper), 2.0);
        let name = text(figure.centre, figure.size, r#"font-weight="600""#, &escaped(&figure.name));
        lines.push(format!("<g><title>{title}</title>{disc}{name}</g>"));
    }
    for (figure, arrow) in arrows() {
        let centres =
            figure.label.iter().flat_map(ArrowLabel::placed_lines).map(|(_, centre)| centre);
        let size = ArrowLabel::SIZE + 2.0;
        let name = |name: &str| {
            let TypesetName { base, subscript } = TypesetName::new(name);
            subscripted(&base, subscript.as_deref(), size)
        };
        let line = |(line, centre)| text(centre, size, SERIF, &written(line, name, upright));
        lines.extend(arrow.lines.iter().zip(centres).map(line));
    }
    let title = format!("{}’s Mealy machine", machine.player.label());
    Ok(Exported { text: document(&title, plan.bounds, &lines), notes: plan.notes })
}

fn upright(words: &str) -> String {
    if words.is_empty() {
        String::new()
    } else {
        format!(r#"<tspan font-style="normal">{}</tspan>"#, escaped(words))
    }
}

fn document(title: &str, bounds: Rect, lines: &[String]) -> String {
    let (x, y) = (bounds.min.x.floor(), bounds.min.y.floor());
    let (width, height) = ((bounds.max.x - x).ceil(), (bounds.max.y - y).ceil());
    let (title, ink, paper, body) =
        (escaped(title), paint(Colour::Ink), paint(Colour::Paper), lines.join("\n"));
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}" role="img" font-family="{SANS}" text-anchor="middle" fill="{ink}">
<title>{title}</title>
<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{paper}"/>
{body}
</svg>
"#
    )
}

/// The hatch and the fill levels. An id says what it defines, so figures pasted into one page
/// cannot clash.
fn paints(plan: &GamePlan) -> String {
    // The legend shows every look that occurs, but for the level.
    let halves = plan
        .looks
        .iter()
        .map(|look| Look { level: 50, ..look.clone() })
        .filter(|_| !plan.legend.is_empty());
    let looks = || plan.looks.iter().cloned().chain(halves.clone());
    let [paper, level, lost, hatch] =
        [Colour::Paper, Colour::Level, Colour::Lost, Colour::Hatch].map(paint);
    let levels = (0..=100).filter(|&percent| {
        looks().any(|look| look.region == Some(Region::Positive) && look.level == percent)
    });
    let gradients = levels.map(|percent| {
        format!(
            r#"<linearGradient id="casement-level-{percent}" x1="0" y1="1" x2="0" y2="0"><stop offset="{percent}%" stop-color="{level}"/><stop offset="{percent}%" stop-color="{paper}"/></linearGradient>"#
        )
    });
    let pattern = looks().any(|look| look.region == Some(Region::Lost)).then(|| {
        format!(
            r#"<pattern id="casement-hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="7" height="7" fill="{lost}"/><rect width="1.4" height="7" fill="{hatch}"/></pattern>"#
        )
    });
    let shades = (0..=100).filter(|&percent| plan.looks.iter().any(|look| look.shade == Some(percent))).map(|percent| {
        let opacity = f64::from(percent) / 100.0;
        format!(
            r#"<pattern id="casement-shade-{percent}" width="1" height="1" patternContentUnits="objectBoundingBox"><rect width="1" height="1" fill="{paper}"/><rect width="1" height="1" fill="{level}" fill-opacity="{opacity}"/></pattern>"#
        )
    });
    format!("<defs>{}</defs>", gradients.chain(pattern).chain(shades).collect::<String>())
}

fn fill(look: &Look) -> String {
    match look.region {
        Some(Region::Positive) => format!("url(#casement-level-{})", look.level),
        Some(Region::Lost) => "url(#casement-hatch)".into(),
        _ => look.shade.map_or_else(
            || paint(look.fill()),
            |percent| format!("url(#casement-shade-{percent})"),
        ),
    }
}

fn vertex(whole_name: &str, figure: &VertexFigure, look: &Look) -> String {
    let outline = |grow, fill: &str, stroke, width| {
        let (path, stroke) = (drawing::outline(figure.owner, grow), paint(stroke));
        format!(
            r#"<path d="{path}" fill="{fill}" stroke="{stroke}" stroke-width="{width}" stroke-linejoin="round"/>"#
        )
    };
    let shape = outline(0.0, &fill(look), Colour::Ink, 1.8);
    let second = if look.is_target {
        outline(-figure::TARGET_GAP, "none", look.ink(), 1.3)
    } else {
        String::new()
    };
    let label = &figure.name;
    let style = format!(
        r#"{SERIF} fill="{}""#,
        paint(if label.is_inside() { look.ink() } else { Colour::Ink })
    );
    let words = subscripted(&label.base, label.subscript.as_deref(), label.size);
    // Lower-case letters look centred when they sit higher than digits would.
    let name = text(label.offset - Point::new(0.0, label.size * 0.1), label.size, &style, &words);
    format!(
        r#"<g transform="translate({})"><title>{}</title>{shape}{second}{name}</g>"#,
        figure.centre,
        escaped(whole_name)
    )
}

fn subscripted(base: &str, subscript: Option<&str>, size: f64) -> String {
    let (drop, small) = (rounded(size * 0.22), rounded(size * SUBSCRIPT_SCALE));
    let shift = rounded(size * subscript_shift(base));
    let dx = if shift == 0.0 { String::new() } else { format!(r#" dx="{shift}""#) };
    // A shift lasts until a character undoes it, which a word joiner does unseen.
    let lowered = |index| {
        let index = escaped(index);
        format!(
            r#"<tspan{dx} dy="{drop}" font-size="{small}" font-style="normal">{index}</tspan><tspan dy="-{drop}">&#x2060;</tspan>"#
        )
    };
    escaped(base) + &subscript.map(lowered).unwrap_or_default()
}

/// A player's optimal move is thicker, and has the player's colour.
fn arrow(
    path: &str,
    [tip, left, right]: [Point; 3],
    mover: Option<Player>,
    dashes: &str,
) -> String {
    let (colour, width) =
        (paint(mover.map_or(Colour::Edge, move_colour)), if mover.is_some() { 3.4 } else { 1.6 });
    let rim = if mover.is_some() {
        format!(r#" stroke="{colour}" stroke-width="2""#)
    } else {
        String::new()
    };
    format!(
        r#"<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/><path d="M{tip} L{left} L{right} Z" fill="{colour}"{rim}/>"#
    )
}

fn start_arrow((tail, tip): (Point, Point)) -> String {
    let head = drawing::arrowhead(tail, tip);
    let end = head[1].towards(head[2], 0.5);
    arrow(&Curve { start: tail, controls: [tail, end], end }.svg_path(), head, None, "")
}

fn edge_label(label: &EdgeLabel) -> String {
    let [payoff, rest] = [label.payoff.as_str(), &label.after_payoff()].map(escaped);
    let (colour, blue) =
        (paint(if label.negative { Colour::Negative } else { Colour::Ink }), paint(Colour::Sure));
    let words = format!(r#"<tspan font-weight="600" fill="{colour}">{payoff}</tspan>{rest}"#);
    let halo = format!(
        r#"stroke="{}" stroke-width="3" stroke-linejoin="round" paint-order="stroke""#,
        paint(Colour::Paper)
    );
    text(label.centre, LABEL_SIZE, &format!(r#"fill="{blue}" {halo}"#), &words)
}

fn pill(rect: Rect, value: &str) -> String {
    let [x, y, width, height] = [rect.min.x, rect.min.y, rect.width(), rect.height()].map(rounded);
    let style = format!(r#"font-weight="600" fill="{}""#, paint(Colour::Sure));
    let (fill, words) =
        (paint(Colour::Pill), text(rect.centre(), figure::PILL_TEXT_SIZE, &style, &escaped(value)));
    format!(
        r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{}" fill="{fill}"/>{words}"#,
        height / 2.0
    )
}

fn swatch(swatch: &Swatch) -> String {
    let meaning =
        text(swatch.text_start(), figure::LEGEND_TEXT_SIZE, r#"text-anchor="start""#, &swatch.text);
    let [from, to] = swatch.line();
    let sample = match &swatch.sample {
        Sample::Disc(look) => circle(swatch.centre, Swatch::RADIUS, &fill(look), 1.0),
        Sample::Warning => text(
            swatch.centre,
            figure::LEGEND_TEXT_SIZE,
            r#"font-weight="600""#,
            Sample::WARNING_SIGN,
        ),
        Sample::Move(player) => {
            format!(
                r#"<path d="M{from} L{to}" stroke="{}" stroke-width="3.4"/>"#,
                paint(move_colour(*player))
            )
        }
    };
    sample + &meaning
}

fn circle(centre: Point, radius: f64, fill: &str, width: f64) -> String {
    let (x, y, ink) = (rounded(centre.x), rounded(centre.y), paint(Colour::Ink));
    format!(
        r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="{ink}" stroke-width="{width}"/>"#
    )
}

/// `markup` has been escaped.
fn text(centre: Point, size: f64, style: &str, markup: &str) -> String {
    let (x, y) = (rounded(centre.x), rounded(centre.y + size * 0.36));
    format!(r#"<text x="{x}" y="{y}" font-size="{size}" {style}>{markup}</text>"#)
}

fn paint(colour: Colour) -> String {
    format!("#{}", colour.hex())
}

/// Text for an element's content. XML has no way to write most control characters.
pub fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::figure::testing::{self, AWKWARD};
    use crate::game::Player;

    fn texts(svg: &str, tag: &str) -> Vec<String> {
        let document = roxmltree::Document::parse(svg).unwrap();
        let content = |node: roxmltree::Node| -> String {
            node.descendants()
                .filter(|node| node.is_text())
                .filter_map(|node| node.text())
                .collect()
        };
        document.descendants().filter(|node| node.has_tag_name(tag)).map(content).collect()
    }

    #[test]
    fn answers_show_only_when_they_are_given() {
        let (sketch, solution) = testing::solved(testing::FIGURE_1);
        let (plain, answered) =
            (game(&sketch, None).unwrap().text, game(&sketch, Some(&solution)).unwrap().text);
        for shown in ["73/100", "1/10", "won almost surely"] {
            assert!(
                texts(&answered, "text").contains(&shown.into()) && !plain.contains(shown),
                "{shown}"
            );
        }
        assert!(
            answered.contains("url(#casement-level-73)")
                && answered.contains(r#"id="casement-level-73""#)
        );
        assert!(answered.contains("url(#casement-hatch)") && !plain.contains("url("));
        assert!(texts(&plain, "text").contains(&"0, p 0.3".into()));
        assert_eq!(answered.matches("http").count(), 1, "only the namespace");
    }

    #[test]
    fn names_stay_text() {
        let (sketch, solution) = testing::awkward();
        let figure = game(&sketch, Some(&solution)).unwrap();
        let titles = texts(&figure.text, "title");
        for name in AWKWARD {
            assert!(titles.contains(&name.replace('\u{7}', "\u{fffd}")), "{name}");
        }
        assert!(texts(&figure.text, "script").is_empty() && texts(&figure.text, "b").is_empty());
        let notes = figure.notes.join("\n");
        assert!(
            ["names are shortened", "value is rounded", "numbers are rounded"]
                .iter()
                .all(|it| notes.contains(it)),
            "{notes}"
        );
    }

    #[test]
    fn a_machine_has_every_line_of_its_labels() {
        let (strategy, graph) = testing::machine(testing::FIGURE_4, Player::One);
        let drawn = texts(&machine(&strategy, &graph).unwrap().text, "text");
        let bare = |text: &str| text.replace(['\u{2060}', '_', ','], "");
        for line in MachinePlan::new(&strategy, &graph, str::to_owned)
            .unwrap()
            .arrows
            .iter()
            .flat_map(|it| &it.lines)
        {
            assert!(drawn.iter().any(|text| bare(text) == bare(&line.to_string())), "{line}");
        }
    }

    #[test]
    fn optimal_moves_are_thick_and_name_their_states() {
        let (sketch, _) = testing::solved(testing::FIGURE_4);
        let moves = testing::moves(&sketch);
        let figure = game_with_moves(&sketch, None, &moves).unwrap().text;
        // One more is the legend's.
        assert_eq!(figure.matches(r#"stroke-width="3.4""#).count(), 12 + 1);
        for shown in ["in A", "in B", "in C", "Player 1’s optimal move"] {
            assert!(texts(&figure, "text").contains(&shown.into()), "{shown}");
        }
    }

    #[test]
    fn too_many_vertices_are_refused_and_far_ones_laid_out_anew() {
        let names: String =
            (0..=Limit::DrawnVertices.max()).map(|index| format!(" v{index}")).collect();
        let parsed = |text: &str| crate::format::game::parse(text).sketch;
        assert_eq!(game(&parsed(&format!("player1:{names}")), None), Err(Limit::DrawnVertices));
        let far = game(&parsed("player1: a b\na -> b\nat a 0 0\nat b 900000 0"), None).unwrap();
        assert!(
            far.notes.iter().any(|note| note.contains("too far apart"))
                && !far.text.contains("900000")
        );
    }
}
