//! Every output says how much of its answer the verifier checked.

use casement::{Game, Verification};

use crate::support::{FIGURE_1, casement, piped};

/// Its table of sums is too large to hand to the verifier.
fn game_with_a_large_table() -> String {
    let loops = (0..8).map(|at| {
        format!("player2: b{at}\na -> b{at} -6000e900\nb{at} -> b{at} 1e900\nb{at} -> a 6000e900\n")
    });
    format!("window: 8000\nplayer1: a\n{}", loops.collect::<String>())
}

#[test]
fn a_whole_answer_is_verified_for_the_start_alone_too() {
    for flags in
        ["", "--start-only", "--objective reach --target v4 --start-only", "--measure expected"]
    {
        let report = casement(&format!("solve {FIGURE_1} --json {flags}")).json();
        assert_eq!(
            (report["verified"].as_str(), report.get("unverified")),
            (Some("all"), None),
            "{flags}"
        );
    }
    assert!(!casement(&format!("convert {FIGURE_1} --to csv")).text().contains("verified"));
    assert!(
        !casement(&format!("convert {FIGURE_1} --to svg --answers")).text().contains("checked")
    );
}

#[test]
fn regions_alone_are_not_verified() {
    for flags in ["", "--start-only"] {
        let report = casement(&format!("solve {FIGURE_1} --json --regions-only {flags}")).json();
        assert_eq!(report["verified"], "no");
        assert!(report["unverified"].as_str().unwrap().contains("needs the values"));
    }
    assert!(
        casement(&format!("solve {FIGURE_1} --regions-only"))
            .text()
            .contains("did not check these regions")
    );
    let game = Game::open(FIGURE_1).unwrap();
    let regions = game.regions(&game.question()).unwrap();
    let values = game.solve(&game.question()).unwrap();
    assert_eq!((regions.verified(), regions.unverified().is_some()), (Verification::No, true));
    assert_eq!((values.verified(), values.unverified()), (Verification::All, None));
}

#[test]
fn skipped_evidence_shows_in_the_json_and_the_library() {
    let text = game_with_a_large_table();
    let solved = piped("solve - --json --start-only", &text);
    assert!(solved.err.contains("took the solver’s word"), "{}", solved.err);
    let report = solved.json();
    assert_eq!(report["verified"], "partly");
    assert!(report["unverified"].as_str().unwrap().contains("took the solver’s word"));
    let game = Game::parse(&text).unwrap();
    assert_eq!(game.solve(&game.question()).unwrap().verified(), Verification::Partly);
}

#[test]
fn skipped_evidence_shows_in_exports() {
    let text = game_with_a_large_table();
    let table = piped("convert - --to csv", &text);
    assert_eq!(table.err.matches("took the solver’s word").count(), 1, "{}", table.err);
    assert!(
        table.out.contains(",decimal,verified\r\na,Player 1,sure,true,true,true,1,1,partly\r\n"),
        "{}",
        table.out
    );
    for format in ["svg", "tikz"] {
        assert!(
            piped(&format!("convert - --to {format} --answers"), &text)
                .text()
                .contains("checked only in part")
        );
    }
}
