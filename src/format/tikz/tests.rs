//! Figures go through pdflatex, and their text is read back from the PDF.

use super::game_figure::marked_game;
use super::*;
use crate::format::figure::panel::{Panel, PanelPicture};
use crate::format::figure::{MachinePlan, Palette, testing};
use crate::game::Player;
use crate::play::WindowPath;
use crate::reason::ExamplePlay;

/// A LaTeX class, and what to put around a figure to give it a page of its own.
struct DocumentClass {
    name: &'static str,
    before_figure: &'static str,
    after_figure: &'static str,
}

const ARTICLE: DocumentClass =
    DocumentClass { name: "article", before_figure: "", after_figure: "\\newpage" };
const BEAMER: DocumentClass = DocumentClass {
    name: "beamer",
    before_figure: "\\begin{frame}{A title}",
    after_figure: "\\end{frame}",
};

/// The text of each page, without its spaces.
fn typeset(job: &str, class: DocumentClass, figures: &[String]) -> Vec<String> {
    let DocumentClass { name, before_figure, after_figure } = class;
    let mut source = format!("\\documentclass{{{name}}}\\usepackage{{tikz}}\\begin{{document}}\n");
    for figure in figures {
        source += &format!("{before_figure}\n{figure}\n{after_figure}\n");
    }
    source += "\\end{document}\n";
    super::testing::pages_of(&format!("{job}-{name}"), &source)
}

#[test]
#[cfg_attr(
    not(feature = "test-figures"),
    ignore = "needs LaTeX and Poppler: --features test-figures"
)]
fn games_and_machines_compile_in_an_article_and_in_a_frame() {
    let (first, answers) = testing::solved(testing::FIGURE_1);
    let (awkward, awkward_answers) = testing::awkward();
    let (strategy, graph) = testing::machine(testing::FIGURE_4, Player::One);
    let (fourth, _) = testing::solved(testing::FIGURE_4);
    let arrows = MachinePlan::new(&strategy, &graph, printable).unwrap().arrows;
    let labels: String =
        arrows.iter().flat_map(|arrow| &arrow.lines).map(ToString::to_string).collect();
    let figures = [
        game(&first, None),
        game(&first, Some(&answers)),
        game(&awkward, Some(&awkward_answers)),
        machine(&strategy, &graph, Palette::Colour),
        machine(&testing::awkward_machine(), &awkward.to_game().unwrap(), Palette::Colour),
        marked_game(&fourth, None, &testing::moves(&fourth), Palette::Colour),
        marked_game(&fourth, None, &testing::every_mark(&fourth), Palette::Colour),
        marked_game(&fourth, None, &testing::every_mark(&fourth), Palette::BlackAndWhite),
    ];
    let figures = figures.map(|figure| figure.unwrap().text);
    for class in [ARTICLE, BEAMER] {
        let pages = typeset("examples", class, &figures);
        assert_eq!(pages.len(), figures.len());
        assert!(
            pages[0].contains("0,p0.3")
                && !pages[0].contains("73/100")
                && pages[1].contains("73/100")
        );
        for name in ["input{secret}", "50%#1", "[U+6F22][U+5B57]", "end{frame}", "a--b"] {
            assert!(pages[2].contains(name), "{name} in {}", pages[2]);
        }
        assert_eq!(pages[3].matches('/').count(), labels.matches('/').count());
        assert!(pages[5].contains("inA") && pages[5].contains("optimalmove"));
        for shown in ["a]:b,50%#1}", "∞", "(a)", "step7", "thetoken", "Won(Two)<&>#", "lostplay"]
        {
            assert!(pages[6].contains(shown) && pages[7].contains(shown), "{shown}");
        }
    }
}

#[test]
#[cfg_attr(
    not(feature = "test-figures"),
    ignore = "needs LaTeX and Poppler: --features test-figures"
)]
fn every_character_that_is_let_through_compiles() {
    let characters: Vec<_> = text::every_character().map(String::from).collect();
    let uses = |c: &String| {
        format!("{} \\textbf{{\\sffamily {}}}\n", text::name_markup(c, Some(c)), escaped(c))
    };
    let page = typeset(
        "characters",
        ARTICLE,
        &[format!("\\raggedright {}", characters.iter().map(uses).collect::<String>())],
    );
    assert!(characters.len() > 250 && page[0].contains('α'));
}

#[test]
#[cfg_attr(
    not(feature = "test-figures"),
    ignore = "needs LaTeX and Poppler: --features test-figures"
)]
fn large_and_distant_games_stay_within_what_tex_can_measure() {
    let edges = "player1: a\nrandom: b\na -> b bend=80\nb -> a\nb -> b\n";
    let layouts =
        ["at a 900000 900000\nat b 911000 911000", "at a 0 0\nat b 0 0", "at a 0 0\nat b 900000 0"];
    let figures = layouts
        .map(|layout| game(&testing::solved(&format!("{edges}{layout}")).0, None).unwrap().text);
    assert_eq!(typeset("extremes", ARTICLE, &figures).len(), 3);
}

#[test]
#[cfg_attr(
    not(feature = "test-figures"),
    ignore = "needs LaTeX and Poppler: --features test-figures"
)]
fn a_figure_leaves_the_documents_own_styles_and_libraries_working() {
    let figure = game(&testing::solved(testing::FIGURE_1).0, None).unwrap().text;
    let own = r"\tikz \node[vertex, diamond, aspect=2] {own};";
    let source = format!(
        r"\documentclass{{article}}\usepackage{{tikz}}\tikzset{{vertex/.style={{label=mine}}}}
        \begin{{document}}
        {figure}\par\usetikzlibrary{{shapes.geometric}}{own}\par{figure}\par{own}
        \end{{document}}"
    );
    let text = super::testing::pages_of("libraries", &source).concat();
    assert_eq!(text.matches("mine").count(), 2, "{text}");
}

#[test]
fn a_game_reads_as_an_author_would_write_it() {
    let text = "objective: reach\ntarget: v2\nplayer1: v1\nplayer2: v2\nrandom: r\nstart: v1
        v1 -> v2 -1 bend=30\nv2 -> v1 2 bend=30\nv2 -> v2 3 angle=90\nv2 -> r\nr -> r angle=0
        at v1 0 0\nat v2 150 0\nat r 300 0";
    let figure = game(&testing::solved(text).0, None).unwrap().text;
    for line in [
        r"\node[player1] (v1) at (0,0) {$v_1$};",
        r"\node[player2, target] (v2) at (3,0) {$v_2$};",
        r"\node[chance] (r) at (6,0) {$r$};",
        r"\path (v1) edge[bend left] node {$-1$} (v2);",
        r"\path (v2) edge[loop above] node {$+3$} (v2);",
        r"\path (v2) edge (r);",
    ] {
        assert!(figure.lines().any(|written| written.trim() == line), "{line} in {figure}");
    }
    assert!(figure.rfind("/.style") < figure.find(r"\node"), "the styles are at the top");
}

#[test]
fn a_machine_reads_as_an_author_would_write_it() {
    let (strategy, graph) = testing::machine(testing::FIGURE_1, Player::One);
    let figure = machine(&strategy, &graph, Palette::Colour).unwrap().text;
    for part in [
        r"\node[state] (2) at (0,0) {2};",
        r"\path (2) edge[loop left] node[align=center] {$v_8/v_2$ \\ ",
        r"$\{v_1, v_2, v_3\}/\varepsilon$} (2);",
        r"\path (1) edge[bend left] node",
    ] {
        assert!(figure.contains(part), "{part} in {figure}");
    }
}

#[test]
fn only_vertices_have_coordinates() {
    for (name, text) in crate::format::examples::ALL {
        let (sketch, solution) = testing::solved(text);
        let marks = testing::moves(&sketch);
        let figure = marked_game(&sketch, Some(&solution), &marks, Palette::Colour).unwrap().text;

        // A coordinate that is relative has a `+` before it.
        let is_absolute = |&(index, _): &(usize, &str)| {
            let starts_number = figure[index + 1..].starts_with(|c| "-0123456789".contains(c));
            starts_number && !figure[..index].ends_with('+')
        };
        let body = figure.find(r"\begin{tikzpicture}").unwrap()..figure.find(r"\end{").unwrap();
        let brackets = figure.match_indices('(').filter(|(index, _)| body.contains(index));
        assert_eq!(brackets.filter(is_absolute).count(), sketch.vertices.len(), "{name}");
    }
}

#[test]
fn characters_that_latex_lacks_are_reported() {
    let notes = game(&testing::awkward().0, None).unwrap().notes;
    assert!(
        notes.iter().any(|note| note.starts_with("pdfLaTeX lacks") && note.contains("“漢字”")),
        "{notes:?}"
    );
}

#[test]
fn only_known_commands_reach_tex() {
    let names =
        [r"\alpha_1", "v1''", r"\ell", "v_{10}", r"\alpha\input", "win'"].map(text::typeset_name);
    let unknown = r"$\textit{$\backslash$alpha$\backslash$input}$";
    assert_eq!(
        names,
        [r"$\alpha_1$", "$v''_1$", r"$\ell$", "$v_{10}$", unknown, r"$\mathit{win}'$"]
    );
}

#[test]
fn names_that_are_spelt_as_code_points_are_shortened_to_fit_a_plot() {
    let text =
        "window: 2\nplayer1: \"склад\" \"漢字\"\n\"склад\" -> \"漢字\" -2\n\"漢字\" -> \"склад\" 1";
    let (sketch, _) = testing::solved(text);
    let graph = sketch.to_game().unwrap();
    let question = &sketch.question;
    for length in 2..=8 {
        let vertices: Vec<_> = graph.vertices().collect::<Vec<_>>().repeat(4)[..length].to_vec();
        let window = WindowPath::new(&graph, question, &vertices).unwrap();
        let play = ExamplePlay {
            won: false,
            payoff: None,
            is_worst_case: false,
            follows_machine: [false; 2],
            vertices,
            repeats_from: None,
            sums: window.sums.clone(),
            stretches: Vec::new(),
        };
        let plots = [
            Panel::of_example(&play, &graph, question).unwrap(),
            Panel::of(PanelPicture::Window(window)),
        ];
        for plot in plots {
            let figure = panels("", &[plot], Palette::Colour);
            let is_name = |line: &&str| line.contains("node[visit]") && line.contains("[U$+$");
            let names: Vec<_> = figure.lines().filter(is_name).collect();
            assert!(!names.is_empty(), "{figure}");
            for name in names {
                assert_eq!(name.matches("[U$+$").count(), 1, "{name}");
            }
        }
    }
}
