//! Runs the `casement` command, and checks how it ended.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_casement");
pub const FIGURE_1: &str = "www/games/fig1.game";

/// How a process ended: its exit status, standard output and standard error.
#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Run {
    /// The standard output of a run that must have succeeded.
    #[track_caller]
    pub fn text(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.err);
        self.out
    }

    /// The standard output of a run that must have succeeded, parsed as JSON.
    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.text()).unwrap()
    }

    /// Asserts that the run ended with this status, printed nothing, and has `cause` in its error.
    #[track_caller]
    pub fn fails(&self, status: i32, cause: &str) {
        assert!(
            self.status == Some(status) && self.err.contains(cause) && self.out.is_empty(),
            "{:?}: {}",
            self.status,
            self.err
        );
    }
}

/// Runs any program to its end, with `input` on its standard input.
pub fn run(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that refuses its arguments reads nothing.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code(), out, err }
}

/// Runs the command. Blanks separate its arguments.
pub fn casement(arguments: &str) -> Run {
    piped(arguments, "")
}

/// Like [`casement`], with `input` on standard input.
pub fn piped(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    run(Command::new(BINARY).args(arguments.split_whitespace()), input.as_ref())
}

/// Like [`casement`], with `folder` as the working directory.
pub fn within(folder: &Path, arguments: &str) -> Run {
    run(Command::new(BINARY).args(arguments.split_whitespace()).current_dir(folder), b"")
}

/// The named vertex's entry in a JSON report.
pub fn vertex<'a>(report: &'a Value, name: &str) -> &'a Value {
    report["vertices"].as_array().unwrap().iter().find(|vertex| vertex["name"] == name).unwrap()
}

/// A fresh folder that holds these files.
pub fn folder(name: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    for (name, text) in files {
        std::fs::write(folder.join(name), text).unwrap();
    }
    folder
}
