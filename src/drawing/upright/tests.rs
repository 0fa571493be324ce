//! Views convert both ways, and the search makes the bundled games legible on a phone.

use super::measure::ViewMeasurement;
use super::{LEGIBLE_ZOOM, Upright, upright};
use crate::drawing::{Scene, positions};
use crate::format::{examples, game};
use crate::game::Point;

const PHONE: Point = Point::new(370.0, 600.0);

#[test]
fn a_swapped_view_is_the_mirror_image_and_can_be_undone() {
    let text = "player1: a b\na -> b bend=30\nb -> b angle=20\nat a 0 10\nat b 200 50";
    let sketch = game::parse(text).sketch;
    let centres = positions(&sketch);
    let swap = Upright { swaps_axes: true, ..Upright::IDENTITY };

    let (swapped_sketch, swapped_centres) = swap.view(&sketch, &centres);
    let scene = Scene::new(&sketch, &centres);
    let swapped_scene = Scene::new(&swapped_sketch, &swapped_centres);
    for (old, new) in scene.edges.iter().zip(swapped_scene.edges) {
        assert!(swap.to_view(old.curve.at(0.5)).distance(new.curve.at(0.5)) < 12.0);
    }

    let closer = Upright { scale: Point::new(0.7, 1.2), ..swap };
    assert!(closer.to_game(closer.to_view(centres[1])).distance(centres[1]) < 1e-9);
    assert_eq!(closer.bend(closer.bend(30.0)), 30.0);
    assert_eq!(closer.angle(closer.angle(300.0)), 300.0);
}

#[test]
fn bundled_games_grow_on_a_phone_and_stay_as_they_are_on_a_desk() {
    for (name, text) in examples::ALL {
        let sketch = game::parse(text).sketch;
        let centres = positions(&sketch);

        let view = upright(&sketch, &centres, PHONE).unwrap_or(Upright::IDENTITY);
        let ViewMeasurement { size, severe_faults, all_faults } =
            ViewMeasurement::of(view, &sketch, &centres);
        assert_eq!([severe_faults, all_faults], [0, 0], "{name}");
        assert!((PHONE.x / size.x).min(PHONE.y / size.y) >= LEGIBLE_ZOOM, "{name}: {size}");

        assert_eq!(upright(&sketch, &centres, Point::new(1000.0, 700.0)), None, "{name}");
    }
}

#[test]
fn a_canvas_with_no_size_gets_no_view() {
    let sketch = game::parse(examples::ALL[0].1).sketch;
    for room in [Point::ORIGIN, Point::new(-5.0, 300.0), Point::new(f64::NAN, 300.0)] {
        assert_eq!(upright(&sketch, &positions(&sketch), room), None);
    }
}
