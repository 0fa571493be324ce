//! Figures are parsed as XML, and their text is read back.

use super::*;
use crate::format::figure::testing::{self, AWKWARD};
use crate::format::figure::{FigureMarks, GamePlan, Line, MachinePlan, Palette};
use crate::game::{Limit, Player};

/// The text inside each element that has this tag.
fn texts(svg: &str, tag: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let content = |node: roxmltree::Node| -> String {
        node.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
    };
    document.descendants().filter(|node| node.has_tag_name(tag)).map(content).collect()
}

#[test]
fn answers_show_only_when_they_are_given() {
    let (sketch, solution) = testing::solved(testing::FIGURE_1);
    let plain = game(&sketch, None).unwrap().text;
    let answered = game(&sketch, Some(&solution)).unwrap().text;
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
    let drawn = texts(&machine(&strategy, &graph, Palette::Colour).unwrap().text, "text");
    let bare = |text: &str| text.replace(['\u{2060}', '_', ','], "");
    let plan = MachinePlan::new(&strategy, &graph, str::to_owned).unwrap();
    for line in plan.arrows.iter().flat_map(|arrow| &arrow.lines) {
        assert!(drawn.iter().any(|text| bare(text) == bare(&line.to_string())), "{line}");
    }
}

#[test]
fn optimal_moves_are_thick_and_name_their_states() {
    let (sketch, _) = testing::solved(testing::FIGURE_4);
    let moves = testing::moves(&sketch);
    let figure = marked_game(&sketch, None, &moves, Palette::Colour).unwrap().text;
    // Twelve moves are thick, and so is the legend's sample.
    assert_eq!(figure.matches(r#"stroke-width="3.4""#).count(), 12 + 1);
    for shown in ["in A", "in B", "in C", "Player 1’s optimal move"] {
        assert!(texts(&figure, "text").contains(&shown.into()), "{shown}");
    }
}

#[test]
fn marks_are_drawn_and_explained_and_their_words_stay_text() {
    let (sketch, solution) = testing::solved(testing::FIGURE_4);
    let marks = testing::every_mark(&sketch);
    let figure = marked_game(&sketch, Some(&solution), &marks, Palette::Colour).unwrap().text;
    let drawn = texts(&figure, "text");
    for shown in ["a]:b, 50% #1 }", "(a)", "step 7", "the token", "Won(Two) <&> #", "lost play"] {
        assert!(drawn.contains(&shown.into()), "{shown}");
    }
}

#[test]
fn a_spotlight_fades_what_has_no_mark_and_a_dimmed_vertex_takes_its_edges_along() {
    let (sketch, _) =
        testing::solved("objective: reach\ntarget: a\nplayer1: a b c\na -> b\nb -> c\nc -> c");
    let [a, b, c] = ["a", "b", "c"].map(|name| sketch.find(name).unwrap());
    let dimmed = |marks: &FigureMarks| {
        let plan = GamePlan::new(&sketch, None, marks).unwrap();
        let vertices: Vec<_> = plan.styles.iter().map(|style| style.is_dimmed).collect();
        let edges: Vec<_> = plan.edge_styles.iter().map(|style| style.is_dimmed).collect();
        [vertices, edges]
    };

    let mut spotlight = FigureMarks { spotlight: true, ..FigureMarks::default() };
    spotlight.vertex(a);
    spotlight.add_path(&[a, b], Line::Highlighted);
    assert_eq!(dimmed(&spotlight), [[false, true, true], [false, true, true]]);

    let mut removed = FigureMarks::default();
    removed.vertex(c).is_dimmed = true;
    assert_eq!(dimmed(&removed), [[false, false, true], [false, true, true]]);
}

#[test]
fn black_and_white_has_only_greys() {
    let palette = Palette::BlackAndWhite;
    let (first, solution) = testing::solved(testing::FIGURE_1);
    let (fourth, _) = testing::solved(testing::FIGURE_4);
    let (strategy, graph) = testing::machine(testing::FIGURE_4, Player::One);
    for figure in [
        marked_game(&first, Some(&solution), &testing::moves(&first), palette),
        marked_game(&fourth, None, &testing::every_mark(&fourth), palette),
        machine(&strategy, &graph, palette),
    ] {
        let figure = figure.unwrap().text;
        let colours: Vec<_> = figure.split("=\"#").skip(1).map(|rest| &rest[..6]).collect();
        assert!(!colours.is_empty());
        assert!(colours.iter().all(|colour| *colour == colour[..2].repeat(3)), "{colours:?}");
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
        far.notes.iter().any(|note| note.contains("too far apart")) && !far.text.contains("900000")
    );
}
