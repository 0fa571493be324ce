//! Runs pdflatex, for the tests of whatever writes LaTeX. The playground's tests include this file
//! too.

use std::process::Command;

/// The text of each page, without its spaces. Nothing may stick out into a margin.
pub fn pages_of(job: &str, source: &str) -> Vec<String> {
    // The test's executable is in the target folder, whichever crate it belongs to.
    let folder = std::env::current_exe().unwrap().with_file_name("tikz").join(job);
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("figures.tex"), source).unwrap();
    let run = |program: &str, arguments: &[&str]| {
        let output =
            Command::new(program).args(arguments).current_dir(&folder).output().expect(program);
        let printed = String::from_utf8_lossy(&output.stdout).into_owned();
        assert!(output.status.success(), "{printed}");
        printed
    };
    let log = run(
        "pdflatex",
        &["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "figures.tex"],
    );
    assert!(!log.contains("Overfull"), "{log}");
    let text = run("pdftotext", &["-raw", "figures.pdf", "-"]);
    text.split_terminator('\u{c}').map(|page| page.split_whitespace().collect()).collect()
}
