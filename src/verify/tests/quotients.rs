//! Tests that the smaller game of `--start-only` is accepted as the solver builds it, and is
//! refused after any change that makes its answer wrong.

use rand::RngExt;
use rand::seq::SliceRandom;

use crate::game::testing::{random_sketch, rng};
use crate::game::{Game, Number, OBJECTIVES, Owner, Question, VertexId};
use crate::solve::quotient::quotient;
use crate::solve::solve;
use crate::verify::Coverage;
use crate::verify::quotient::{Quotient, verify_quotient};

/// Changes one thing at random: a stand-in, the question, an edge or an owner.
fn corrupt(quotient: &mut Quotient, rng: &mut impl RngExt) {
    let game = &quotient.game;
    let picked = VertexId::new(rng.random_range(0..game.vertex_count()));
    let entry = rng.random_range(0..quotient.stand_ins.len());
    let mut owners: Vec<_> = game.vertices().map(|vertex| game.owner(vertex)).collect();
    let mut edges = game.edges().to_vec();
    let edge = rng.random_range(0..edges.len());
    let picked_edges = game.edge_range(picked);
    match rng.random_range(0..9) {
        0 => quotient.stand_ins[entry].1 = picked,
        1 => drop(quotient.stand_ins.remove(entry)),
        2 => quotient.stand_ins.iter_mut().for_each(|(_, stand_in)| *stand_in = picked),
        3 => quotient.question.target.retain(|&vertex| vertex != picked),
        4 => quotient.question.window += 1,
        5 => edges[edge].payoff += Number::from(5),
        6 if game.edge(edges[edge].from, picked).is_none() => edges[edge].to = picked,
        7 if game.owner(picked) == Owner::Chance => {
            let first = edges[picked_edges.start].probability.clone();
            let last = std::mem::replace(&mut edges[picked_edges.end - 1].probability, first);
            edges[picked_edges.start].probability = last;
        }
        _ if game.owner(picked) == Owner::Player1 => owners[picked.index()] = Owner::Player2,
        _ => quotient.stand_ins.shuffle(rng),
    }
    quotient.game = Game::from_valid_parts(vec![String::new(); owners.len()], owners, edges);
}

#[test]
fn a_smaller_game_is_accepted_only_if_it_gives_the_right_answer() {
    let mut wrong_answers = 0;
    for seed in 0..100 {
        let sketch = random_sketch(seed, 9);
        let rng = &mut rng(seed);
        let game = sketch.to_game().unwrap();
        let roots = [VertexId::new(game.vertex_count() - 1)];
        for objective in OBJECTIVES {
            let question = Question { objective, ..sketch.question.clone() };
            let truth = solve(&game, &question).unwrap().into_vertices().pop().unwrap();
            let verdict = |quotient: &Quotient| {
                let answer = solve(&quotient.game, &quotient.question).unwrap().answer;
                let stand_in = quotient.stand_ins.iter().find(|(vertex, _)| *vertex == roots[0]);
                let is_right = stand_in
                    .is_some_and(|(_, stand_in)| answer.vertices()[stand_in.index()] == truth);
                (is_right, verify_quotient(&game, &question, &roots, quotient, answer))
            };
            let (_, outcome) = verdict(&quotient(&game, &question, &roots));
            let verified = outcome.unwrap();
            assert_eq!(verified.vertices(), std::slice::from_ref(&truth));
            assert_eq!(*verified.coverage(), Coverage::All);

            for _ in 0..6 {
                let mut changed = quotient(&game, &question, &roots);
                corrupt(&mut changed, rng);
                let (is_right, outcome) = verdict(&changed);
                assert!(is_right || outcome.is_err(), "seed {seed}, {objective:?}");
                wrong_answers += usize::from(!is_right);
            }
        }
    }
    assert!(wrong_answers > 300, "{wrong_answers}");
}

#[test]
fn a_loop_cannot_pass_the_token_on_for_ever() {
    let read = |text: &str| {
        crate::format::game::read(&format!("objective: reach\ntarget: t\n{text}")).unwrap()
    };
    let whole = read("player1: a b t\na -> b\nb -> a\nt -> t");
    let smaller = read("player1: a t\na -> t\nt -> t");
    let stand_ins = [(0, 0), (1, 0), (2, 1)]
        .map(|(vertex, stand_in)| (VertexId::new(vertex), VertexId::new(stand_in)));
    let quotient = Quotient {
        game: smaller.to_game().unwrap(),
        question: smaller.question,
        stand_ins: stand_ins.into(),
    };
    let answer = solve(&quotient.game, &quotient.question).unwrap().answer;
    let outcome = verify_quotient(
        &whole.to_game().unwrap(),
        &whole.question,
        &[VertexId::new(0)],
        &quotient,
        answer,
    );
    assert_eq!(outcome.unwrap_err().place, "b");
}
