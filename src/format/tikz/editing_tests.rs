//! Figures are compiled and measured on the page, as they are written and after an author's edit.

#![cfg(feature = "test-figures")]

use super::game_figure::marked_game;
use super::testing::Compiled;
use super::units::UNITS_PER_MM;
use super::*;
use crate::drawing::Rect;
use crate::format::examples;
use crate::format::figure::{Band, FigureMarks, GamePlan, Line, Palette, testing};
use crate::game::{Number, Player, Point};

/// Units of the canvas in a point of a PDF, which is also a pixel at 72 dots to the inch.
const UNITS_PER_POINT: f64 = UNITS_PER_MM * 25.4 / 72.0;
const CENTIMETRE: f64 = 10.0 * UNITS_PER_MM;

/// Compiles each figure on a page of its own, which is so large that nothing shrinks.
fn compile(job: &str, figures: &[String]) -> Compiled {
    let pages = figures.join("\\newpage\n");
    let source = format!(
        r"\documentclass{{article}}\usepackage{{tikz}}\pagestyle{{empty}}
        \textwidth=30cm \textheight=24cm \paperwidth=38cm \paperheight=30cm
        \begin{{document}}
        {pages}\end{{document}}"
    );
    Compiled::new(job, &source)
}

/// The words of a page with their rectangles, in the units of the canvas.
struct Words(Vec<(String, Rect)>);

impl Words {
    fn of_each_page(compiled: &Compiled) -> Vec<Self> {
        let html = compiled.printed_by("pdftotext", &["-bbox", "figures.pdf", "-"]);
        let word = |line: &str| {
            let parts: Vec<_> = line.trim().strip_prefix("<word ")?.split('"').collect();
            let [left, top, right, bottom] =
                [1, 3, 5, 7].map(|index| parts[index].parse::<f64>().unwrap() * UNITS_PER_POINT);
            let text = parts[8].strip_prefix('>')?.strip_suffix("</word>")?;
            Some((text.into(), Rect::between(Point::new(left, top), Point::new(right, bottom))))
        };
        let pages = html.split("<page ").skip(1);
        pages.map(|page| Self(page.lines().filter_map(word).collect())).collect()
    }

    /// The rectangle of the only word with this text.
    fn rect(&self, text: &str) -> Rect {
        let found: Vec<_> = self.0.iter().filter(|(word, _)| word == text).collect();
        assert_eq!(found.len(), 1, "{text} in {:?}", self.0);
        found[0].1
    }

    /// Where one word is, as seen from another.
    fn offset(&self, text: &str, from: &str) -> Point {
        self.rect(text).centre() - self.rect(from).centre()
    }
}

/// The pixels of a page, at 72 dots to the inch.
struct Pixels {
    width: usize,
    /// Red, green and blue, row by row.
    pixels: Vec<[u8; 3]>,
}

impl Pixels {
    fn of(compiled: &Compiled, page: usize) -> Self {
        let page = page.to_string();
        let file = compiled.run("pdftoppm", &["-r", "72", "-f", &page, "-l", &page, "figures.pdf"]);
        // A PPM file has three lines before its pixels, and its size is on the second.
        let parts: Vec<_> = file.splitn(4, |&byte| byte == b'\n').collect();
        let size = String::from_utf8_lossy(parts[1]);
        let width = size.split(' ').next().unwrap().parse().unwrap();
        let pixels = parts[3].chunks_exact(3).map(|it| [it[0], it[1], it[2]]).collect();
        Self { width, pixels }
    }

    /// Whether anything is drawn within `radius` of a point, both in the units of the canvas.
    fn has_ink(&self, centre: Point, radius: f64) -> bool {
        self.pixels.iter().enumerate().any(|(index, &pixel)| {
            let place = Point::new((index % self.width) as f64, (index / self.width) as f64);
            pixel != [255; 3] && (place * UNITS_PER_POINT).distance(centre) <= radius
        })
    }
}

fn with_edit(figure: &str, old: &str, new: &str) -> String {
    assert_eq!(figure.matches(old).count(), 1, "{old} in {figure}");
    figure.replace(old, new)
}

#[test]
fn one_changed_coordinate_moves_a_vertex_with_all_that_belongs_to_it() {
    let text = "objective: reach\ntarget: m\nplayer1: a b\nplayer2: m\nstart: m
        a -> b 11\nb -> m 22 bend=0\nm -> m 33 angle=0\nm -> b 44 bend=40
        at a 0 0\nat b 150 0\nat m 450 0";
    let (sketch, solution) = testing::solved(text);
    let [b, m] = ["b", "m"].map(|name| sketch.find(name).unwrap());
    let mut marks = FigureMarks::default();
    marks.vertex(m).has_token = true;
    marks.vertex(m).word = Some("here".into());
    marks.add_path(&[b, m], Line::Highlighted);
    marks.edge(m, m).band = Some(Band::Overrun);

    let figure = marked_game(&sketch, Some(&solution), &marks, Palette::Colour).unwrap().text;
    let edited = with_edit(&figure, "(m) at (9,0)", "(m) at (9,-6)");
    let compiled = compile("moved-vertex", &[figure, edited]);
    let [before, after] = &Words::of_each_page(&compiled)[..] else { panic!("two pages") };

    let change = Point::new(0.0, 6.0 * CENTIMETRE);
    let moved = |word| after.offset(word, "a") - before.offset(word, "a");
    for word in ["m", "here", "+33"] {
        assert!(moved(word).distance(change) < 0.5, "{word} moved by {}", moved(word));
    }
    for word in ["b", "+11"] {
        assert!(moved(word).length() < 0.5, "{word} moved by {}", moved(word));
    }
    assert!(after.offset("surely", "m").y > CENTIMETRE, "the legend stays below");

    // The straight edge runs to the new place with its label, and nothing is left at the old one.
    let pixels = Pixels::of(&compiled, 2);
    let [source, target] = ["b", "m"].map(|word| after.rect(word).centre());
    for share in [0.2, 0.5, 0.8] {
        assert!(pixels.has_ink(source.towards(target, share), 3.0), "{share}");
    }
    assert!(after.rect("+22").centre().distance(source.towards(target, 0.5)) < 30.0);
    assert!(!pixels.has_ink(target - change, 2.0 * CENTIMETRE));
}

#[test]
fn one_changed_coordinate_moves_a_state_with_its_transitions() {
    let (mut strategy, graph) = testing::machine(testing::FIGURE_1, Player::One);
    let initial = strategy.initial.index();
    strategy.states[initial].name = "A".into();
    strategy.states[1 - initial].name = "B".into();

    let figure = machine(&strategy, &graph, Palette::Colour).unwrap().text;
    let edited = with_edit(&figure, "(A) at (0,0)", "(A) at (0,-8)");
    let compiled = compile("moved-state", &[figure, edited]);
    let [before, after] = &Words::of_each_page(&compiled)[..] else { panic!("two pages") };

    // The loop's label is the only one with a v9.
    let loop_label = before.0.iter().map(|(word, _)| word).find(|word| word.contains('9')).unwrap();
    let change = Point::new(0.0, 8.0 * CENTIMETRE);
    for word in ["A", loop_label] {
        let moved = after.offset(word, "B") - before.offset(word, "B");
        assert!(moved.distance(change) < 0.5, "{word} moved by {moved}");
    }
    let old_place = after.rect("A").centre() - change;
    assert!(!Pixels::of(&compiled, 2).has_ink(old_place, 0.8 * CENTIMETRE));
}

#[test]
fn a_figure_still_fits_after_a_vertex_is_moved_far_away() {
    let figure =
        game(&testing::solved("player1: a b\na -> b\nb -> b\nat a 0 0\nat b 100 0").0, None);
    let figure = figure.unwrap().text;
    let edited =
        ["(b) at (60,0)", "(b) at (2,-40)"].map(|it| with_edit(&figure, "(b) at (2,0)", it));
    let pages = Words::of_each_page(&compile("moved-far", &edited));
    assert!(pages[0].offset("b", "a").x < 30.0 * CENTIMETRE);
    assert!(pages[1].offset("b", "a").y < 18.0 * CENTIMETRE);
}

#[test]
fn the_bundled_games_have_their_labels_where_the_canvas_does_and_apart() {
    let mut plans = Vec::new();
    let mut figures = Vec::new();
    for (_, text) in examples::ALL {
        // Each edge gets a payoff of its own, by which its label is found.
        let mut sketch = crate::format::game::read(text).unwrap();
        for (payoff, edge) in (10..).zip(&mut sketch.edges) {
            edge.payoff = Number::from(payoff);
        }
        plans.push(GamePlan::new(&sketch, None, &FigureMarks::default()).unwrap());
        figures.push(game(&sketch, None).unwrap().text);
    }

    let pages = Words::of_each_page(&compile("bundled", &figures));
    assert_eq!(pages.len(), plans.len());
    for (((name, _), plan), words) in examples::ALL.iter().zip(&plans).zip(&pages) {
        let mut rects: Vec<Rect> = Vec::new();
        let mut shifts = Vec::new();
        for label in plan.scene.edge_labels() {
            let comma = if label.probability.is_some() { "," } else { "" };
            let rect = words.rect(&format!("{}{comma}", label.payoff));
            assert!(rects.iter().all(|other| !other.overlaps(rect)), "{name}: {}", label.payoff);
            rects.push(rect);

            let middle_of_left_side = |rect: Rect| Point::new(rect.min.x, rect.centre().y);
            shifts.push(middle_of_left_side(rect) - middle_of_left_side(label.rect()));
        }

        // All labels are shifted alike, to within 3 mm.
        let spread = Rect::around(shifts).size() * 0.5;
        assert!(spread.x.max(spread.y) < 3.0 * UNITS_PER_MM, "{name}: {spread}");
    }
}

#[test]
fn black_and_white_has_no_coloured_pixel() {
    let (first, solution) = testing::solved(testing::FIGURE_1);
    let (fourth, _) = testing::solved(testing::FIGURE_4);
    let page = |palette| {
        let answers = marked_game(&first, Some(&solution), &testing::moves(&first), palette);
        let marks = marked_game(&fourth, None, &testing::every_mark(&fourth), palette);
        format!("{}\n\n{}", answers.unwrap().text, marks.unwrap().text)
    };
    let compiled = compile("palettes", &[page(Palette::Colour), page(Palette::BlackAndWhite)]);

    let has_colour = |page| Pixels::of(&compiled, page).pixels.iter().any(|&it| it != [it[0]; 3]);
    assert!(has_colour(1) && !has_colour(2));
}
