//! Links and other tools' formats, in and out of the command.

use crate::support::{FIGURE_1, casement, folder, piped, vertex, within};

#[test]
fn a_link_keeps_the_text_and_takes_the_overrides() {
    let text = "# mine\nplayer1: a\nrandom: r\na→r  # go\nr -> a\n";
    let link =
        piped("link - --window 5 --adversarial --hide --base https://example.org/c/#old", text)
            .text();
    assert!(
        link.starts_with("https://example.org/c/#g=1.")
            && link.ends_with("&hide=1&adversarial=1\n"),
        "{link}"
    );
    let plain = link.replace("&adversarial=1", "");
    assert_eq!(
        casement(&format!("convert {plain} --to game")).text(),
        text.replace("player1", "\nwindow: 5\n\nplayer1")
    );
    assert!(piped("convert - --to game", &link).text().contains("player2: r"));
    casement(&format!("solve {}", &link[..40])).fails(1, "cut off");
    casement("solve #g=7.AAAA").fails(1, "version 7");
    casement("solve #example=fig99").fails(1, "fig1, fig2a");
    casement("solve https://example.org/").fails(1, "holds no game");
}

#[test]
fn the_frozen_link_and_file_give_the_same_answers() {
    let from_file = casement("solve tests/data/frozen/first.game --adversarial --json").json();
    assert_eq!(casement("solve tests/data/frozen/first.link --json").json(), from_file);
}

#[test]
fn converted_games_read_back_in_any_encoding() {
    let original = casement(&format!("solve {FIGURE_1} --json")).json();
    for format in ["game", "dot"] {
        let text =
            casement(&format!("convert {FIGURE_1} --to {format}")).text().replace('\n', "\r\n");
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(piped("solve - --json", utf16).json(), original);
    }
}

#[test]
fn prism_is_written_as_one_text_or_as_its_files() {
    let question = "--objective reach --target target --json";
    let exported =
        casement(&format!("convert {FIGURE_1} --to prism --objective reach --target v4"));
    assert!(exported.err.contains("Names and layout are left out"));
    let whole = piped(&format!("solve - {question}"), exported.text()).json();
    assert_eq!(vertex(&whole, "s6")["value"], "3/100");
    let folder = folder("export", &[]);
    within(&folder, "convert #example=fig1 --to prism --target v4 -o m.tra").text();
    assert_eq!(within(&folder, &format!("solve m.tra {question}")).json(), whole);
}

#[test]
fn a_model_is_read_with_its_own_files_and_no_others() {
    let files = [
        ("m1.tra", "1 1\n0 0 1"),
        ("m11.srew", "1 1\n0 -1"),
        ("m12.srew", "# Reward structure \"gain\"\n1 1\n0 1"),
        ("m10.tra", "2 0"),
        ("m10.srew", "2 0"),
    ];
    let folder = folder("companions", &files);
    let value = |flags| {
        vertex(&within(&folder, &format!("solve m1.tra --json {flags}")).json(), "s0")["value"]
            .clone()
    };
    assert_eq!([value(""), value("--rewards gain")], ["0", "1"]);
    within(&folder, "solve m11.srew").fails(1, "together with the model's .tra");
}

#[test]
fn answers_go_to_csv_json_and_figures() {
    let csv = piped("convert - --to csv", "player1: \"=a\"\n\"=a\" -> \"=a\"");
    assert!(csv.err.contains("apostrophe"));
    assert_eq!(
        csv.text(),
        "vertex,owner,region,sure,almost_sure,positive,value,decimal\r\n\
         '=a,Player 1,sure,true,true,true,1,1\r\n"
    );
    let convert = |flags: &str| casement(&format!("convert {FIGURE_1} --to {flags}")).text();
    assert_eq!(convert("json"), casement(&format!("solve {FIGURE_1} --json")).text());
    for (format, mark) in [("svg", "<svg"), ("tikz", "\\begin{tikzpicture}")] {
        let [plain, answered, machine] =
            ["", "--answers", "--player 2"].map(|flags| convert(&format!("{format} {flags}")));
        assert!([&plain, &answered, &machine].iter().all(|figure| figure.contains(mark)));
        assert!(answered.contains("73/100") && !plain.contains("73/100") && machine != plain);
    }
}

#[test]
fn figures_come_in_black_and_white_on_request() {
    let convert = |flags: &str| casement(&format!("convert {FIGURE_1} --to {flags}"));
    for subject in ["", "--moves", "--player 2"] {
        for (format, dark_blue_ink) in [("svg", "#1D2333"), ("tikz", "{HTML}{1D2333}")] {
            assert!(convert(&format!("{format} {subject}")).text().contains(dark_blue_ink));
            let grey = convert(&format!("{format} {subject} --black-and-white")).text();
            assert!(!grey.contains(dark_blue_ink), "{format} {subject}");
        }
    }
    convert("dot --black-and-white").fails(2, "are for figures");
}
