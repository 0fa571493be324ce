//! Makes a text say what a draft says, changing as little as it can.

mod rows;

use rustc_hash::{FxHashMap, FxHashSet};

use self::rows::{self, Row, Text};
use super::draft::Draft;
use crate::format::game::syntax::{
    Attribute, Edges, List, Names, Part, Setting, Span, Statement, Word, WrittenEdge, statements,
};
use crate::format::game::{Parsed, WrittenObjective, writer, written_objective};
use crate::format::lines::{Line, is_blank, lines};
use crate::game::{Sketch, VertexId, paper_name};

/// The kinds of line, in their usual order. A new line goes after the last of its kind.
#[derive(Clone, Copy)]
enum Section {
    Settings,
    Vertices,
    Edges,
    Positions,
}

struct Patch<'a> {
    old: &'a Parsed,
    draft: &'a Draft,
    ids: FxHashMap<&'a str, VertexId>,
    rows: Vec<Row<'a>>,
    /// By [`Section`], the count of rows up to its last.
    section_ends: [Option<usize>; 4],
    first_statement: Option<usize>,
    settings_seen: Vec<Setting>,
    /// The last row of each list, and where its names end.
    list_ends: Vec<(List, usize, usize)>,
    edges_seen: usize,
    /// Whether the window has lost its place in the objective's brackets.
    window_unwritten: bool,
    /// Whether it has one.
    window_in_objective: bool,
    /// The target vertices that have lost theirs.
    targets_unwritten: FxHashSet<VertexId>,
}

pub fn patch(text: &str, old: &Parsed, draft: &Draft) -> String {
    let mut patch = Patch {
        old,
        draft,
        ids: old.sketch.ids().map(|vertex| (old.sketch.name(vertex), vertex)).collect(),
        rows: Vec::new(),
        section_ends: [None; 4],
        first_statement: None,
        settings_seen: Vec::new(),
        list_ends: Vec::new(),
        edges_seen: 0,
        window_unwritten: false,
        window_in_objective: false,
        targets_unwritten: FxHashSet::default(),
    };
    lines(text).for_each(|line| patch.visit(line));
    let additions = patch.additions();
    patch.render(additions)
}

fn is_member(sketch: &Sketch, list: List, vertex: VertexId) -> bool {
    match list {
        List::Owned(owner) => {
            sketch.vertices.get(vertex.index()).is_some_and(|vertex| vertex.owner == owner)
        }
        List::Target => sketch.question.is_target(vertex),
    }
}

impl<'a> Patch<'a> {
    fn visit(&mut self, line: Line<'a>) {
        let first_row = self.rows.len();
        let sections: Vec<_> =
            statements(line.text).filter_map(|part| self.visit_part(line, part)).collect();
        for section in sections {
            self.first_statement.get_or_insert(first_row);
            self.section_ends[section as usize] = Some(self.rows.len());
        }
    }

    fn visit_part(
        &mut self,
        line: Line<'a>,
        Part { statement, span, .. }: Part<'a>,
    ) -> Option<Section> {
        let mut row = Row { line, span, splices: Vec::new(), removed: false };
        let section = match statement {
            Statement::Nothing | Statement::Note(_) => None,
            Statement::Setting(setting, value) => {
                self.setting(&mut row, setting, value.span);
                Some(Section::Settings)
            }
            Statement::List(list, names) => {
                let end = self.list(&mut row, Some(list), names);
                self.list_ends.retain(|(other, ..)| *other != list);
                self.list_ends.push((list, self.rows.len(), end));
                (list != List::Target).then_some(Section::Vertices)
            }
            Statement::Words(_, names) => {
                self.list(&mut row, None, names);
                None
            }
            Statement::Edges(written) => {
                match &written.edges[..] {
                    [edge] if written.is_simple => self.edge(&mut row, edge),
                    _ => self.edges(&mut row, &written),
                }
                (!written.edges.is_empty()).then_some(Section::Edges)
            }
            Statement::Position { vertex, x, y } => {
                self.position(&mut row, &vertex, x.span.start..y.span.end);
                Some(Section::Positions)
            }
        };
        self.rows.push(row);
        section
    }

    fn setting(&mut self, row: &mut Row<'_>, setting: Setting, span: Span) {
        if self.settings_seen.contains(&setting) {
            return;
        }
        self.settings_seen.push(setting);
        if setting == Setting::Objective
            && let Ok(written) = written_objective(&row.line.text[span.clone()])
            && (written.window.is_some() || written.target.is_some())
        {
            return self.bracketed_objective(row, written, span);
        }
        let unread = || self.old.errors.iter().any(|error| error.line == row.line.number);
        if self.setting_changed(setting) || self.draft.settings.contains(&setting) && unread() {
            match writer::setting_value(&self.draft.sketch, setting) {
                Some(value) if span.is_empty() => row.splices.push((span, format!(" {value}"))),
                // An unquoted title would swallow a comment such as `#1` that followed a quoted
                // one.
                Some(value)
                    if setting == Setting::Title && row.line.text[span.end..].contains('#') =>
                {
                    row.splices.push((
                        span,
                        writer::quoted(self.draft.sketch.title.as_ref().unwrap_or(&value)),
                    ));
                }
                Some(value) => row.splices.push((span, value)),
                None => row.removed = true,
            }
        }
    }

    /// `FWMP(3)` keeps its form while it can. What else the brackets held moves to a line of its
    /// own.
    fn bracketed_objective(
        &mut self,
        row: &mut Row<'_>,
        written: WrittenObjective<'_>,
        span: Span,
    ) {
        let (old, new) = (&self.old.sketch, &self.draft.sketch);
        let (objective, is_same) =
            (new.question.objective, !self.setting_changed(Setting::Objective));
        if let Some(names) = written.target {
            let has_same_names = old.ids().all(|vertex| old.name(vertex) == new.name(vertex))
                && self.draft.deleted_vertices.is_empty()
                && new.find("T") == old.find("T");
            if !(is_same
                && has_same_names
                && old.question.target.iter().all(|&vertex| new.question.is_target(vertex)))
            {
                self.targets_unwritten.extend(
                    Names::of(names).flatten().filter_map(|name| self.ids.get(&*name.text)),
                );
                row.splices.push((span, objective.keyword().into()));
            }
        } else if objective.uses_window() {
            self.window_in_objective = true;
            if !is_same || self.setting_changed(Setting::Window) {
                row.splices.push((span, paper_name(objective, new.question.window)));
            }
        } else {
            self.window_unwritten = true;
            row.splices.push((span, objective.keyword().into()));
        }
    }

    /// Whether a setting that has no line must get one.
    fn needs_line(&self, setting: Setting) -> bool {
        let is_window = setting == Setting::Window;
        is_window && self.window_unwritten
            || self.setting_changed(setting) && !(is_window && self.window_in_objective)
    }

    fn setting_changed(&self, setting: Setting) -> bool {
        writer::setting_value(&self.old.sketch, setting)
            != writer::setting_value(&self.draft.sketch, setting)
    }

    /// Without a `list`, only a deleted vertex leaves. Gives where the names end.
    fn list(&mut self, row: &mut Row<'_>, list: Option<List>, names: Names<'_>) -> usize {
        let mut end = names.offset();
        let gap = if row.line.text[..end].ends_with(['{', '[', '(']) { "" } else { " " };
        let (mut kept, mut dropped) = (false, false);
        for name in names.flatten() {
            let stays = |&vertex: &VertexId| {
                let is_in = |sketch| list.is_none_or(|list| is_member(sketch, list, vertex));
                is_in(&self.draft.sketch) && !self.draft.deleted_vertices.contains(&vertex)
                    || !is_in(&self.old.sketch)
            };
            if self.ids.get(&*name.text).is_none_or(stays) {
                if dropped && !kept {
                    row.splices.push((end..name.span.start, gap.into()));
                }
                self.rename(row, &name);
                kept = true;
            } else {
                row.splices.push((end..name.span.end, String::new()));
                dropped = true;
            }
            // Quotes can be all that parts two names, and a change may take them away.
            let touching = !row.line.text[name.span.end..]
                .starts_with(|c| is_blank(c) || ",#;}])".contains(c));
            if touching && name.span.end < row.line.text.len() && !row.splices.is_empty() {
                row.splices.push((name.span.end..name.span.end, " ".into()));
            }
            end = name.span.end;
        }
        row.removed = dropped && !kept;
        end
    }

    fn rename(&self, row: &mut Row<'_>, name: &Word<'_>) {
        let Some(new) = self.ids.get(&*name.text).map(|&vertex| self.draft.sketch.name(vertex))
        else {
            return;
        };
        if new != name.text {
            let (before, after) =
                (&row.line.text[..name.span.start], &row.line.text[name.span.end..]);
            // A plain name may also end with a brace, and start with a backslash.
            let gap = |neighbour: Option<char>, sign| {
                if neighbour.is_some_and(|c| writer::is_name_character(c) || c == sign) {
                    " "
                } else {
                    ""
                }
            };
            let (left, right) =
                (gap(before.chars().next_back(), '}'), gap(after.chars().next(), '\\'));
            row.splices.push((name.span.clone(), format!("{left}{}{right}", writer::name(new))));
        }
    }

    fn is_next_edge_in(&self, row: &Row<'_>) -> bool {
        self.old
            .source
            .edges
            .get(self.edges_seen)
            .is_some_and(|origin| origin.is_within(row.line.number, &row.span))
    }

    /// A chain or a set takes new names in place. For any other change, each of its edges gets a
    /// statement.
    fn edges(&mut self, row: &mut Row<'_>, written: &Edges<'_>) {
        let first = self.edges_seen;
        while self.is_next_edge_in(row) {
            self.edges_seen += 1;
        }
        let indices = first..self.edges_seen;
        if indices
            .clone()
            .all(|index| self.draft.edge(index) == Some(&self.old.sketch.edges[index]))
        {
            let ends = written.edges.iter().flat_map(|edge| [&edge.from, &edge.to]);
            let mut seen = FxHashSet::default();
            ends.filter(|name| seen.insert(name.span.start))
                .for_each(|name| self.rename(row, name));
            return;
        }
        let kept = indices.filter_map(|index| {
            Some(writer::edge_line(&self.draft.sketch, self.draft.edge(index)?))
        });
        let kept: Vec<_> = kept.collect();
        row.removed = kept.is_empty();
        row.splices.push((row.span.clone(), kept.join("; ")));
    }

    fn edge(&mut self, row: &mut Row<'_>, written: &WrittenEdge<'_>) {
        let index = self.edges_seen;
        if !self.is_next_edge_in(row) {
            return;
        }
        self.edges_seen += 1;
        let ends = written.attributes.iter().flatten().map(|(_, value)| value.span.end);
        let end = ends.max().unwrap_or(written.to.span.end);
        let Some(new) = self.draft.edge(index) else {
            row.removed = true;
            return;
        };
        self.rename(row, &written.from);
        self.rename(row, &written.to);
        let old = &self.old.sketch.edges[index];
        for (attribute, place) in
            Attribute::ALL.into_iter().zip(&written.attributes).filter(|_| old != new)
        {
            let value = writer::attribute_value(new, attribute);
            if value == writer::attribute_value(old, attribute) {
                continue;
            }
            // An attribute is replaced with the blanks before it, which a hurried `a->b-1` may
            // lack.
            let span = match place {
                Some((start, value)) => {
                    row.line.text[..*start].trim_end_matches(is_blank).len()..value.span.end
                }
                None if attribute == Attribute::Payoff => written.to.span.end..written.to.span.end,
                None => end..end,
            };
            let gap = place
                .as_ref()
                .map(|(start, _)| &row.line.text[span.start..*start])
                .filter(|gap| !gap.is_empty());
            let text =
                value.map(|value| format!("{}{}{value}", gap.unwrap_or(" "), attribute.prefix()));
            let touching =
                row.line.text[span.end..].starts_with(|c| !is_blank(c) && c != '#' && c != ';');
            row.splices.push((span, text.unwrap_or_default() + if touching { " " } else { "" }));
        }
    }

    fn position(&self, row: &mut Row<'_>, name: &Word<'_>, coordinates: Span) {
        let Some(&vertex) = self.ids.get(&*name.text) else { return };
        if self.draft.deleted_vertices.contains(&vertex) {
            row.removed = true;
            return;
        }
        self.rename(row, name);
        let [old, new] = [&self.old.sketch, &self.draft.sketch]
            .map(|sketch| sketch.vertices[vertex.index()].position);
        if let Some(at) = new.filter(|_| new != old) {
            let gap = if coordinates.start == name.span.end { " " } else { "" };
            row.splices.push((
                coordinates,
                format!("{gap}{} {}", writer::measure(at.x), writer::measure(at.y)),
            ));
        }
    }

    /// By [`Section`], the lines to add. Names that fit on a list's last line are put there.
    fn additions(&mut self) -> [Vec<String>; 4] {
        let (old, draft) = (&self.old.sketch, self.draft);
        let new = &draft.sketch;
        let unwritten =
            |setting: &Setting| !self.settings_seen.contains(setting) && self.needs_line(*setting);
        let settings = Setting::ALL.into_iter().filter(unwritten);
        let mut settings: Vec<_> =
            settings.filter_map(|setting| writer::setting_line(new, setting)).collect();
        settings.extend(self.extend_list(List::Target));
        let mut seen = FxHashSet::default();
        let owners =
            draft.vertices().map(|vertex| new.owner(vertex)).filter(|&owner| seen.insert(owner));
        let lists = owners.flat_map(|owner| self.extend_list(List::Owned(owner))).collect();
        let edges = (old.edges.len()..new.edges.len()).filter_map(|index| draft.edge(index));
        let unplaced = |vertex: &VertexId| {
            old.vertices.get(vertex.index()).is_none_or(|old| old.position.is_none())
        };
        let position = |vertex| {
            Some(writer::position_line(new.name(vertex), new.vertices[vertex.index()].position?))
        };
        let positions = draft.vertices().filter(unplaced).filter_map(position).collect();
        [settings, lists, edges.map(|edge| writer::edge_line(new, edge)).collect(), positions]
    }

    /// Adds a list's new members to its last line while there is room, and gives lines for the
    /// rest.
    fn extend_list(&mut self, list: List) -> Vec<String> {
        let (old, draft) = (&self.old.sketch, self.draft);
        let is_written = |vertex| {
            is_member(old, list, vertex)
                && !(list == List::Target && self.targets_unwritten.contains(&vertex))
        };
        let joined =
            |&vertex: &VertexId| is_member(&draft.sketch, list, vertex) && !is_written(vertex);
        let mut names =
            draft.vertices().filter(joined).map(|vertex| draft.sketch.name(vertex)).peekable();
        if let Some(&(_, row, end)) = self.list_ends.iter().find(|(other, ..)| *other == list) {
            let (row, mut width) = (&mut self.rows[row], end);
            while let Some(name) = names.next_if(|_| width < writer::LIST_WIDTH) {
                width += name.len() + 1;
                row.splices.push((end..end, format!(" {}", writer::name(name))));
                row.removed = false;
            }
        }
        writer::list_lines(list, names).collect()
    }

    fn render(self, additions: [Vec<String>; 4]) -> String {
        let ending = self
            .rows
            .first()
            .map(|row| row.line.ending)
            .filter(|ending| !ending.is_empty())
            .unwrap_or("\n");
        let mut place = self.first_statement.unwrap_or(self.rows.len());
        let places = self.section_ends.map(|end| {
            place = end.unwrap_or(place);
            place
        });
        let mut text = Text { text: String::new(), ending, wants_gap: false };
        let (mut lines, mut index) =
            (self.rows.chunk_by(|one, next| one.line.number == next.line.number), 0);
        loop {
            for section in
                (0..4).filter(|&section| places[section] == index && !additions[section].is_empty())
            {
                let is_new = self.section_ends[section].is_none();
                text.wants_gap |= is_new;
                additions[section].iter().for_each(|line| text.push(line, ending));
                text.wants_gap = is_new;
            }
            let Some(line) = lines.next() else { break };
            rows::write_line(line, &mut text);
            index += line.len();
        }
        text.text
    }
}
