//! The named styles of a game's figure. Each function defines the styles that it returns.

use super::graph::outlined_node_options;
use super::picture::{Picture, colour_name, font, stroke_options};
use super::units::{millimetres, points};
use crate::drawing::{BADGE_SIZE, NameLabel, half_height};
use crate::format::figure::{
    Band, Colour, DIMMED_OPACITY, EdgeNote, EdgeStyle, Fill, Line, Pill, Sample, SetLook, Stroke,
    TOKEN_GAP, TOKEN_RING, VertexStyle,
};
use crate::game::{Owner, Player};
use crate::solve::Region;

const BOLD: &str = r"\sffamily\bfseries";

/// The style that gives a vertex its owner's shape.
pub fn shape(picture: &mut Picture, owner: Owner) -> String {
    let (name, shape) = match owner {
        Owner::Player1 => ("player1", "circle"),
        Owner::Player2 => ("player2", "rectangle"),
        Owner::Chance => {
            picture.load_library("shapes.geometric");
            ("chance", "diamond")
        }
    };
    shaped_vertex(picture, name, shape, half_height(owner))
}

/// The style of a disc in the legend.
pub fn sample(picture: &mut Picture) -> String {
    shaped_vertex(picture, "sample", "circle", Sample::RADIUS)
}

fn shaped_vertex(picture: &mut Picture, name: &str, shape: &str, half_height: f64) -> String {
    let vertex = picture.style("vertex", &outlined_node_options(&font(10, "")));
    let size = millimetres(2.0 * half_height);
    picture.style(name, &format!("{vertex}, {shape}, minimum size={size}"))
}

/// The style for a name that is too wide for its vertex at the usual size, or stands outside it.
pub fn name(picture: &mut Picture, name: &NameLabel) -> Option<String> {
    if !name.is_inside() {
        return Some(picture.style("outer name", &format!("inner sep=0pt, {}", font(9, ""))));
    }
    match name.size {
        18.0.. => None,
        15.0.. => Some(picture.style("small name", &font(8, ""))),
        _ => Some(picture.style("tiny name", &font(7, ""))),
    }
}

/// The options that show a vertex's answer and its mark.
pub fn vertex(picture: &mut Picture, style: &VertexStyle) -> Vec<String> {
    let mut options = paint(picture, style);
    if style.is_highlighted {
        options.push(picture.style("highlighted", &stroke_options(style.outline())));
    }
    if style.is_target {
        options.push(picture.style("target", "double, double distance=1.3pt, outer sep=2pt"));
    }
    if style.has_token {
        let ring = stroke_options(TOKEN_RING);
        let inside = points(2.0 * TOKEN_GAP - TOKEN_RING.width);
        let definition = format!("preaction={{{ring}, solid, double, double distance={inside}}}");
        options.push(picture.style("token", &definition));
    }
    options.extend(dimmed(picture, style.is_dimmed));
    options
}

/// The options that paint a vertex as its region, its set or its expected payoff.
fn paint(picture: &mut Picture, style: &VertexStyle) -> Vec<String> {
    let fill = style.fill(picture.palette());
    let name = match (style.set, style.region) {
        (Some(set), _) => set_name(set),
        (None, Some(region)) => region_name(region).into(),
        (None, None) if fill == Fill::Plain(Colour::Paper) => return Vec::new(),
        (None, None) => return vec![fill_options(fill)],
    };

    let mut definition = fill_options(fill);
    if style.ink() != Colour::Ink {
        // A white name would vanish if it were faded along with its vertex.
        definition += &format!(", text={}, text opacity=1", colour_name(style.ink()));
    }
    let outline = VertexStyle { is_highlighted: false, ..style.clone() }.outline();
    if outline != Stroke::OUTLINE {
        definition += &format!(", {}", stroke_options(outline));
    }

    let mut options = vec![picture.style(&name, &definition)];
    if let Fill::Level(percent) = fill {
        // A style with a parameter would need a `#`.
        picture.set(r"filled/.store in=\casementlevel".into());
        options.push(format!("filled={}", f64::from(percent) / 100.0));
    }
    options
}

/// The options for a fill. The height of a level is given apart, by the key `filled`.
fn fill_options(fill: Fill) -> String {
    const BOX: &str = "path picture bounding box";
    let level = colour_name(Colour::Level);
    match fill {
        Fill::Plain(colour) => format!("fill={}", colour_name(colour)),
        Fill::Shade(percent) => format!("fill={level}!{percent}"),
        Fill::Level(_) => format!(
            r"path picture={{
      \path ({BOX}.south west)
        -- coordinate[pos=\casementlevel] (top of fill) ({BOX}.north west);
      \fill[{level}] (top of fill) rectangle ({BOX}.south east);}}"
        ),
        Fill::Hatched => {
            let background = colour_name(Colour::Lost);
            let line = stroke_options(Stroke::solid(Colour::Hatch, 1.2));
            format!(
                r"fill={background}, path picture={{\foreach \x in {{-7,...,7}}
      \path[{line}] ({BOX}.center)
        ++(0.17*\x,0) +(-1,-1) -- +(1,1);}}"
            )
        }
    }
}

fn region_name(region: Region) -> &'static str {
    match region {
        Region::Sure => "sure",
        Region::AlmostSure => "almost sure",
        Region::Positive => "positive",
        Region::Lost => "lost",
        Region::Unknown => "left open",
    }
}

fn set_name(set: SetLook) -> String {
    match set {
        SetLook::Won(player) => format!("won by {}", player_name(player)),
        SetLook::Core(player) => format!("core of {}", player_name(player)),
        SetLook::Drawn(player) => format!("attracted by {}", player_name(player)),
        SetLook::Lost(player) => format!("lost to {}", player_name(player)),
    }
}

fn player_name(player: Player) -> &'static str {
    match player {
        Player::One => "player1",
        Player::Two => "player2",
    }
}

/// The style that fades something, if it is to be faded.
pub fn dimmed(picture: &mut Picture, is_dimmed: bool) -> Option<String> {
    is_dimmed.then(|| picture.style("dimmed", &format!("opacity={DIMMED_OPACITY}")))
}

/// The style of a vertex's value or word.
pub fn pill(picture: &mut Picture, pill: &Pill) -> String {
    let name = if pill.is_word { "word" } else { "value" };
    picture.style(name, &tag_options(pill.background(), pill.ink(), BADGE_SIZE.y / 2.0))
}

/// The options of bold text on a filled rectangle, whose corners have this radius.
fn tag_options(background: Colour, ink: Colour, radius: f64) -> String {
    let [background, ink] = [background, ink].map(colour_name);
    let radius = millimetres(radius);
    let size = millimetres(BADGE_SIZE.y);
    let font = font(7, BOLD);
    format!(
        "fill={background}, text={ink}, rounded corners={radius}, minimum size={size},
      inner ysep=0pt, {font}"
    )
}

/// The styles of a marked edge.
pub fn edge(picture: &mut Picture, style: EdgeStyle) -> Vec<String> {
    let mut styles = Vec::new();
    if let Some(line) = style.line {
        let stroke = stroke_options(line.stroke(picture.palette()));
        styles.push(picture.style(&line_name(line), &stroke));
    }
    if let Some(band) = style.band {
        let stroke = stroke_options(band.stroke(picture.palette()));
        let opacity = Band::OPACITY;
        let definition = format!(
            "nodes={{outer sep=3pt}}, preaction={{-, solid, opacity={opacity},\n      {stroke}}}"
        );
        styles.push(picture.style(band_name(band), &definition));
    }
    styles.extend(dimmed(picture, style.is_dimmed));
    styles
}

fn line_name(line: Line) -> String {
    match line {
        Line::Move(player) => format!("{} move", player_name(player)),
        Line::BadLuck => "bad luck".into(),
        Line::GoodLuck => "good luck".into(),
        Line::Chance => "by chance".into(),
        Line::Aside => "not taken".into(),
        Line::Highlighted => "on path".into(),
        Line::WindowCloses => "window closes".into(),
        Line::WindowStaysOpen => "window stays open".into(),
        Line::WindowOverruns => "window overruns".into(),
    }
}

fn band_name(band: Band) -> &'static str {
    match band {
        Band::Overrun => "overrun band",
        Band::Open => "open band",
        Band::Closing => "closing band",
        Band::Late => "late band",
        Band::Losing => "losing band",
    }
}

/// The options of a note beside an edge.
pub fn note(picture: &mut Picture, note: &EdgeNote) -> Vec<String> {
    let (style, key) = if note.is_pin {
        let tag = tag_options(Colour::Ink, Colour::Paper, 5.0);
        (picture.style("claim", &format!("{tag}, outer sep=2.5pt")), "fill")
    } else {
        (picture.style("note", &font(7, BOLD)), "text")
    };
    match note.line.colour() {
        Colour::Ink => vec![style],
        colour => vec![style, format!("{key}={}", colour_name(colour))],
    }
}

/// The style of a text in the legend, whose node is at the centre of its sample.
pub fn legend_text(picture: &mut Picture) -> String {
    let offset = millimetres(Sample::TEXT_OFFSET);
    let font = font(8, r"\sffamily");
    picture
        .style("legend", &format!("anchor=mid west, xshift={offset}, inner sep=0pt,\n      {font}"))
}
