//! An edit moves what it must, and nothing that is far from it.

use rand::RngExt;
use rand_pcg::Pcg32;

use crate::drawing::{Rect, Route, Scene, positions};
use crate::format::game;
use crate::game::testing::{random_sketch, rng};
use crate::game::{Number, Owner, Point, Sketch, SketchEdge, SketchVertex, VertexId};

/// A part to add far from all else, so that an edit leaves most of a small game as it is.
const FAR_PART: &str = "\nplayer1: x y z w\nx -> y\ny -> z\nz -> w\n\
                        at x 0 900\nat y 140 900\nat z 280 900\nat w 420 900";

fn before_and_after(before: &str, after: &str) -> (Scene, Scene) {
    let [before, after] =
        [before, after].map(|text| game::parse(&format!("{text}{FAR_PART}")).sketch);
    let scene = Scene::new(&before, &positions(&before));
    let edited = scene.edited(&before, &after, &positions(&after));
    assert_eq!(edited.overlaps(&after), []);
    (scene, edited)
}

#[test]
fn an_edge_bends_for_a_new_partner_or_obstacle_and_straightens_when_it_goes() {
    let lone = "player1: a b\na -> b\nat a 0 0\nat b 300 0";
    for addition in ["b -> a", "player2: c\nat c 150 0"] {
        let crowded = format!("{lone}\n{addition}");
        assert_ne!(before_and_after(lone, &crowded).1.edges[0].route, Route::Bend(0.0));
        assert_eq!(before_and_after(&crowded, lone).1.edges[0].route, Route::Bend(0.0));
    }
}

#[test]
fn loops_values_and_the_start_arrow_make_way_for_a_new_edge() {
    let game = "player1: a n s e\na -> a\nat a 0 0\nat n 0 -200\nat s 0 200\nat e -200 0";
    let with = |edge: &str| before_and_after(game, &format!("{game}\n{edge}"));
    let (old, new) = with("a -> s");
    assert_ne!(old.edges[0].route, new.edges[0].route);
    let (old, new) = with("a -> n");
    assert!(old.vertices[0].badge != new.vertices[0].badge && old.edges[0] == new.edges[0]);
    let (old, new) = with("a -> e");
    assert_ne!(old.vertices[0].start_arrow, new.vertices[0].start_arrow);
}

#[test]
fn new_names_and_a_new_order_move_nothing() {
    let before = "start: a\nplayer1: a b\na -> b 1\nb -> a 2\nat a 0 0\nat b 200 0";
    let (old, new) = before_and_after(
        before,
        "start: c\nplayer1: b c\nb -> c 2\nc -> b 1\nat c 0 0\nat b 200 0",
    );
    assert_eq!([&old.edges[0], &old.edges[1]], [&new.edges[1], &new.edges[0]]);
    assert_eq!((&old.vertices[1], &*new.vertices[1].name.base), (&new.vertices[0], "c"));
}

/// Changes the game, and gives the vertices at which it did so.
fn edit_at_random(rng: &mut Pcg32, sketch: &mut Sketch, centres: &mut Vec<Point>) -> Vec<VertexId> {
    let vertex = VertexId::new(rng.random_range(0..centres.len()));
    let other = VertexId::new(rng.random_range(0..centres.len()));
    let edge = rng.random_range(0..sketch.edges.len());
    let ends = vec![sketch.edges[edge].from, sketch.edges[edge].to];
    let mut free = centres[vertex.index()];
    while centres.iter().any(|centre| centre.distance(free) < 110.0) {
        free = free + Point::heading(rng.random_range(0.0..360.0)) * 60.0;
    }
    match rng.random_range(0..9) {
        0 => centres[vertex.index()] = free,
        1 => {
            let name = format!("new{}", centres.len());
            sketch.vertices.push(SketchVertex { name, owner: Owner::Player2, position: None });
            centres.push(free);
            return vec![VertexId::new(centres.len() - 1)];
        }
        2 => sketch.vertices[vertex.index()].name += "_and_more",
        3 => sketch.vertices[vertex.index()].owner = Owner::ALL[rng.random_range(0..3)],
        4 => sketch.start = Some(vertex),
        5 | 6 if sketch.find_edge(vertex, other).is_none() => {
            sketch.edges.push(SketchEdge::new(vertex, other, Number::ZERO));
            return vec![vertex, other];
        }
        7 if sketch.edges.len() > 1 => {
            sketch.edges.remove(edge);
            return ends;
        }
        _ => {
            sketch.edges[edge].payoff = rng.random_range(-2000..2000).into();
            return ends;
        }
    }
    vec![vertex]
}

/// The area that an edit may affect: around the touched vertices, their neighbours, and the start
/// vertex from before the edit.
fn reach_of_edit(
    touched: &[VertexId],
    before: &Sketch,
    old_scene: &Scene,
    after: &Sketch,
    centres: &[Point],
) -> Rect {
    let mut vertices = touched.to_vec();
    vertices.extend(before.start_vertex());
    for edge in &after.edges {
        if touched.contains(&edge.from) || touched.contains(&edge.to) {
            vertices.extend([edge.from, edge.to]);
        }
    }

    let places = vertices.iter().map(|id| centres[id.index()]);
    let old_places =
        touched.iter().filter_map(|id| Some(old_scene.vertices.get(id.index())?.centre));
    Rect::around(places.chain(old_places)).grown(200.0)
}

/// What the labels and names say.
fn words(scene: &Scene) -> Vec<String> {
    let labels = scene.edge_labels().map(|label| label.payoff.clone() + &label.after_payoff());
    let names = scene.vertices.iter().map(|vertex| vertex.name.base.clone());
    labels.chain(names).collect()
}

#[derive(Debug, Default)]
struct OverlapCounts {
    severe: usize,
    slight: usize,
}

impl OverlapCounts {
    fn add(&mut self, scene: &Scene, sketch: &Sketch) {
        for overlap in scene.overlaps(sketch) {
            if overlap.is_severe() {
                self.severe += 1;
            } else {
                self.slight += 1;
            }
        }
    }
}

#[test]
fn random_edits_keep_what_is_far_away_and_stay_as_legible_as_a_new_drawing() {
    let mut edges = 0;
    let mut changed = 0;
    let mut far = 0;
    let mut after_edits = OverlapCounts::default();
    let mut afresh = OverlapCounts::default();

    for seed in 0..24 {
        let rng = &mut rng(seed);
        let mut sketch = random_sketch(seed, 30);
        if sketch.vertices.len() < 12 {
            continue;
        }
        let mut centres = positions(&sketch);
        let mut scene = Scene::new(&sketch, &centres);

        for step in 1..=12 {
            let before = sketch.clone();
            let old = scene;
            let touched = edit_at_random(rng, &mut sketch, &mut centres);
            scene = old.edited(&before, &sketch, &centres);
            assert_eq!(scene.edited(&sketch, &sketch, &centres), scene, "seed {seed}");

            let reach = reach_of_edit(&touched, &before, &old, &sketch, &centres);
            for (edge, figure) in sketch.edges.iter().zip(&scene.edges) {
                let old_index = before.find_edge(edge.from, edge.to);
                let is_kept = old_index.is_some_and(|index| old.edges[index] == *figure);
                let is_far =
                    !reach.overlaps(Rect::between(figure.curve.start, figure.curve.end).grown(1.0));
                assert!(is_kept || !is_far, "seed {seed}, step {step}");
                edges += 1;
                changed += usize::from(!is_kept);
                far += usize::from(is_far);
            }
            for (old, new) in old.vertices.iter().zip(&scene.vertices) {
                assert!(old == new || reach.contains(new.centre));
            }

            if step % 4 == 0 {
                let fresh_scene = Scene::new(&sketch, &centres);
                assert_eq!(words(&scene), words(&fresh_scene));
                after_edits.add(&scene, &sketch);
                afresh.add(&fresh_scene, &sketch);
            }
        }
    }

    assert!(
        far > 500 && changed * 12 < edges,
        "{changed} of {edges} edges changed, and {far} were far"
    );
    assert!(
        after_edits.severe <= afresh.severe + 2 && after_edits.slight * 4 <= afresh.slight * 5,
        "{after_edits:?} after edits, and {afresh:?} afresh"
    );
}
