//! Tests of whole layouts and scenes: nothing overlaps, and what the canvas relies on holds.

use rand::RngExt;

use super::legibility::{Overlap, SceneText};
use super::*;
use crate::format::game;
use crate::game::testing::{random_sketch, rng};
use crate::game::{Limit, Number, Owner, Point, Sketch, SketchEdge, SketchVertex, VertexId};

fn sketch(text: &str) -> Sketch {
    game::parse(text).sketch
}

fn drawn(sketch: &Sketch) -> Scene {
    Scene::new(sketch, &positions(sketch))
}

/// Each bundled game, with its path.
fn bundled() -> Vec<(String, Sketch)> {
    let mut games = Vec::new();
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/www/games")).unwrap() {
        let path = file.unwrap().path();
        if path.extension().unwrap() == "game" {
            let text = std::fs::read_to_string(&path).unwrap();
            games.push((path.display().to_string(), sketch(&text)));
        }
    }
    games
}

/// A game with this many vertices and no positions.
fn unplaced(vertices: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Sketch {
    let vertex = |index| SketchVertex {
        name: format!("v{index}"),
        owner: Owner::ALL[index % 3],
        position: None,
    };
    let edge = |(from, to)| SketchEdge::new(VertexId::new(from), VertexId::new(to), Number::ONE);
    Sketch {
        vertices: (0..vertices).map(vertex).collect(),
        edges: edges.into_iter().map(edge).collect(),
        ..Sketch::default()
    }
}

fn least_distance(points: &[Point]) -> f64 {
    let mut least = f64::MAX;
    for (index, point) in points.iter().enumerate() {
        for &earlier in &points[..index] {
            least = least.min(point.distance(earlier));
        }
    }
    least
}

#[test]
fn faults_are_found_where_they_are_planted() {
    let sketch =
        sketch("player1: a b c\na -> c bend=0\nb -> b angle=90\nat a 0 0\nat b 120 0\nat c 240 0");
    let mut scene = drawn(&sketch);
    assert_eq!(scene.overlaps(&sketch), [Overlap::EdgeThroughVertex { edge: 0, vertex: 1 }]);
    for edge in &mut scene.edges {
        edge.label.as_mut().unwrap().centre = Point::new(215.0, 0.0);
    }
    let overlaps = scene.overlaps(&sketch);
    assert!(overlaps.contains(&Overlap::TextOverText(SceneText::Label(0), SceneText::Label(1))));
    assert!(overlaps.contains(&Overlap::TextOverVertex { text: SceneText::Label(0), vertex: 2 }));
    assert!(overlaps.contains(&Overlap::TextOverEdge { text: SceneText::Label(1), edge: 0 }));
}

#[test]
fn bundled_games_are_laid_out_without_a_fault() {
    let games = bundled();
    assert!(games.len() >= 10);
    for (path, sketch) in games {
        assert!(sketch.vertices.iter().all(|vertex| vertex.position.is_some()), "{path}");
        assert_eq!(drawn(&sketch).overlaps(&sketch), [], "{path}");
    }
}

#[test]
fn in_a_bundled_game_each_label_is_much_nearer_to_its_own_edge_than_to_any_other() {
    let mut unclear = Vec::new();
    for (path, sketch) in bundled() {
        let scene = drawn(&sketch);
        for (index, edge) in scene.edges.iter().enumerate() {
            let Some(label) = &edge.label else { continue };
            let gap = |edge: &EdgeFigure| {
                let gaps = edge.curve.fine_segments().map(|segment| segment.gap_to(label.rect()));
                gaps.fold(f64::MAX, f64::min)
            };
            let others = scene.edges.iter().filter(|&other| other != edge);
            let gap_to_others = others.map(gap).fold(f64::MAX, f64::min);
            if gap_to_others < (2.0 * gap(edge)).max(8.0) {
                unclear.push(format!("{path}, edge {index}: {} and {gap_to_others}", gap(edge)));
            }
        }
    }
    assert_eq!(unclear, [""; 0]);
}

#[test]
fn after_tidy_no_edge_meets_a_vertex_and_no_text_covers_text() {
    let games =
        (0..40).map(|seed| (format!("seed {seed}"), random_sketch(seed, 30))).chain(bundled());
    let mut labels = 0;
    let mut on_edges = 0;
    for (name, mut sketch) in games {
        for edge in &mut sketch.edges {
            edge.bend = None;
            edge.angle = None;
        }
        let centres = tidy(&sketch);
        let (severe, slight): (Vec<_>, Vec<_>) = Scene::new(&sketch, &centres)
            .overlaps(&sketch)
            .into_iter()
            .partition(Overlap::is_severe);
        assert_eq!(severe, [], "{name}");
        assert!(least_distance(&centres) >= 120.0, "{name}");
        labels += sketch.edges.len() + sketch.vertices.len();
        on_edges += slight.len();
    }
    assert!(
        on_edges * 50 <= labels,
        "{on_edges} of {labels} labels and values lie on another edge"
    );
}

#[test]
fn tidy_ignores_the_old_layout() {
    let bare = "player1: a b c\na -> b\nb -> c\nc -> a\nc -> c";
    let arranged =
        "player1: a b c\na -> b bend=80\nb -> c\nc -> a\nc -> c angle=5\nat a 9 9\nat c 500 1";
    assert_eq!(tidy(&sketch(bare)), tidy(&sketch(arranged)));
}

#[test]
fn a_short_chain_runs_left_to_right_and_a_long_one_is_folded() {
    let chain = |length: usize| tidy(&unplaced(length, (1..length).map(|to| (to - 1, to))));
    assert!(chain(5).windows(2).all(|pair| pair[0].x < pair[1].x && pair[0].y == pair[1].y));
    let folded = Rect::around(chain(200));
    assert!(
        folded.width() < 3.0 * folded.height() && folded.height() < 2.0 * folded.width(),
        "{folded:?}"
    );
}

#[test]
fn given_positions_are_kept_and_the_others_keep_clear() {
    for seed in 0..10 {
        let mut sketch = random_sketch(seed, 20);
        let rng = &mut rng(seed);
        for (index, vertex) in sketch.vertices.iter_mut().enumerate().step_by(2) {
            vertex.position =
                Some(Point::new(index as f64 * 67.3, rng.random_range(-200.0..200.0)));
        }
        let centres = positions(&sketch);
        assert!(
            sketch
                .vertices
                .iter()
                .zip(&centres)
                .all(|(vertex, &at)| vertex.position.is_none_or(|given| given == at))
        );
        assert!(least_distance(&centres) >= 100.0, "seed {seed}");
    }
}

#[test]
fn pairs_curve_apart_edges_dodge_and_loops_take_free_room() {
    let sketch = sketch(
        "player1: a b c d\na -> b\nb -> a\na -> c\nc -> d\nc -> c\n\
         at a 0 0\nat b 140 0\nat c 280 0\nat d 280 140",
    );
    let scene = drawn(&sketch);
    let middle = |edge: usize| scene.edges[edge].curve.at(0.5);
    assert!(middle(0).y < -10.0 && middle(1).y > 10.0);
    assert!(middle(2).y.abs() > 30.0);
    assert_eq!((scene.edges[3].route, scene.edges[4].route), (Route::Bend(0.0), Route::Loop(0.0)));
    assert_eq!(scene.overlaps(&sketch), []);
}

#[test]
fn written_bends_and_angles_mean_what_they_do_in_tikz() {
    let scene =
        drawn(&sketch("player1: a b\na -> b bend=30\nb -> b angle=90\nat a 0 0\nat b 200 0"));
    assert!(
        scene.edges.iter().all(|edge| edge.curve.at(0.5).y < -25.0),
        "left of travel, and 90°, are up"
    );
    let a = Point::ORIGIN;
    let b = Point::new(200.0, 0.0);
    assert_eq!(bend_through(a, b, scene.edges[0].curve.at(0.3)), 30.0);
    assert_eq!(bend_through(b, a, scene.edges[0].curve.at(0.3)), -30.0);
    assert_eq!(
        [b, Point::new(0.0, -5.0), Point::new(3.0, 3.0)].map(|at| angle_towards(a, at)),
        [0.0, 90.0, 315.0]
    );
}

#[test]
fn a_drag_redraws_only_what_it_touches() {
    let mut sketch = random_sketch(3, 30);
    let mut centres = positions(&sketch);
    let scene = Scene::new(&sketch, &centres);
    assert_eq!(scene.redrawn(&sketch, &centres), scene);

    centres[2] = centres[2] + Point::new(31.0, -17.0);
    let bent = sketch.edges.iter().rposition(|edge| edge.from != edge.to).unwrap();
    sketch.edges[bent].bend = Some(37.0);
    let next = scene.redrawn(&sketch, &centres);
    assert_eq!(next.edges[bent].route, Route::Bend(37.0));
    for (index, edge) in sketch.edges.iter().enumerate() {
        let is_touched = edge.from.index() == 2 || edge.to.index() == 2 || index == bent;
        assert_eq!(next.edges[index] != scene.edges[index], is_touched);
    }
    assert!(
        (0..centres.len())
            .all(|index| (next.vertices[index] != scene.vertices[index]) == (index == 2))
    );
}

#[test]
fn half_drawn_and_extreme_sketches_give_finite_scenes() {
    let mut coincident = unplaced(3, [(0, 1), (0, 1), (1, 0), (2, 2), (2, 2)]);
    for vertex in &mut coincident.vertices {
        vertex.position = Some(Point::ORIGIN);
    }

    let mut far = unplaced(4, [(0, 1), (1, 2), (2, 3), (3, 3)]);
    for (vertex, x) in far.vertices.iter_mut().zip([f64::MAX, f64::MIN, f64::NAN]) {
        vertex.position = Some(Point::new(x, x));
    }
    far.edges[0].bend = Some(1e300);
    far.edges[3].angle = Some(f64::INFINITY);

    let most = Limit::DrawnVertices.max();
    let dense =
        unplaced(most, (0..most * 25).map(|index| (index % most, index * index / 7 % most)));
    for sketch in [
        Sketch::default(),
        unplaced(1, []),
        unplaced(9, []),
        coincident,
        far,
        dense,
        unplaced(most + 1, []),
    ] {
        let scene = drawn(&sketch);
        assert_eq!(
            (scene.vertices.len(), scene.edges.len()),
            (sketch.vertices.len(), sketch.edges.len())
        );
        // JSON writes a number that is not finite as `null`.
        let curves: Vec<_> = scene.edges.iter().map(|edge| edge.curve).collect();
        assert!(!serde_json::to_string(&curves).unwrap().contains("null"));
        assert!(scene.bounds.width().is_finite() && scene.bounds.height().is_finite());
    }
}

#[test]
fn names_get_subscripts_and_shrink_or_move_out() {
    let sketch = sketch("player1: p1_2 choose a_very_long_name");
    let scene = drawn(&sketch);
    let [short, middling, long] = [0, 1, 2].map(|index| &scene.vertices[index].name);
    assert_eq!(
        (short.base.as_str(), short.subscript.as_deref(), short.size),
        ("p", Some("1,2"), 20.0)
    );
    assert!(middling.is_inside() && middling.size < 20.0 && !long.is_inside());
    assert_eq!(scene.overlaps(&sketch), []);
}

#[test]
fn labels_are_exact_until_they_are_too_long() {
    let labels = |text: &str| -> Vec<_> {
        let label =
            |edge: EdgeFigure| edge.label.map(|label| label.payoff.clone() + &label.after_payoff());
        drawn(&sketch(text)).edges.into_iter().map(label).map(Option::unwrap_or_default).collect()
    };
    let edges = "player1: a\nrandom: b\na -> a -1/3\na -> b\nb -> a 3 p=0.3\nb -> b";
    assert_eq!(labels(edges), ["−1/3", "0", "+3, p 0.3", "0, p 0.7"]);
    assert_eq!(labels(&format!("objective: reach\n{edges}")), ["−1/3", "", "+3, p 0.3", "p 0.7"]);
    let shares = |written: &str| {
        labels(&format!("random: a b c\na -> a {written}\na -> b\na -> c"))[..2].join("; ")
    };
    assert_eq!(shares("1/2 p=1/2"), "+1/2, p 1/2; 0, p 1/4");
    assert_eq!(shares("-0.5 p=0.5"), "−0.5, p 0.5; 0, p 0.25");
    assert_eq!(shares("1e-3 p=2/6"), "+1e−3, p 2/6; 0, p 2/6");
    assert_eq!(shares("0.0009765625 p=30%"), "+1/1024, p 30%; 0, p 35%");
    let long =
        "random: a b\na -> a -12345e900 p=1.0001e-900\na -> b 0.123456789012\nb -> b 9.9999999999";
    assert_eq!(labels(long), ["≈−1.23e904, p ≈1.00e−900", "≈+0.123, p >0.999", "≈+10.0, p 1"]);
}

#[test]
fn machines_of_up_to_eight_states_fit_the_panel_and_no_arrow_meets_a_state() {
    for count in 1..=14usize {
        let states: Vec<_> = (1..=count).map(|state| state.to_string()).collect();
        let steps =
            (0..count).flat_map(|state| [(state, state.saturating_sub(1)), (state, count - 1)]);
        let mut arrows: Vec<_> =
            steps.map(|(from, to)| MachineArrow { from, to, label: String::new() }).collect();
        arrows.dedup();
        let scene = MachineScene::new(&states, count - 1, &arrows, Ring::Round);
        assert!(
            count > 8 || scene.bounds.width() <= 380.0,
            "{count} states take {}",
            scene.bounds.width()
        );
        let points_along =
            |curve: Curve| (0..=50).map(move |step| curve.at(f64::from(step) / 50.0));
        for point in scene.arrows.iter().flat_map(|arrow| points_along(arrow.curve)) {
            assert!(
                scene.states.iter().all(|state| state.centre.distance(point) > state.radius),
                "{count} states"
            );
        }
    }
}
