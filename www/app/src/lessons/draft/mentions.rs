//! Finds the places where a step's lines name a vertex, and renames a vertex there.
//!
//! The parsers in `syntax` decide which words are names, so a keyword, a number or a machine's
//! state that is spelt like a vertex is left alone. So is plain prose.

use std::ops::Range;

use casement::internal::format::game::writer;
use casement::internal::strategy::MachineFile;

use super::task::vertex_markup;
use crate::lessons::reader::StepKey;
use crate::lessons::reader::outline::SettingLine;
use crate::lessons::syntax::words::{split_at, split_words, unquote};
use crate::lessons::syntax::{
    Cue, Fact, FactSubject, MachineSource, Moment, NamedMove, StepMachine, Task,
};
use crate::lessons::text::{Piece, WrittenPiece, written_pieces};

/// A vertex's change of name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Renaming {
    pub from: String,
    pub to: String,
}

impl Renaming {
    /// The machine after each of `renamings` in turn.
    pub fn apply_all(renamings: &[Self], machine: &MachineFile) -> MachineFile {
        let mut machine = machine.clone();
        for Self { from, to } in renamings {
            machine = machine.with_vertex_renamed(from, to);
        }
        machine
    }
}

/// One place where a line names a vertex.
pub(super) struct Mention {
    pub name: String,
    pub kind: MentionKind,
    /// The bytes of the line that hold the name, with its quotes or dollar signs.
    span: Range<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MentionKind {
    /// `$name$` in a paragraph.
    Markup,
    /// `$…$` that is a vertex if the game has one of that name, and a formula otherwise.
    NameOrFormula,
    /// A word of a fact, a cue, a task or a machine's rule.
    Argument,
    /// A word of the result that the author expects, as `a` is in `{sure = a and b}`.
    ClaimedResult,
}

/// A line of a step, with its mentions from left to right.
pub(super) struct ScannedLine<'a> {
    line: &'a str,
    pub mentions: Vec<Mention>,
}

impl<'a> ScannedLine<'a> {
    /// Scans a line above the blank one that ends a step's settings.
    pub fn of_setting(line: &'a str) -> Self {
        let mut scanned = Self { line, mentions: Vec::new() };
        if let Some(setting) = SettingLine::parse(line)
            && let Some(key) = StepKey::of_setting(&setting.key)
        {
            scanned.scan_value(key, setting.value);
        }
        scanned
    }

    /// Scans a paragraph of a step's text, its aside or its task.
    pub fn of_paragraph(line: &'a str) -> Self {
        let mut scanned = Self { line, mentions: Vec::new() };
        scanned.scan_paragraph(line);
        scanned
    }

    /// The line with the vertex renamed, and every other byte as it was.
    pub fn renamed(&self, renaming: &Renaming) -> String {
        let mut line = self.line.to_owned();
        // Going from right to left keeps the remaining spans valid.
        for mention in self.mentions.iter().rev().filter(|mention| mention.name == renaming.from) {
            let written = match mention.kind {
                MentionKind::Markup | MentionKind::NameOrFormula => vertex_markup(&renaming.to),
                MentionKind::Argument | MentionKind::ClaimedResult => {
                    writer::name(&renaming.to).into_owned()
                }
            };
            line.replace_range(mention.span.clone(), &written);
        }
        line
    }

    fn scan_value(&mut self, key: StepKey, value: &'a str) {
        match key {
            StepKey::Show => self.scan_fact(value),
            StepKey::Claim => self.scan_fact_and_claim(value),
            StepKey::Draw | StepKey::DrawAfter | StepKey::DrawAside => self.scan_cue(value),
            StepKey::Task => self.scan_task(value),
            StepKey::Move => {
                if NamedMove::parse(value).is_ok() {
                    self.add_arguments(&split_words(value)[..2]);
                }
            }
            StepKey::Machine => self.scan_machine(value),
            StepKey::Hint | StepKey::Question | StepKey::Moral => self.scan_paragraph(value),
            // `start:` and `target:` are renamed and checked as part of the step's game.
            StepKey::GameSetting(_) => {}
            StepKey::Game
            | StepKey::Controls
            | StepKey::Answers
            | StepKey::Chance
            | StepKey::Aside
            | StepKey::Tools
            | StepKey::Play
            | StepKey::Algorithm => {}
        }
    }

    fn scan_paragraph(&mut self, text: &'a str) {
        for WrittenPiece { piece, written } in written_pieces(text) {
            match piece {
                Piece::Vertex(name) => self.add(name, MentionKind::Markup, written),
                Piece::Formula { tex, punctuation } => {
                    let without_punctuation = &written[..written.len() - punctuation.len()];
                    self.add(tex, MentionKind::NameOrFormula, without_punctuation);
                }
                Piece::Fact { .. } => {
                    let inside_braces = &written[1..written.len() - 1];
                    self.scan_fact_and_claim(inside_braces);
                }
                Piece::Words(_) | Piece::Strong(_) | Piece::Term { .. } => {}
            }
        }
    }

    /// Scans `FACT` or `FACT = CLAIM`.
    fn scan_fact_and_claim(&mut self, text: &'a str) {
        let parts = split_at(text, '=');
        let Some((fact, claims)) = parts.split_first() else { return };
        self.scan_fact(fact);

        if matches!(Fact::parse(fact).subject, FactSubject::Set(_) | FactSubject::Move(..)) {
            for claim in claims {
                self.scan_claimed_vertices(claim);
            }
        }
    }

    /// Scans a result such as `a, b and c`.
    fn scan_claimed_vertices(&mut self, claim: &'a str) {
        for item in split_at(claim, ',') {
            let names = match split_words(item)[..] {
                [name] => vec![name],
                [name, "and", last] => vec![name, last],
                _ => Vec::new(),
            };
            for name in names {
                self.add(unquote(name).into(), MentionKind::ClaimedResult, name);
            }
        }
    }

    fn scan_fact(&mut self, text: &'a str) {
        let fact = Fact::parse(text);
        let mut counts = vec![fact.subject.named_vertices().len()];
        counts.extend(fact.modifiers.iter().map(|modifier| modifier.named_vertices().len()));
        self.scan_query(text, &counts);
    }

    fn scan_cue(&mut self, text: &'a str) {
        let Ok(Cue { query, .. }) = Cue::parse(text, Moment::Opening) else { return };
        let mut counts = vec![query.subject.named_vertices().len()];
        counts.extend(query.modifiers.iter().map(|modifier| modifier.named_vertices().len()));
        self.scan_query(text, &counts);
    }

    /// `counts` says how many vertices the subject names, and then each modifier. In all of them,
    /// the names are the last words.
    fn scan_query(&mut self, text: &'a str, counts: &[usize]) {
        for (part, count) in split_at(text, ',').into_iter().zip(counts) {
            let words = split_words(part);
            self.add_arguments(&words[words.len() - count..]);
        }
    }

    fn scan_task(&mut self, text: &'a str) {
        let Ok(task) = Task::parse_any_size(text) else { return };
        let words = split_words(text);
        let last = words[words.len() - 1];

        match task {
            Task::Mark(_) => self.scan_fact(&text[words[0].len()..]),
            Task::LeastWindow(_) | Task::Build { .. } => self.add_arguments(&[last]),
            Task::Payoff { .. } => self.add_arguments(&[words[1], words[2], last]),
            Task::Values(_) => {
                for word in &words[1..] {
                    self.add_arguments(&split_at(word, ','));
                }
            }
            Task::Play(goals) => {
                for (goal, written) in goals.iter().zip(split_at(&text[words[0].len()..], ',')) {
                    if goal.vertex().is_some() {
                        self.add_arguments(&split_words(written)[1..]);
                    }
                }
            }
            Task::Beat | Task::Regions => {}
        }
    }

    fn scan_machine(&mut self, text: &'a str) {
        if !matches!(StepMachine::parse(text).source, Some(MachineSource::Rules(_))) {
            return;
        }
        for rule in split_at(text, ';').into_iter().skip(1) {
            match split_words(rule)[..] {
                [_state, vertex, _next] => self.add_arguments(&[vertex]),
                [_state, vertex, _next, output] => self.add_arguments(&[vertex, output]),
                _ => {}
            }
        }
    }

    fn add_arguments(&mut self, words: &[&'a str]) {
        for word in words {
            self.add(unquote(word).into(), MentionKind::Argument, word);
        }
    }

    /// `written` must be a slice of the line, since its address gives its place there.
    fn add(&mut self, name: String, kind: MentionKind, written: &'a str) {
        let start = written.as_ptr().addr() - self.line.as_ptr().addr();
        self.mentions.push(Mention { name, kind, span: start..start + written.len() });
    }
}
