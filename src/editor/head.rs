//! Changing the settings of a large game without reading the game again.
//!
//! The settings usually stand in the *head* of a text, which is all before the first line with a
//! vertex or an edge. The rest is the *body*. In place of the body, one line can declare the few
//! vertices that a head may name. That gives a *miniature* of the text, which is quick to edit and
//! to parse, and whose settings are those of the whole text.

use crate::format::game::syntax::{List, Setting};
use crate::format::game::{self, Parsed, writer};
use crate::format::lines::lines;
use crate::format::model_file::has_directives;
use crate::game::{Limit, Owner, Sketch};

/// A large text with nothing wrong in it, split so that every setting is in the head.
pub struct SplitText<'a> {
    parsed: &'a Parsed,
    head: &'a str,
    body: &'a str,
    /// The lines that take the body's place in a miniature.
    stand_in: String,
}

impl<'a> SplitText<'a> {
    /// Splits a text that was read as `parsed`. `None` if it is small, or cannot be split.
    pub fn new(text: &'a str, parsed: &'a Parsed) -> Option<Self> {
        let Parsed { sketch, source, .. } = parsed;
        let is_large = Limit::DrawnVertices.check(sketch.vertices.len()).is_err();
        if !is_large || !is_clean(parsed) || !parsed.problems.is_empty() {
            return None;
        }
        let first_line = source.first_line_of_graph(text)?;
        let has_later_setting = source.settings.iter().flatten().any(|&it| it >= first_line.number);
        // A byte order mark must stay at the start of the text.
        if has_later_setting || first_line.text.starts_with('\u{feff}') {
            return None;
        }

        // `Reach(T)` means the vertex T, if there is one.
        let named = sketch.start_vertex().into_iter().chain(sketch.find("T"));
        let mut named: Vec<_> = named.chain(sketch.question.target.iter().copied()).collect();
        named.sort();
        named.dedup();
        let names = named.into_iter().map(|vertex| sketch.name(vertex));
        // One of the reader's remarks is only for games in which Player 2 has no vertex.
        let has_player2 = sketch.vertices.iter().any(|vertex| vertex.owner == Owner::Player2);
        let owner = if has_player2 { Owner::Player2 } else { Owner::Player1 };
        let declarations = writer::list_lines(List::Owned(owner), names);
        let ending = if first_line.ending.is_empty() { "\n" } else { first_line.ending };
        let stand_in = declarations.map(|line| line + ending).collect();

        let (head, body) = text.split_at(first_line.start);
        Some(Self { parsed, head, body, stand_in })
    }

    /// The miniature of the text as it is.
    pub fn miniature(&self) -> String {
        [self.head, &self.stand_in].concat()
    }

    /// The whole text for an edited miniature. `None` if more than its head was edited.
    pub fn enlarged(&self, miniature: &str) -> Option<String> {
        Some([miniature.strip_suffix(&self.stand_in)?, self.body].concat())
    }

    /// What parsing `text` would give, if it differs from this text only in the title and the
    /// question, apart from the target.
    pub fn parse_revision(&self, text: &str) -> Option<Parsed> {
        let new_head = text.strip_suffix(self.body).filter(|head| !has_directives(head))?;
        let old = game::parse(&self.miniature());
        let new_miniature = [new_head, &self.stand_in].concat();
        let new = game::parse(&new_miniature);
        let first_line = new.source.first_line_of_graph(&new_miniature)?;
        let has_objective = new.source.settings[Setting::Objective as usize].is_some();
        // A target with no objective gets a remark, even if the target is in the body.
        let needs_remark = !has_objective && !self.parsed.sketch.question.target.is_empty();
        if !is_clean(&old) || !is_clean(&new) || needs_remark || first_line.start != new_head.len()
        {
            return None;
        }
        if with_settings_of(&new.sketch, old.sketch) != new.sketch {
            return None;
        }

        let mut source = self.parsed.source.clone();
        source.settings = new.source.settings;
        let added_lines = lines(new_head).count() as i32 - lines(self.head).count() as i32;
        source.shift_graph(added_lines, new_head.len() as i32 - self.head.len() as i32);
        let sketch = with_settings_of(&new.sketch, self.parsed.sketch.clone());
        Some(Parsed { sketch, source, ..Parsed::default() })
    }
}

fn is_clean(parsed: &Parsed) -> bool {
    parsed.errors.is_empty() && parsed.remarks.is_empty()
}

/// `sketch` with the title and the question of `other`, but with its own target.
fn with_settings_of(other: &Sketch, mut sketch: Sketch) -> Sketch {
    let target = std::mem::take(&mut sketch.question.target);
    sketch.title.clone_from(&other.title);
    sketch.adversarial = other.adversarial;
    sketch.question = other.question.clone();
    sketch.question.target = target;
    sketch
}
