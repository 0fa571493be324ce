use super::*;
use crate::format::prism_language::read_within;
use crate::game::Limit;

#[track_caller]
fn refused(model: &str, wanted: &str) {
    assert_refused(model, &ImportOptions::default(), wanted);
}

#[test]
fn an_error_in_a_state_has_its_place_and_the_variables() {
    let model = |command| {
        format!("mdp module m x : [0..2]; b : bool;\n  [] x=0 -> (x'=2);\n  {command}\nendmodule")
    };
    refused(
        &model("[] x=2 -> (x'=x+1);"),
        "3:14 this sets x to 3, outside its range [0..2], in the state (x=2, b=false)",
    );
    refused(&model("[] x=2 -> (x'=3);"), "3:14 this sets x to 3");
    refused(
        &model("[] x=2 -> 0.33 : true + 0.66 : true;"),
        "3:3 this command's probabilities add up to 0.99, not 1, in the state (x=2, b=false)",
    );
    refused(&model("[] x=2 -> x : true + 1-x : true;"), "the probability -1, in the state (x=2");
    refused(&model("[] 1/(x-2) > 0 -> true;"), "3:6 this divides by zero, in the state (x=2");
    built(&model("[] x=1 -> 0.5 : (x'=9);"), &ImportOptions::default());
}

#[test]
fn a_game_must_be_turn_based() {
    let game = |players| {
        format!(
            "smg {players}\nmodule m x : [0..1] init 1;\n[a] true -> true;\n[b] true -> true; \
             endmodule"
        )
    };
    refused(
        &game("player p [a] endplayer player q [b] endplayer"),
        "4:1 two players have a move: p, and q by this command, in the state (x=1)",
    );
    refused(&game("player p m endplayer"), "no player owns this command");
    refused(&game("player p [a] endplayer player q [a] endplayer"), "a belongs to p too");
    refused(&game("player p n endplayer"), "there is no module n");
    refused(&game(""), "no players");
    refused("mdp player p m endplayer module m endmodule", "only a game has players");
}

#[test]
fn constants_are_asked_for_by_name() {
    let model = "mdp\nconst int N; const double p; const K = 1; module m endmodule";
    refused(
        model,
        "2:11 the constants N and p have no values; add a flag such as --const N=3,p=0.25",
    );
    let table: [(&[_], _); 5] = [
        (&[("N", "1.5"), ("p", "1")], "N is an integer, and `1.5` is not one"),
        (&[("N", "1:5"), ("p", "1")], "give one value"),
        (&[("K", "2")], "the model gives K its value"),
        (&[("n", "2")], "no constant n; it leaves N and p open"),
        (&[("N", "2"), ("N", "3")], "given twice"),
    ];
    for (constants, wanted) in table {
        assert_refused(model, &with_constants(constants), wanted);
    }
}

#[test]
fn the_error_names_the_rule_that_a_model_breaks() {
    let table = [
        (
            "mdp module m x : [0..1]\n[] true -> true; endmodule",
            "1:23 `;` should follow this, and `[` does",
        ),
        (
            "mdp module m count : [0..1]; [] cuont=0 -> true; endmodule",
            "1:33 cuont is not a variable, a constant or a formula; write count",
        ),
        ("mdp module m x : [0..1]; [] true -> x'=1; endmodule", "write it as (x'=1)"),
        (
            "mdp module m x : [0..1]; [] true -> (x'=x/1); endmodule",
            "a double, where an integer is needed",
        ),
        ("mdp module m x : [0..1]; [] true -> (x'=1) + (x'=0); endmodule", "add up to 2"),
        ("mdp module m x : [0..1]; [] true -> (x'=1) & (x'=0); endmodule", "sets x twice"),
        (
            "mdp module m x : [0..1]; endmodule module n [] true -> (x'=1); endmodule",
            "x belongs to another module",
        ),
        (
            "mdp global g : bool; module m [a] true -> (g'=true); endmodule \
             module n [a] true -> (g'=true); endmodule",
            "both set g",
        ),
        ("mdp module m x : [1..0]; endmodule", "is empty"),
        ("mdp module m x : [0..1] init 2; endmodule", "2 is outside the range of x"),
        ("mdp module m x : [0..1]; y : [0..x]; endmodule", "must be constant"),
        ("mdp const c = x; module m x : [0..1]; endmodule", "must be constant"),
        ("mdp module m x : [0..1] init 0; endmodule init true endinit", "init … endinit too"),
        ("mdp module m x : [0..1]; endmodule init x=2 endinit", "no state meets"),
        ("mdp const x = 1; module m x : bool; endmodule", "declared twice"),
        ("mdp const a = b; const b = a; module m endmodule", "in terms of itself"),
        ("mdp formula f = !f; module m endmodule", "in terms of itself"),
        ("mdp module m endmodule label \"init\" = true;", "there is a label init already"),
        (
            "mdp module m x : bool; y : bool; endmodule module n = m [x=z] endmodule",
            "keeps the variable y",
        ),
        (
            "mdp formula f = true; module m endmodule module n = m [f=g] endmodule",
            "expanded before any renaming",
        ),
        ("mdp module m x : bool; endmodule module n = m [x=y, x=z] endmodule", "renamed twice"),
        ("mdp dtmc module m endmodule", "has a type already"),
        ("mdp module m x :", "the end of the text stands where"),
        (
            "```prism\nmdp module m endmodule\n```",
            "1:1 a backtick is not part of the PRISM language; delete the Markdown",
        ),
        ("\u{1b}[32mmdp module m endmodule", "1:1 this is a terminal's colour code"),
        ("mdp", "no module"),
    ];
    for (model, wanted) in table {
        refused(model, wanted);
    }
}

#[test]
fn a_missing_closing_keyword_is_named_whatever_follows() {
    let blocks = [
        ("module n y : bool; [] y -> true;", "endmodule"),
        ("module n", "endmodule"),
        ("module n = m [x=y]", "endmodule"),
        ("rewards \"r\" x : 1;", "endrewards"),
        ("rewards", "endrewards"),
        ("init x", "endinit"),
        ("player p m, [a]", "endplayer"),
        ("player p", "endplayer"),
        ("system m", "endsystem"),
        ("system \"all\" (m)", "endsystem"),
    ];
    let sequels = [
        "",
        "smg",
        "label \"l\" = x;",
        "const int N = 1;",
        "rate r = 1;",
        "formula f = x;",
        "global g : bool;",
        "module o endmodule",
        "rewards [a] x : 1; endrewards",
        "rewards true : 1; endrewards",
        "init !x endinit",
        "player q m endplayer",
        "system m endsystem",
        "end",
        "endreward label \"l\" = x;",
        "EndModule",
    ];
    for (block, closer) in blocks {
        for sequel in sequels {
            refused(
                &format!("module m x : bool; endmodule {block}\n{sequel}"),
                &format!("`{closer}` is missing before"),
            );
        }
    }
    refused(
        "module m endmodule rewards \"r\" true : 1;\nendmodule",
        "2:1 `endrewards` is missing before `endmodule`; close rewards \"r\" with `endrewards`",
    );
    refused(
        "module m\nformula f = 1; endmodule",
        "2:1 `formula` cannot stand inside module m; move it after",
    );
}

#[test]
fn a_name_that_looks_like_a_keyword_closes_no_block() {
    let model = "smg player p ender endplayer module ender rate : [0..1]; ended : bool; \
        player : bool; endmodule
        rewards rate=0 : 1; ended : 2; player | !ended : 4; endrewards system ender endsystem";
    assert_eq!(
        choices(model),
        ["rate=0, ended=false, player=false [] 5: 1 (rate=0, ended=false, player=false)"]
    );
}

#[test]
fn an_error_in_a_renaming_or_a_system_has_its_place() {
    let table = [
        (
            "module b = b [x=y] endmodule",
            "2:8 the module b is a renaming of itself; break the cycle",
        ),
        (
            "module d = c [z=w] endmodule module b = c [z=y] endmodule\n\
             module c = b [y=z] endmodule",
            "3:8 the module c is a renaming of itself, by way of b",
        ),
        (
            "module b = a [x=y] endmodule module c = b [x=z] endmodule",
            "2:37 this module keeps the variable y",
        ),
        (
            "module b = a [x=y] endmodule module c = b [y=x] endmodule",
            "2:37 the name x is declared twice",
        ),
        ("module b = z [x=y] endmodule", "2:12 there is no module z"),
        (
            "module b endmodule system \"s\" a endsystem",
            "2:20 this system … endsystem leaves out the module b",
        ),
        ("system a || a endsystem", "2:13 the system names a twice"),
        ("system a || z endsystem", "2:13 there is no module z"),
        ("system a || \"s\" endsystem", "2:13 there is no system s"),
        ("system (a endsystem", "2:11 `endsystem` stands where `)` should"),
        ("system endsystem", "2:8 `endsystem` stands where a module's name should"),
        ("system \"s\" a || \"s\" endsystem", "is part of a system"),
        ("system \"s\" endsystem system \"s\" a || \"s\" endsystem", "the system names s twice"),
        (
            "system \"s\" a endsystem system \"t\" a endsystem",
            "2:24 the model has a system … endsystem already",
        ),
    ];
    for (rest, wanted) in table {
        refused(&format!("mdp module a x : bool; endmodule\n{rest}"), wanted);
    }
}

#[test]
fn other_kinds_of_model_are_refused_by_name() {
    let table = [
        ("ctmc module m endmodule", "CTMC"),
        ("module m endmodule stochastic", "CTMC"),
        ("pta module m endmodule", "PTA"),
        ("module m x : clock; endmodule", "PTA"),
        ("module m invariant true endinvariant endmodule", "PTA"),
        ("stpg module m endmodule", "(STPGs) in the PRISM language; write smg in its place"),
        ("pomdp observables x endobservables", "POMDP"),
        ("csg player p m endplayer", "concurrent"),
        ("smg module m [a,b] true -> true; endmodule", "concurrent"),
        ("mdp module m [] true -> [0.1,0.2] : true; endmodule", "interval"),
        (
            "mdp module m endmodule module n endmodule system m ||| n endsystem",
            "system … endsystem",
        ),
        ("mdp module m endmodule module n endmodule system m endsystem", "system … endsystem"),
        ("mdp module m endmodule system m / {a} endsystem", "system … endsystem"),
    ];
    for (model, wanted) in table {
        refused(model, wanted);
    }
}

#[test]
fn an_endless_model_stops_at_the_limit_and_reports_on_the_way() {
    let (model, mut reports) = ("dtmc module m x : int; [] true -> (x'=x+1); endmodule", 0);
    let refusal =
        read_within(model, &ImportOptions::default(), Limit::StatementEdges, &mut |_| reports += 1)
            .unwrap_err();
    assert!(refusal.cause.ends_with(&Limit::StatementEdges.to_string()), "{refusal}");
    assert!(reports > 2);
}
