use rand::SeedableRng;
use rand::seq::IndexedRandom;

use super::commands::{self, CommandKind, DELIMITERS, ENVIRONMENTS, LARGE_OPERATORS};
use super::mathml::is_only_mathematics;
use super::{to_latex, to_mathml};
use crate::lessons::pdflatex;

/// The characters that a reader sees.
fn shown(tex: &str) -> String {
    let mathml = format!("<p>{}</p>", to_mathml(tex).unwrap());
    let document = roxmltree::Document::parse(&mathml).unwrap();
    let texts = document.descendants().filter(|node| node.is_text());
    texts.map(|node| node.text().unwrap().replace('\u{a0}', " ")).collect()
}

/// A formula for each command, environment and delimiter.
fn one_of_each() -> Vec<String> {
    let mut formulas = Vec::new();
    for (name, kind) in commands::all() {
        formulas.push(match kind {
            CommandKind::Symbol | CommandKind::Style => format!(r"a \{name} b"),
            CommandKind::Negation => format!(r"a \{name}= b"),
            CommandKind::OneArgument | CommandKind::Text | CommandKind::Capitals => {
                format!(r"\{name}{{A}}")
            }
            CommandKind::TwoArguments => format!(r"\{name} 12"),
            CommandKind::OptionalAndOneArgument => format!(r"\{name}[3]{{x}} \{name} y"),
            CommandKind::OperatorName => format!(r"\{name}{{MP}} \{name}*{{arg\,max}}_x"),
            CommandKind::Sized => format!(r"\{name}("),
            _ => continue,
        });
    }
    for operator in LARGE_OPERATORS.split_whitespace() {
        formulas.push(format!(r"{operator}\limits_i {operator} \nolimits_j"));
    }
    for sign in DELIMITERS.split_whitespace() {
        formulas.push(format!(r"\left{sign} a \middle{sign} b \right{sign} \big{sign}"));
    }
    for environment in ENVIRONMENTS {
        let name = environment.name;
        let row = vec!["a"; environment.most_columns].join(" & ");
        formulas.push(format!(r"\begin{{{name}}} [0] \\ {row} \\ [1] \\ *\end{{{name}}}"));
    }
    formulas.push(r"\left. a \right.".into());
    formulas
}

/// Strings of tokens, most of which are no formula.
fn random_strings(count: usize) -> Vec<String> {
    let tokens = r#"a b 1 2 { { } } } [ ] ( | . ^ ^ _ _ ' ’ & % # ~ " < > * = - ≥ α é 日 \\ \ \, \{ \%
        \frac \sqrt \hat \overline \underbrace \text \text{ \text{a} \textbf \mathbb A \mathrm \not
        \boldsymbol \operatorname \left( \right) \left \right \middle| \big \sum \max \int \limits
        \displaystyle \pmod \bmod \dots \mathrel \overset \xrightarrow \phantom \binom \colon \iff
        \begin{cases} \end{cases} \begin{aligned} \end{aligned} \input <b> </math>"#;
    let mut tokens: Vec<_> = tokens.split_whitespace().collect();
    tokens.extend([" "; 8]);
    let mut rng = rand_pcg::Pcg32::seed_from_u64(1);
    let mut string = |length| (0..length).map(|_| *tokens.choose(&mut rng).unwrap()).collect();
    (0..count).map(|index| string(1 + index % 8)).collect()
}

#[test]
fn a_formula_becomes_mathml() {
    assert_eq!(
        to_mathml(r"\frac12 \ge x_i").unwrap(),
        "<math><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>≥</mo><msub><mi>x</mi><mi>i</mi></msub></math>"
    );
    assert_eq!(shown(r"a \not= b \not\in c"), "a≠b∉c");
    assert_eq!(shown(r"\text{50\% of a\_b \{ü\}}"), "50% of a_b {ü}");
}

#[test]
fn a_long_formula_can_break_after_an_operator() {
    assert_eq!(to_mathml(r"\ell - 1 = k").unwrap().matches("<math>").count(), 1);
    let long = to_mathml(r"a_1 + a_2 + a_3 + \frac{a + b + c + d + e}{2} = -1").unwrap();
    assert_eq!(long.matches("<math>").count(), 3);
    assert!(long.contains("<mo>+</mo></math><math><mfrac>"), "{long}");
}

#[test]
fn every_listed_command_is_typeset() {
    let errors: Vec<_> = one_of_each().into_iter().filter(|tex| to_latex(tex).is_err()).collect();
    assert_eq!(errors, Vec::<String>::new());
}

#[test]
fn pasted_symbols_mean_the_same_as_their_commands() {
    let pasted = "ℓ ≥ α − x′ × y";
    assert_eq!(to_mathml(pasted), to_mathml(r"\ell \geq \alpha - x' \times y"));
    assert_eq!(to_latex(pasted).unwrap(), r"\ell  \ge  \alpha  - x' \times  y");
    assert_eq!(shown("x日"), "x日");
    assert!(to_latex("x日").unwrap_err().to_string().starts_with("pdfLaTeX lacks"));
}

#[test]
fn latex_keeps_the_authors_spelling_but_for_braces() {
    let usual = r"\sum_{i=0}^{k-1} w(v_i, v_{i+1}) \geq \frac{1}{2} \text{ if } x^2 \in \mathbb{Q}";
    assert_eq!(to_latex(usual).unwrap(), usual);
    assert_eq!(to_latex(r"x_\max^\frac12").unwrap(), r"x_{\max}^{\frac{1}{2}}");
}

#[test]
fn an_error_names_its_cause() {
    let cases = [
        (r"\alpah", r"`\alpah` is not a command that formulas allow; write `\alpha`"),
        (r"\frac{1}", r"`\frac` lacks an argument"),
        (r"x^", "`^` lacks an argument"),
        (r"\frac{1}{2", "`{` is not closed; add `}`"),
        (r"a}", "`}` closes nothing"),
        (r"50% more", r"`%` has a special meaning in TeX; write `\%`"),
        (r"a & b", "`&` has a special meaning"),
        (r"a \\ b", r"`\\` cannot stand here; use it only in an environment"),
        (r"\left( a", r"`\left` is not closed; add `\right`"),
        (r"\left a \right)", r"`\left` has no bracket after it"),
        (r"\mathbb{1}", r"`\mathbb` has only the capital letters"),
        (r"\text{a_b}", r"`\text` holds `_`"),
        (r"\begin{align} a \end{align}", "`align` is not an environment that formulas allow"),
        (r"\begin{cases} a \end{matrix}", r"`\begin{cases}` is not closed"),
        (r"\begin{cases} a & b & c \end{cases}", "a row of `cases` has too many"),
        ("x^2_i ^3", "one symbol has `^` twice; group them, as in `a^{b^c}`"),
        ("x^2'", "the converter reports “Duplicate subscript or superscript”"),
        ("a\u{7}", "there is an invisible character, U+0007"),
    ];
    for (tex, start) in cases {
        let error = to_mathml(tex).unwrap_err().to_string();
        assert!(error.starts_with(start), "{tex}: {error}");
    }
}

#[test]
fn nothing_but_mathematics_is_allowed() {
    let refused = [
        r"\input{secret}",
        r"\write18{ls}",
        r"\def\x{y}",
        r"\newcommand\x{y}",
        r"\csname input\endcsname",
        r"\catcode`a=0",
        r"^^5cinput{secret}",
        r"\text{^^5cinput{secret}}",
        r"\text{\input{secret}}",
        r"\end{frame}",
        r"\begin{input}{secret}\end{input}",
        r"\mathbb{\input x}",
        r"\href{javascript:alert(1)}{x}",
        r"\color{red} x",
        r"\hspace{9999em}",
        r"\pause",
        r"\operatorname{<b>x</b>}",
    ];
    for tex in refused {
        assert!(to_mathml(tex).is_err() && to_latex(tex).is_err(), "{tex}");
    }
}

#[test]
fn markup_in_a_formula_stays_text() {
    assert_eq!(shown("<img src=x onerror=f()>"), "<imgsrc=xonerror=f()>");
    assert_eq!(shown(r"\text{</mtext><script>f()</script>}"), "</mtext><script>f()</script>");

    for markup in ["<math><script/></math>", "<math onclick='f()'/>", "<math><!-- --></math>"] {
        assert!(!is_only_mathematics(&roxmltree::Document::parse(markup).unwrap()), "{markup}");
    }
}

#[test]
fn a_formula_past_a_limit_is_refused() {
    let nested = |depth| "{".repeat(depth) + "x" + &"}".repeat(depth);
    assert!(to_mathml(&nested(8)).is_ok());
    for tex in [nested(9), r"\hat".repeat(200) + " x", "x+".repeat(501)] {
        assert!(to_mathml(&tex).unwrap_err().to_string().contains("limit"), "{tex}");
    }
}

#[test]
fn no_string_of_tokens_gives_markup_that_has_to_be_refused() {
    for tex in random_strings(20_000) {
        if let Err(error) = to_mathml(&tex) {
            assert!(!error.to_string().contains("cannot be typeset"), "{tex}");
        }
    }
}

#[test]
#[cfg_attr(
    not(feature = "test-figures"),
    ignore = "needs LaTeX and Poppler: --features test-figures"
)]
fn whatever_is_accepted_compiles_in_beamer() {
    let formulas = [one_of_each(), random_strings(20_000)].concat();
    let accepted: Vec<_> = formulas.iter().filter_map(|tex| to_latex(tex).ok()).collect();
    assert!(accepted.len() > 3_000, "{}", accepted.len());

    let boxes: String = accepted.iter().map(|tex| format!("\\sbox0{{${tex} $}}\n")).collect();
    let source = format!(
        "\\documentclass{{beamer}}\\usepackage{{amsmath,amssymb}}\\begin{{document}}\n\
         {boxes}\\begin{{frame}}Done\\end{{frame}}\\end{{document}}"
    );
    assert_eq!(pdflatex::pages_of("formulas", &source), ["Done"]);
}
