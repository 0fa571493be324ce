//! Figures go through pdflatex, and their text is read back from the PDF.

use super::*;
use crate::format::figure::{MachinePlan, Palette, testing};
use crate::game::Player;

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
