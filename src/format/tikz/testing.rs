//! Runs pdflatex, for the tests of whatever writes LaTeX. The playground's tests include this file
//! too.

use std::path::PathBuf;
use std::process::Command;

/// A document that has been compiled to `figures.pdf`, in a folder of its own.
pub struct Compiled {
    folder: PathBuf,
}

impl Compiled {
    /// Nothing may stick out into a margin.
    pub fn new(job: &str, source: &str) -> Self {
        // The test's executable is in the target folder, whichever crate it belongs to.
        let folder = std::env::current_exe().unwrap().with_file_name("tikz").join(job);
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join("figures.tex"), source).unwrap();

        let compiled = Self { folder };
        let options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
        let log = compiled.printed_by("pdflatex", &[&options[..], &["figures.tex"]].concat());
        assert!(!log.contains("Overfull"), "{log}");
        compiled
    }

    /// Runs a program in the document's folder, and returns its output.
    pub fn run(&self, program: &str, arguments: &[&str]) -> Vec<u8> {
        let output = Command::new(program)
            .args(arguments)
            .current_dir(&self.folder)
            .output()
            .expect(program);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
        output.stdout
    }

    /// Like [`Self::run`], for a program that prints text.
    pub fn printed_by(&self, program: &str, arguments: &[&str]) -> String {
        String::from_utf8_lossy(&self.run(program, arguments)).into_owned()
    }
}

/// The text of each page, without its spaces. Nothing may stick out into a margin.
pub fn pages_of(job: &str, source: &str) -> Vec<String> {
    let text = Compiled::new(job, source).printed_by("pdftotext", &["-raw", "figures.pdf", "-"]);
    text.split_terminator('\u{c}').map(|page| page.split_whitespace().collect()).collect()
}
