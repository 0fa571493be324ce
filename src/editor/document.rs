//! The text that the page has open, together with what was parsed from it.
//!
//! The text is either a .game file, or a model in the PRISM language with the user's choices in its
//! comments. Applying an edit gives a new document.

use std::rc::Rc;

use super::draft::SketchDraft;
use super::head::SplitText;
use super::patch::patch;
use super::{Edit, EditError};
use crate::format::game::syntax::Setting;
use crate::format::game::{self, Parsed};
use crate::format::model_file::{self, ModelFile};
use crate::game::{Measure, Objective, Sketch};

/// A text with what it says. It is cheap to clone, and two are equal when their texts are.
#[derive(Clone, Debug)]
pub struct Document(Rc<DocumentData>);

#[derive(Debug)]
struct DocumentData {
    text: Rc<str>,
    parsed: Parsed,
    model: Option<ModelFile>,
    /// Documents that are known to differ only in their settings share this allocation. Only its
    /// address matters.
    graph_identity: Rc<()>,
}

impl Document {
    /// Parses a .game text or a model's file. Any errors are kept in [`Self::parsed`].
    pub fn new(text: impl Into<Rc<str>>) -> Self {
        let text = text.into();
        if model_file::has_directives(&text) {
            let model = ModelFile::read(&text);
            let parsed = Parsed { sketch: model.settings(), ..Parsed::default() };
            return Self::of_parts(text, parsed, Some(model), Rc::default());
        }
        let parsed = game::parse(&text);
        Self::of_parts(text, parsed, None, Rc::default())
    }

    fn of_parts(
        text: Rc<str>,
        parsed: Parsed,
        model: Option<ModelFile>,
        graph_identity: Rc<()>,
    ) -> Self {
        Self(Rc::new(DocumentData { text, parsed, model, graph_identity }))
    }

    /// The same as [`Self::new`], but quicker if this is a large game and `text` differs from it
    /// only in its settings.
    pub fn revised(&self, text: impl Into<Rc<str>>) -> Self {
        let text = text.into();
        let split = SplitText::new(self.text(), self.parsed());
        match split.and_then(|split| split.parse_revision(&text)) {
            Some(parsed) => Self::of_parts(text, parsed, None, self.0.graph_identity.clone()),
            None => Self::new(text),
        }
    }

    /// The document of a valid game that was just written as this text, and is too large to parse
    /// again. It cannot be edited.
    pub fn of_written(text: String, sketch: Sketch) -> Self {
        Self::of_parts(text.into(), Parsed { sketch, ..Parsed::default() }, None, Rc::default())
    }

    /// Like [`Self::of_written`], for a game that differs from this one only in its settings.
    pub fn rewritten(&self, text: String, sketch: Sketch) -> Self {
        let parsed = Parsed { sketch, ..Parsed::default() };
        Self::of_parts(text.into(), parsed, None, self.0.graph_identity.clone())
    }

    /// Whether the two are known, without a comparison, to have the same vertices and edges.
    pub fn shares_graph_with(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0.graph_identity, &other.0.graph_identity)
    }

    /// The model, if the text is one. The parsed sketch then has only a title and a question.
    pub fn model(&self) -> Option<&ModelFile> {
        self.0.model.as_ref()
    }

    /// The text, exactly as it would be saved.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The text, to keep without keeping what was parsed from it.
    pub fn shared_text(&self) -> &Rc<str> {
        &self.0.text
    }

    /// The sketch that the text gives, with its errors and the places of its parts.
    pub fn parsed(&self) -> &Parsed {
        &self.0.parsed
    }

    /// The document after an edit, with as little of its text changed as possible.
    pub fn apply(&self, edit: &Edit) -> Result<Self, EditError> {
        if let Some(model) = self.model() {
            let edited = edit_model(model, edit)?;
            return Ok(Self::new(edited.write()));
        }
        if let Some(error) = self.parsed().errors.first()
            && !edit.changes_only_settings()
        {
            return Err(EditError::TextHasErrors(error.to_string()));
        }

        if edit.changes_only_settings()
            && let Some(edited) = self.with_edited_head(edit)
        {
            return Ok(edited);
        }

        let mut draft = SketchDraft::new(&self.parsed().sketch);
        draft.apply(edit)?;
        let mut edited = self.patched(&draft);

        // An unnamed start is the first vertex, and a name that joins an earlier list must not take
        // its place.
        if let Some(start) = draft.start_name()
            && edited.start_name().is_some_and(|new_start| new_start != start)
        {
            draft.apply(&Edit::SetStart(start.into()))?;
            edited = self.patched(&draft);
        }

        self.check_no_new_error(&edited)?;
        Ok(edited)
    }

    /// A large game after an edit of its settings, if that can be done on the head of its text.
    fn with_edited_head(&self, edit: &Edit) -> Option<Self> {
        let split = SplitText::new(self.text(), self.parsed())?;
        let miniature = Self::new(split.miniature());
        let mut draft = SketchDraft::new(&miniature.parsed().sketch);
        draft.apply(edit).ok()?;
        let text = split.enlarged(&patch(miniature.text(), miniature.parsed(), &draft))?;
        let parsed = split.parse_revision(&text)?;
        Some(Self::of_parts(text.into(), parsed, None, self.0.graph_identity.clone()))
    }

    fn patched(&self, draft: &SketchDraft) -> Self {
        Self::new(patch(self.text(), self.parsed(), draft))
    }

    fn start_name(&self) -> Option<&str> {
        let sketch = &self.parsed().sketch;
        Some(sketch.name(sketch.start_vertex()?))
    }

    /// Refuses an edit whose text has more errors than this one, as when a number is past a limit.
    fn check_no_new_error(&self, edited: &Self) -> Result<(), EditError> {
        let old_errors = &self.parsed().errors;
        let new_errors = &edited.parsed().errors;
        if new_errors.len() <= old_errors.len() {
            return Ok(());
        }
        match new_errors.iter().find(|new| old_errors.iter().all(|old| old.cause != new.cause)) {
            Some(error) => Err(EditError::Unwritable(error.cause.clone())),
            None => Ok(()),
        }
    }
}

/// Changes a model's title or question, which is all that an edit can change in a model.
fn edit_model(model: &ModelFile, edit: &Edit) -> Result<ModelFile, EditError> {
    if !edit.changes_only_settings() {
        return Err(EditError::BuiltFromModel);
    }
    let mut recipe = model.recipe.clone();
    let mut draft = SketchDraft::new(&model.settings());
    // The edit applies to the question on show, which a property for the average reward has set.
    if recipe.asks_for_average() {
        draft.sketch.question.objective = Objective::Mean;
        draft.sketch.question.measure = Measure::Expected;
    }
    draft.apply(edit)?;

    if draft.settings.iter().copied().any(is_overruled_by_property) {
        recipe.options.property = None;
    }
    let Sketch { title, question, adversarial, .. } = draft.sketch;
    Ok(ModelFile { recipe, title, question, adversarial })
}

/// Whether a change of the setting would have no effect while the model has a property.
fn is_overruled_by_property(setting: Setting) -> bool {
    match setting {
        Setting::Objective | Setting::Measure | Setting::Payoffs | Setting::Start => true,
        Setting::Title | Setting::Window | Setting::Threshold | Setting::Adversarial => false,
    }
}

impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.text() == other.text()
    }
}
