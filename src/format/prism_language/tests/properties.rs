use super::*;

/// From 0 the choice is between a fair coin for 1 or 2, and a biased one. 1 stays; 2 and 3
/// alternate.
const FORK: &str = "mdp const last = 3; formula away = x > 1;
    module m x : [0..last];
        [fair] x=0 -> 1/2 : (x'=1) + 1/2 : (x'=2);
        [biased] x=0 -> 1/5 : (x'=1) + 4/5 : (x'=2);
        [] away -> (x'=5-x);
    endmodule
    label \"home\" = x=1;";

#[test]
fn each_path_has_its_least_and_greatest_value() {
    let table = [
        ("F \"home\"", "1/5", "1/2"),
        ("F x=last", "1/2", "4/5"),
        ("F away & x=2 | false", "1/2", "4/5"),
        ("G !\"home\"", "1/2", "4/5"),
        ("G x>0", "0", "0"),
        ("F G away", "1/2", "4/5"),
        ("F (G (x=2))", "0", "0"),
        ("(G F x=2)", "1/2", "4/5"),
        ("G F \"init\"", "0", "0"),
        ("F \"deadlock\"", "1/5", "1/2"),
        ("x!=2 U x=1 | x=3", "1/5", "1/2"),
        ("(x<3) U (x=3)", "1/2", "4/5"),
        ("(x!=2 U x=1 | x=3)", "1/5", "1/2"),
        ("(((x<3) U (x=3)))", "1/2", "4/5"),
        ("(((x)+1 != 3) & (true) U \"home\")", "1/5", "1/2"),
        ("((F (x=1)))", "1/5", "1/2"),
        ("(G ((x!=1) & true))", "1/2", "4/5"),
        ("(F ((G away)))", "1/2", "4/5"),
        ("((G (F x=2)))", "1/2", "4/5"),
        ("false U \"init\"", "1", "1"),
        ("false U \"home\"", "0", "0"),
    ];
    for (path, least, greatest) in table {
        assert_eq!(
            ["min", "max"].map(|end| value(FORK, &format!("P{end}=? [ {path} ]"))),
            [least, greatest],
            "{path}"
        );
    }
    assert_eq!(value(FORK, "\"named\": Pmax =? [F\"home\"];"), "1/2");
    assert!(has_note(
        &built(FORK, &with_property("Pmin=? [ F x=1 ]")),
        "Player 2 makes the model's choices"
    ));
}

#[test]
fn a_coalition_maximises_or_minimises_against_the_rest() {
    let game = "smg player p [l], [r] endplayer player q [u], [d] endplayer module m s : [0..4];
        [l] s=0 -> (s'=1);  [r] s=0 -> (s'=2);
        [u] s=1 -> 0.1 : (s'=3) + 0.9 : (s'=4);  [d] s=1 -> 0.9 : (s'=3) + 0.1 : (s'=4);
        [u] s=2 -> 0.4 : (s'=3) + 0.6 : (s'=4);  [d] s=2 -> 0.6 : (s'=3) + 0.4 : (s'=4);
    endmodule";
    let table = [
        ("<<p>> Pmax", "2/5"),
        ("<<1>>Pmin", "3/5"),
        ("<<q>> Pmax", "3/5"),
        ("<<2>> Pmin", "2/5"),
        ("<<p,q>> Pmax", "9/10"),
        ("<<*>> Pmin", "1/10"),
        ("<<>> Pmax", "1/10"),
        ("Pmax", "9/10"),
        ("Pmin", "1/10"),
    ];
    for (operator, wanted) in table {
        assert_eq!(value(game, &format!("{operator}=? [ F s=3 ]")), wanted, "{operator}");
    }
    assert!(has_note(
        &built(game, &with_property("<<q>> Pmin=? [ F s=3 ]")),
        "Player 2 stands for: q."
    ));
    assert_refused(
        game,
        &with_property("<<0>> Pmax=? [ F s=3 ]"),
        "no player 0; the model has 2 players, numbered from 1: p and q",
    );
    assert_refused(
        game,
        &ImportOptions { coalition: Some(vec![0]), ..with_property("<<p>> Pmax=? [ F s=3 ]") },
        "both",
    );
}

/// The first player picks a side, and the second then picks one of two loops. The loops pay 1 or 4,
/// and 2 or 3.
const LOOPS: &str = "smg player p [l], [r] endplayer player q [u], [d] endplayer \
    module m s : [0..6];
        [l] s=0 -> (s'=1);  [r] s=0 -> (s'=2);  [u] s=1 | s=2 -> (s'=s+2);  \
        [d] s=1 | s=2 -> (s'=7-s);
    endmodule
    rewards s>2 : s-2; endrewards";
const EXPORTED_LOOPS: [(&str, &str); 3] = [
    ("a.tra", "7:2 6 6\n0:0 0 1 1\n0:0 1 2 1\n1:1 0 3 1\n1:1 1 6 1\n2:1 0 4 1\n2:1 1 5 1\n"),
    ("a.srew", "7 4\n3 1\n4 2\n5 3\n6 4\n"),
    ("a.sta", "(s)\n0:(0)\n1:(1)\n2:(2)\n3:(3)\n4:(4)\n5:(5)\n6:(6)\n"),
];

#[test]
fn a_property_with_no_coalition_is_for_all_the_players_unless_an_option_names_one() {
    let table = [
        ("Pmax=? [ F s=6 ]", "1", "0"),
        ("Pmin=? [ F s=3 | s=4 ]", "0", "1"),
        ("Rmax=? [ S ]", "4", "2"),
        ("Rmin=? [ S ]", "1", "3"),
    ];
    for files in [&[("a.prism", LOOPS)][..], &EXPORTED_LOOPS] {
        for (property, of_all, of_first) in table {
            let together = import(files, &with_property(property)).unwrap();
            assert_eq!(start_value(&together), of_all, "{property}");
            assert!(has_note(
                &together,
                "names no coalition, so it is for all the players together"
            ));

            let alone = import(
                files,
                &ImportOptions { coalition: Some(vec![0]), ..with_property(property) },
            )
            .unwrap();
            assert_eq!(start_value(&alone), of_first, "{property}");
            assert!(!has_note(&alone, "all the players"));
        }
    }
}

#[test]
fn a_note_says_who_plays_for_whom() {
    assert!(has_note(
        &built(LOOPS, &with_property("Rmax=? [ S ]")),
        "Player 1 stands for: p and q."
    ));
    assert!(has_note(
        &built(LOOPS, &with_property("Rmin=? [ S ]")),
        "Player 2 stands for: p and q."
    ));
    assert!(has_note(
        &import(&EXPORTED_LOOPS, &with_property("Rmin=? [ S ]")).unwrap(),
        "Player 2 stands for: 0 and 1."
    ));
    assert!(!has_note(&built(LOOPS, &with_property("<<p,q>> Rmax=? [ S ]")), "no coalition"));
    assert!(!has_note(&built(FORK, &with_property("Pmax=? [ F x=1 ]")), "coalition"));
    let without_property = built(LOOPS, &ImportOptions::default());
    assert!(
        has_note(&without_property, "Player 1 stands for: p.")
            && !has_note(&without_property, "coalition")
    );
}

#[test]
fn the_long_run_average_is_of_the_models_steps() {
    let model = "mdp module m s : [0..2];
        [work] s=0 -> 0.5 : (s'=0) + 0.5 : (s'=1);  [rest] s=0 -> (s'=2);  [] s=1 -> (s'=0);  \
        [] s=2 -> true;
    endmodule
    rewards \"pay\" [work] true : 3;  s=1 : 1;  s=2 : 0.5; endrewards
    rewards \"busy\" s=1 : 1; endrewards";
    let table = [
        ("Rmax=? [ LRA ]", "7/3"),
        ("Rmin=? [ S ]", "1/2"),
        ("R{\"busy\"}max=? [ S ]", "1/3"),
        ("R{2}min=? [ LRA ]", "0"),
    ];
    for (property, wanted) in table {
        assert_eq!(value(model, property), wanted, "{property}");
    }
    assert_refused(FORK, &with_property("Rmax=? [ S ]"), "the model has no rewards");
}

#[test]
fn any_other_property_is_refused_by_name() {
    let table = [
        ("P=? [ F x=1 ]", "ask for the min or the max"),
        ("P>=0.5 [ F x=1 ]", "properties with a bound"),
        ("Pmax=? [ F<=3 x=1 ]", "a bound on their steps"),
        ("Pmax=? [ true U[1,2] x=1 ]", "a bound on their steps"),
        ("Pmax=? [ X x=1 ]", "the operator X"),
        ("Pmax=? [ x=0 W x=1 ]", "weak until"),
        ("Pmax=? [ x=0 R x=1 ]", "release"),
        ("Pmax=? [ F x=0 U x=1 ]", "until (U) inside"),
        ("Pmax=? [ x=0 U x=1 U x=2 ]", "until (U) inside"),
        ("Pmax=? [ (F x=1) & x=0 ]", "combinations of paths"),
        ("Pmax=? [ (x=0 U x=1) | x=2 ]", "combinations of paths"),
        ("Pmax=? [ ((x=0 U x=1) & x=2) ]", "combinations of paths"),
        ("Pmax=? [ (x=2) | (x=0 U x=1) ]", "the operator U"),
        ("Pmax=? [ !(x=0 U x=1) ]", "the operator U"),
        ("Pmax=? [ G (x=0 U x=1) ]", "until (U) inside"),
        ("Pmax=? [ (x=0 U x=1) U x=2 ]", "until (U) inside"),
        ("Pmax=? [ (x=0 W x=1) ]", "weak until"),
        ("Pmax=? [ (x=0 U<=2 x=1) ]", "a bound on their steps"),
        ("Pmax=? [ (x=0 U x=1 ]", "`]` stands where `)` should"),
        ("Pmax=? [ (x=0 U x=1)) ]", "`)` stands where `]` should"),
        ("Pmax=? [ F x=1 & G x=1 ]", "the operator G"),
        ("Pmax=? [ !F x=1 ]", "the operator F"),
        ("Pmax=? [ F G F x=1 ]", "nesting"),
        ("Pmax=? [ x=1 ]", "no temporal operator"),
        ("Pmax=? [ F P>0 [ F x=1 ] ]", "the operator P"),
        ("Pmax=? [ F x=1 {x=2} ]", "filters"),
        ("Pmax=? [ F x=1 || F x=2 ]", "conditional"),
        ("Pmax=? [ F x=1 ] + 1", "combinations"),
        ("filter(max, Pmax=? [ F x=1 ])", "filters"),
        ("multi(Pmax=? [ F x=1 ])", "multi-objective"),
        ("S=? [ x=1 ]", "steady-state"),
        ("Rmax=? [ F x=1 ]", "reachability rewards"),
        ("R{\"r\"}min=? [ C<=3 ]", "cumulative"),
        ("<<a:b>>max=? (P[ F x=1 ])", "equilibria"),
        (
            "Pmax=? [ F home ]",
            "at column 12 of the property, home is not a variable, a constant or a formula; \
             write the label in double quotes",
        ),
        ("Pmax=? [ F \"hom\" ]", "no label \"hom\"; the model has init, deadlock and home"),
        ("Pmax=? [ F x ]", "a truth value is needed"),
        ("", "do not begin with P or R"),
    ];
    for (property, wanted) in table {
        assert_refused(FORK, &with_property(property), wanted);
    }
}

#[test]
fn a_quoted_label_is_no_temporal_operator() {
    for label in ["W", "R", "U"] {
        let after_path = format!("Pmax=? [ F x=1 \"{label}\" ]");
        assert_refused(FORK, &with_property(&after_path), "stands where `]` should");
        let between_conditions = format!("Pmax=? [ x=0 \"{label}\" x=1 ]");
        assert_refused(FORK, &with_property(&between_conditions), "no temporal operator");
    }
}

#[test]
fn a_target_takes_labels_and_states() {
    let aiming = |names: [&str; 2]| ImportOptions {
        target: Some(names.map(String::from).into()),
        ..ImportOptions::default()
    };
    assert_eq!(start_value(&built(FORK, &aiming(["home", "deadlock"]))), "1/2");
    assert_eq!(start_value(&built(FORK, &aiming(["home", "s3"]))), "1");
    assert_refused(FORK, &aiming(["home", "s4"]), "no label \"s4\"");
}

#[test]
fn explicit_files_take_properties_too() {
    let transitions =
        "4 5 7\n0 0 1 0.5\n0 0 2 0.5\n0 1 1 0.2\n0 1 2 0.8\n1 0 1 1\n2 0 3 1\n3 0 2 1\n";
    let labels = "0=\"init\" 1=\"home\" 2=\"two\" 3=\"three\"\n0: 0\n1: 1\n2: 2\n3: 3\n";
    let read =
        |property| import(&[("a.tra", transitions), ("a.lab", labels)], &with_property(property));
    let properties = [
        "Pmin=? [ F \"home\" ]",
        "Pmax=? [ G F \"two\" ]",
        "Pmax=? [ !\"two\" U \"home\" | \"three\" ]",
    ];
    assert_eq!(
        properties.map(|property| start_value(&read(property).unwrap())),
        ["1/5", "4/5", "1/2"]
    );
    assert!(read("P=? [ F \"home\" ]").unwrap_err().to_string().contains("min or the max"));
}
