//! The lines above every result: the game's title, and the question that was answered.

use std::io::{self, Write};

use crate::api::loaded::Loaded;
use crate::cli::terminal::sanitized;
use crate::game::{Sentence, paper_name};

pub fn write_heading(out: &mut impl Write, loaded: &Loaded) -> io::Result<()> {
    if let Some(title) = &loaded.sketch.title {
        writeln!(out, "{}", sanitized(title))?;
    }

    let question = loaded.question();
    let keyword = question.objective.keyword();
    let symbol = paper_name(question.objective, question.window);
    let mut parts = vec![format!("Objective {keyword}, {symbol}")];
    if question.kind().has_target() {
        parts.push(describe_target(loaded));
    }
    if question.is_expected() {
        parts.push("expected payoff".into());
    }
    if question.has_threshold() {
        parts.push(format!("threshold {}", question.written_threshold()));
    }
    if loaded.adversarial {
        parts.push("Player 2 plays chance".into());
    }
    writeln!(out, "{}.\n", sanitized(&parts.join("; ")))
}

fn describe_target(loaded: &Loaded) -> String {
    let target = &loaded.question().target;
    if target.is_empty() {
        return "empty target".into();
    }
    let names = Sentence::names(target.iter().map(|&vertex| loaded.game.name(vertex)));
    format!("target {}", names.in_full())
}
