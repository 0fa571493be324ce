//! The public Rust API gives the same answers and errors as the command.

use casement::{ErrorKind, Game, Machine, Objective, Player, PrismOptions, Question, Region};

use crate::support::{FIGURE_1, casement, folder};

#[test]
fn the_library_gives_what_the_command_prints() {
    let game = Game::open(FIGURE_1).unwrap();
    let question = game.question().threshold("-1/2".parse().unwrap());
    assert_eq!(
        game.solve(&question).unwrap().to_json(),
        casement(&format!("solve {FIGURE_1} --threshold -1/2 --json")).text()
    );
    let machine =
        Machine::from_json(&casement(&format!("strategy {FIGURE_1} --player 2 --json")).text())
            .unwrap();
    assert_eq!(game.strategy(&game.question(), Player::Two).unwrap(), machine);
    assert_eq!(
        game.check(&game.question(), &machine).unwrap().guaranteed(game.start()).unwrap().to_f64(),
        0.73
    );
}

#[test]
fn one_game_answers_many_questions() {
    let game = Game::parse("#example=fig1").unwrap();
    let reach = Question::new(Objective::Reach).target(["v4"]);
    assert_eq!(
        game.solve(&reach).unwrap().vertex("v1").unwrap().value().unwrap().to_string(),
        "3/100"
    );
    let regions = game.regions(&reach.adversarial(true)).unwrap();
    assert_eq!(
        regions.vertex("v1").map(|v1| (v1.region(), v1.value())),
        Some((Region::Lost, None))
    );
}

#[test]
fn errors_have_kinds() {
    let game = Game::open(FIGURE_1).unwrap();
    assert_eq!(Game::parse("player1: a").unwrap_err().kind(), ErrorKind::Input);
    assert_eq!(game.solve(&game.question().window(0)).unwrap_err().kind(), ErrorKind::Input);
    assert!(
        game.solve(&game.question().target(["V1"])).unwrap_err().to_string().ends_with("write v1")
    );
    assert_eq!(
        game.strategy(&Question::new(Objective::Bounded), Player::Two).unwrap_err().kind(),
        ErrorKind::NoMachine
    );
}

#[test]
fn a_prism_model_opens_with_its_options() {
    let files = [
        ("m.tra", "2:2 2 2\n0:1 0 0 1\n0:1 1 1 1"),
        ("m.lab", "0=\"init\" 1=\"goal\"\n0: 0\n1: 1"),
    ];
    let path = folder("api", &files).join("m.tra");
    for (player, region) in [(0, Region::Lost), (1, Region::Sure)] {
        let game =
            Game::open_prism(&path, &PrismOptions::default().coalition([player]).target(["goal"]))
                .unwrap();
        assert_eq!(game.solve(&game.question()).unwrap().vertex("s0").unwrap().region(), region);
        assert!(game.notes()[0].contains("two edges"));
    }
}

#[test]
fn games_and_answers_cross_threads() {
    let game = Game::open(FIGURE_1).unwrap();
    let answer =
        std::thread::scope(|scope| scope.spawn(|| game.solve(&game.question())).join().unwrap());
    assert_eq!(answer.unwrap().vertices().len(), game.vertices().len());
}
