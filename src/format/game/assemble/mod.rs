//! From statements to a sketch. Vertices are gathered first, since lines come in any order.

use std::borrow::Cow;
use std::collections::hash_map::Entry;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::likely_mistakes::{self, MOST_REMARKS};
use super::objective::{measure_named, written_objective};
use super::remark::Remark;
use super::syntax::{
    Attribute, Called, Edges, Fault, List, Names, Part, Setting, Span, Statement, Word,
    WrittenEdge, statements,
};
use super::{Origin, Parsed, SourceMap, problems, writer};
use crate::format::Diagnostic;
use crate::format::diagnostic::{Diagnostics, closest, excerpt};
use crate::format::lines::{Line, is_blank, lines};
use crate::format::number::{self, DigitCount, NumberError};
use crate::game::{
    Limit, ModelWordsBuilder, Notation, Number, Owner, Point, Sketch, SketchEdge, SketchVertex,
    VariableValue, VertexId,
};

pub fn assemble(text: &str) -> Parsed {
    let mut assembly = Assembly::default();
    if let Err(limit) = assembly.read(text) {
        let error = Diagnostic::of_file(format!("the game is {limit}"), "use a smaller game");
        return Parsed { errors: vec![error], ..Parsed::default() };
    }
    assembly.settle_window();
    assembly.settle_measure();
    assembly.remark(text);
    let Assembly { mut sketch, source, errors, incomplete, words, remarks, .. } = assembly;
    sketch.words = words.finish();
    sketch.question.target.sort();
    sketch.question.target.dedup();
    let problems = if errors.overflowed() {
        Vec::new()
    } else {
        problems::locate(text, &sketch, &source, &incomplete)
    };
    Parsed { sketch, errors: errors.into_sorted(), problems, remarks, source }
}

#[derive(Default)]
struct Assembly<'a> {
    sketch: Sketch,
    source: SourceMap,
    errors: Diagnostics,
    digits: DigitCount,
    ids: FxHashMap<Cow<'a, str>, VertexId>,
    /// By [`Setting`], the line that gave it.
    setting_lines: [Option<usize>; Setting::ALL.len()],
    /// Vertices with an edge that was not read whole.
    incomplete: FxHashSet<VertexId>,
    words: ModelWordsBuilder,
    remarks: Vec<Remark>,
    /// The window in an objective such as `FWMP(3)`, with its line.
    objective_window: Option<(u32, usize)>,
    first_target: Option<Line<'a>>,
    /// The keywords of Player 1's lists, with their lines, in case the players are numbered from 0.
    player_keywords: Vec<(usize, Range<usize>)>,
}

impl<'a> Assembly<'a> {
    fn read(&mut self, text: &'a str) -> Result<(), Limit> {
        Limit::FileBytes.check(text.len())?;
        let surely_an_edge = |line: &Line<'_>| line.text.contains('>') && !line.text.contains(':');
        for line in lines(text).filter(|line| !surely_an_edge(line)) {
            for Part { statement, span, .. } in statements(line.text) {
                if let Statement::List(List::Owned(owner), names) = statement {
                    if owner == Owner::Player1 {
                        let keyword =
                            line.text[span.clone()].split([':', '=']).next().unwrap_or_default();
                        let (start, length) =
                            (line.start + span.start, keyword.trim_end_matches(is_blank).len());
                        let is_keyword = line.text[span].contains(':') && length < 20;
                        self.player_keywords
                            .extend(is_keyword.then_some((line.number, start..start + length)));
                    }
                    self.declare(line, owner, names)?;
                }
            }
        }
        for (line, part) in
            lines(text).flat_map(|line| statements(line.text).map(move |part| (line, part)))
        {
            let known = self.sketch.edges.len();
            self.read_part(text, line, part);
            self.sketch.edges[known..].iter().try_for_each(|edge| self.digits.add(edge))?;
            Limit::Edges.check(self.sketch.edges.len())?;
            if self.errors.overflowed() {
                break;
            }
        }
        Ok(())
    }

    fn settle_window(&mut self) {
        let Some((window, line)) = self.objective_window else { return };
        match self.setting_lines[Setting::Window as usize] {
            Some(other) if self.sketch.question.window != window => self.errors.add(|| {
                let cause = format!(
                    "the objective has the window {window}, and line {other} gives another"
                );
                Diagnostic::on_line(line, cause, "keep one of the two")
            }),
            _ => self.sketch.question.window = window,
        }
    }

    fn settle_measure(&mut self) {
        let question = &self.sketch.question;
        let mismatch = question.measure.mismatch(question.objective);
        if let Some(((cause, fix), line)) =
            mismatch.zip(self.setting_lines[Setting::Measure as usize])
        {
            self.errors.add(|| Diagnostic::on_line(line, cause, fix));
        }
    }

    fn remark(&mut self, text: &str) {
        let (sketch, source) = (&self.sketch, &self.source);
        let has_objective = self.setting_lines[Setting::Objective as usize].is_some();
        self.remarks.extend(
            self.first_target
                .filter(|_| !has_objective)
                .map(|line| likely_mistakes::lone_target(text, line)),
        );
        self.remarks.extend(likely_mistakes::forgotten_probabilities(text, sketch, source));
        self.remarks.extend(likely_mistakes::numbered_successors(text, sketch, source, |name| {
            self.ids.get(name).copied()
        }));
        if sketch.vertices.iter().all(|vertex| vertex.owner != Owner::Player2) {
            self.remarks.extend(likely_mistakes::players_from_zero(text, &self.player_keywords));
        }
        self.remarks.sort_by_key(|remark| remark.line);
    }

    fn declare(&mut self, line: Line<'a>, owner: Owner, names: Names<'a>) -> Result<(), Limit> {
        for name in names {
            let Some(Word { text, span }) = self.accept(line, name) else { continue };
            match self.ids.entry(text) {
                Entry::Vacant(entry) => {
                    Limit::Vertices.check(self.sketch.vertices.len() + 1)?;
                    let vertex =
                        SketchVertex { name: entry.key().to_string(), owner, position: None };
                    entry.insert(VertexId::new(self.sketch.vertices.len()));
                    self.sketch.vertices.push(vertex);
                    self.source.vertices.push(origin(line, span));
                }
                Entry::Occupied(entry) if self.sketch.owner(*entry.get()) != owner => {
                    self.errors.add(|| {
                        let first = self.sketch.owner(*entry.get()).label();
                        let first_line = self.source.vertices[entry.get().index()].line;
                        let name = excerpt(entry.key());
                        let cause = format!(
                            "{name} has two owners: {first} on line {first_line}, and {}",
                            owner.label()
                        );
                        Diagnostic::at(line, span, cause, "remove it from one of the two lists")
                    })
                }
                Entry::Occupied(_) => {}
            }
        }
        Ok(())
    }

    fn read_part(&mut self, text: &str, line: Line<'a>, Part { statement, fault, span }: Part<'a>) {
        let whole = self.accept(line, fault.map_or(Ok(()), Err)).is_some();
        match statement {
            Statement::Nothing | Statement::List(List::Owned(_), _) => {}
            Statement::List(List::Target, names) => {
                for name in names {
                    let vertex = self.accept(line, name).and_then(|name| self.vertex(line, &name));
                    self.sketch.question.target.extend(vertex);
                    self.first_target.get_or_insert(line);
                }
            }
            Statement::Setting(setting, value) => {
                if setting == Setting::Title && self.sketch.title.is_none() {
                    self.remarks.extend(likely_mistakes::swallowed_by_title(
                        text,
                        line,
                        value.span.clone(),
                    ));
                }
                let outcome = self.set(line, setting, &value);
                self.accept(line, outcome);
            }
            Statement::Note(note) => {
                self.sketch.notes.extend((!note.text.is_empty()).then(|| note.text.into_owned()))
            }
            Statement::Words(called, names) => self.add_words(line, &called, names),
            Statement::Edges(edges) => self.add_edges(line, span, &edges, whole),
            Statement::Position { vertex, x, y } => self.place(line, &vertex, [x, y]),
        }
    }

    fn add_words(&mut self, line: Line<'_>, called: &Called<'_>, names: Names<'_>) {
        let mut first = None;
        for name in names {
            let Some(name) = self.accept(line, name) else { continue };
            let Some(vertex) = self.vertex(line, &name) else { continue };
            let (what, has_one) = match called {
                Called::State(_) => ("states", self.words.has_state(vertex)),
                Called::Action(_) => ("actions", self.words.has_action(vertex)),
            };
            if has_one {
                let cause = || format!("{} has two {what}", excerpt(&name.text));
                self.errors.add(|| {
                    Diagnostic::at(line, name.span.clone(), cause(), "keep one of the two")
                });
                continue;
            }
            match (called, first) {
                (Called::State(_), Some(first)) => self.words.share_state(vertex, first),
                (Called::Action(_), Some(first)) => self.words.share_action(vertex, first),
                (Called::Action(action), None) => self.words.set_action(vertex, &action.text),
                (Called::State(values), None) => {
                    let read = |(variable, value): &(Word<'_>, Word<'_>)| {
                        (self.words.variable(&variable.text), VariableValue::of(&value.text))
                    };
                    let values: Vec<_> = values.iter().map(read).collect();
                    self.words.set_state(vertex, values);
                }
            }
            first.get_or_insert(vertex);
        }
    }

    fn set_objective(&mut self, line: Line<'_>, value: &Word<'_>) -> Result<(), Fault> {
        let fault = |(cause, fix)| Fault::new(value.span.clone(), cause, fix);
        let written = written_objective(&value.text).map_err(fault)?;
        self.sketch.question.objective = written.objective;
        self.objective_window = written.window.map(|window| (window, line.number));
        // The paper calls every target T.
        let names = written.target.filter(|&names| names != "T" || self.ids.contains_key(names));
        for name in Names::of(names.unwrap_or_default()) {
            let name = name.map_err(|Fault { cause, fix, .. }| fault((cause, fix)))?;
            let vertex = self.vertex(line, &Word { span: value.span.clone(), ..name });
            self.sketch.question.target.extend(vertex);
        }
        Ok(())
    }

    fn set(&mut self, line: Line<'_>, setting: Setting, value: &Word<'_>) -> Result<(), Fault> {
        if let Some(first) = self.setting_lines[setting as usize] {
            let cause = format!("`{}:` is given twice, first on line {first}", setting.keyword());
            return Err(Fault::new(value.span.clone(), cause, "remove one of the two lines"));
        }
        self.setting_lines[setting as usize] = Some(line.number);
        match setting {
            Setting::Title => {
                self.sketch.title = Some(value.text.to_string()).filter(|title| !title.is_empty())
            }
            Setting::Objective => self.set_objective(line, value)?,
            Setting::Measure => {
                let fault = |(cause, fix)| Fault::new(value.span.clone(), cause, fix);
                self.sketch.question.measure = measure_named(&value.text).map_err(fault)?;
            }
            Setting::Window => self.sketch.question.window = numeric(value, number::parse_window)?,
            Setting::Threshold => {
                self.sketch.question.set_threshold(numeric(value, number::parse_typed)?)
            }
            Setting::Adversarial => self.sketch.adversarial = yes_or_no(value)?,
            Setting::Start if value.text.is_empty() => {
                return Err(Fault::new(
                    value.span.clone(),
                    "the start is missing",
                    "name one vertex",
                ));
            }
            Setting::Start => self.sketch.start = self.vertex(line, value),
        }
        Ok(())
    }

    fn add_edges(&mut self, line: Line<'_>, span: Span, written: &Edges<'_>, whole: bool) {
        let is_shared = written.edges.windows(2).any(|pair| pair[0].from.span != pair[1].from.span);
        for edge in &written.edges {
            let known = self.sketch.edges.len();
            let is_read = self.add_edge(line, edge, whole);
            if let Some(origin) = self.source.edges.get_mut(known) {
                (origin.is_simple, origin.is_shared) = (written.is_simple, is_shared);
            }
            // An error is told once, though a chain or a set repeats the word.
            if !is_read && whole {
                self.incomplete
                    .extend(written.edges.iter().filter_map(|edge| self.ids.get(&edge.from.text)));
                break;
            }
        }
        self.incomplete
            .extend(written.unfinished.as_ref().and_then(|from| self.ids.get(&from.text)));
        if written.shares_attributes && self.remarks.len() < MOST_REMARKS {
            let WrittenEdge { from, to, attributes } = &written.edges[0];
            let start =
                attributes.iter().flatten().map(|(start, _)| *start).min().unwrap_or(span.end);
            let second = if from.span.end < to.span.end { to } else { from };
            self.remarks.push(likely_mistakes::shared_attributes(
                line,
                start..span.end,
                second.span.clone(),
            ));
        }
    }

    /// Tells whether nothing was wrong.
    fn add_edge(&mut self, line: Line<'_>, written: &WrittenEdge<'_>, mut whole: bool) -> bool {
        let is_loop = written.from.text == written.to.text;
        let from = self.vertex(line, &written.from);
        let to = if is_loop { from } else { self.vertex(line, &written.to) };
        let mut edge =
            SketchEdge::new(from.unwrap_or_default(), to.unwrap_or_default(), Number::ZERO);
        let degrees =
            |text: &str| number::parse_measure(text.trim_end_matches('°'), Limit::Degrees);
        for (attribute, given) in Attribute::ALL.into_iter().zip(&written.attributes) {
            let Some((start, value)) = given else { continue };
            let outcome = match attribute {
                Attribute::Payoff => numeric(value, number::parse)
                    .map(|payoff| {
                        (edge.payoff, edge.payoff_notation) = (payoff, Notation::of(&value.text))
                    })
                    .map_err(|fault| {
                        let successors = "for several successors, write `a -> {b, c}`";
                        if self.ids.contains_key(&*value.text) {
                            Fault { fix: successors.into(), ..fault }
                        } else {
                            fault
                        }
                    }),
                Attribute::Probability => numeric(value, number::parse_probability).map(|p| {
                    (edge.probability, edge.probability_notation) =
                        (Some(p), Notation::of(&value.text))
                }),
                Attribute::Bend => numeric(value, degrees).map(|bend| edge.bend = Some(bend)),
                Attribute::Angle if is_loop => {
                    numeric(value, degrees).map(|angle| edge.angle = Some(angle))
                }
                Attribute::Angle => {
                    Err(Fault::new(*start..value.span.end, "only a loop has an angle", "use bend="))
                }
            };
            whole &= self.accept(line, outcome).is_some();
        }
        if from.is_some() && to.is_some() {
            self.sketch.edges.push(edge);
            let (one, other) = (&written.from.span, &written.to.span);
            let payoff = written.attributes[Attribute::Payoff as usize]
                .as_ref()
                .map(|(_, value)| &value.span);
            self.source.edges.push(Origin {
                payoff: payoff.map_or((0, 0), |span| (span.start as u32, span.end as u32)),
                ..origin(line, one.start.min(other.start)..one.end.max(other.end))
            });
        }
        if !whole || to.is_none() {
            self.incomplete.extend(from);
        }
        whole && from.is_some() && to.is_some()
    }

    fn place(&mut self, line: Line<'_>, name: &Word<'_>, coordinates: [Word<'_>; 2]) {
        let vertex = self.vertex(line, name);
        let coordinate = |text: &str| number::parse_measure(text, Limit::Coordinate);
        let [x, y] = coordinates.map(|word| self.accept(line, numeric(&word, coordinate)));
        if let (Some(vertex), Some(x), Some(y)) = (vertex, x, y)
            && self.sketch.vertices[vertex.index()].position.replace(Point::new(x, y)).is_some()
        {
            let cause = format!("{} has two positions", excerpt(&name.text));
            self.errors.add(|| {
                Diagnostic::at(line, name.span.clone(), cause, "remove one of its `at` lines")
            });
        }
    }

    fn vertex(&mut self, line: Line<'_>, name: &Word<'_>) -> Option<VertexId> {
        let vertex = self.ids.get(name.text.as_ref()).copied();
        if vertex.is_none() {
            self.errors.add(|| {
                let declare = "add it to `player1:`, `player2:` or `random:`";
                let fix = match closest(
                    &name.text,
                    self.sketch.vertices.iter().map(|vertex| vertex.name.as_str()),
                ) {
                    Some(meant) => format!("write {}, or {declare}", writer::name(meant)),
                    None => declare.into(),
                };
                Diagnostic::at(
                    line,
                    name.span.clone(),
                    format!("{} is not declared", excerpt(&name.text)),
                    fix,
                )
            });
        }
        vertex
    }

    /// The value, or else nothing and one more error.
    fn accept<T>(&mut self, line: Line<'_>, outcome: Result<T, Fault>) -> Option<T> {
        outcome
            .map_err(|fault| {
                self.errors.add(|| Diagnostic::at(line, fault.span, fault.cause, fault.fix))
            })
            .ok()
    }
}

fn origin(line: Line<'_>, span: Span) -> Origin {
    let (line_start, span) = (line.start as u32, (span.start as u32, span.end as u32));
    Origin {
        line: line.number as u32,
        line_start,
        span,
        payoff: (0, 0),
        is_simple: false,
        is_shared: false,
    }
}

fn numeric<T>(word: &Word<'_>, parse: impl Fn(&str) -> Result<T, NumberError>) -> Result<T, Fault> {
    parse(&word.text).map_err(|error| Fault::new(word.span.clone(), &error, error.fix()))
}

fn yes_or_no(value: &Word<'_>) -> Result<bool, Fault> {
    match value.text.to_lowercase().as_str() {
        "yes" | "true" | "on" | "1" => Ok(true),
        "no" | "false" | "off" | "0" => Ok(false),
        _ => Err(Fault::new(
            value.span.clone(),
            "this setting is either on or off",
            "write `yes` or `no`",
        )),
    }
}
