//! A .game text with what it says, or a model with its choices.

use std::rc::Rc;

use super::draft::Draft;
use super::patch::patch;
use super::{Edit, EditError};
use crate::format::game::syntax::Setting;
use crate::format::game::{self, Parsed};
use crate::format::model_file::{self, ModelFile};
use crate::game::{Measure, Objective, Sketch};

/// Cheap to clone. Two are equal when their texts are.
#[derive(Clone, Debug)]
pub struct Document(Rc<DocumentData>);

#[derive(Debug)]
struct DocumentData {
    text: Rc<str>,
    parsed: Parsed,
    model: Option<ModelFile>,
}

impl Document {
    pub fn new(text: impl Into<Rc<str>>) -> Self {
        let text = text.into();
        let model = model_file::is_marked(&text).then(|| ModelFile::read(&text));
        let settings = |model: &ModelFile| Parsed { sketch: model.settings(), ..Parsed::default() };
        let parsed = model.as_ref().map_or_else(|| game::parse(&text), settings);
        Self(Rc::new(DocumentData { text, parsed, model }))
    }

    /// For a whole game that was written as this text, and is too large to read again. It cannot be
    /// edited.
    pub fn of_written(text: String, sketch: Sketch) -> Self {
        let parsed = Parsed { sketch, ..Parsed::default() };
        Self(Rc::new(DocumentData { text: text.into(), parsed, model: None }))
    }

    /// A model's sketch has its title and question, and no vertices.
    pub fn model(&self) -> Option<&ModelFile> {
        self.0.model.as_ref()
    }

    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The text, to keep without keeping what was parsed from it.
    pub fn shared_text(&self) -> &Rc<str> {
        &self.0.text
    }

    pub fn parsed(&self) -> &Parsed {
        &self.0.parsed
    }

    pub fn apply(&self, edit: &Edit) -> Result<Self, EditError> {
        if let Some(model) = self.model() {
            return edit_model(model, edit).map(|model| Self::new(model.write()));
        }
        let errors = &self.parsed().errors;
        if let Some(error) = errors.first().filter(|_| !edit.is_of_settings()) {
            return Err(EditError::TextHasErrors(error.to_string()));
        }
        let mut draft = Draft::new(&self.parsed().sketch);
        draft.apply(edit)?;
        let mut edited = Self::new(patch(self.text(), self.parsed(), &draft));
        // An unnamed start is the first vertex, and a name that joins an earlier list must not take
        // its place.
        let sketch = &edited.parsed().sketch;
        if let Some(start) = draft.start_name()
            && sketch.start_vertex().is_some_and(|first| sketch.name(first) != start)
        {
            draft.apply(&Edit::SetStart(start.into()))?;
            edited = Self::new(patch(self.text(), self.parsed(), &draft));
        }
        let after = &edited.parsed().errors;
        match after.iter().find(|new| errors.iter().all(|old| old.cause != new.cause)) {
            Some(error) if after.len() > errors.len() => {
                Err(EditError::Unwritable(error.cause.clone()))
            }
            _ => Ok(edited),
        }
    }
}

fn edit_model(model: &ModelFile, edit: &Edit) -> Result<ModelFile, EditError> {
    if !edit.is_of_settings() {
        return Err(EditError::BuiltFromModel);
    }
    let (mut draft, mut recipe) = (Draft::new(&model.settings()), model.recipe.clone());
    // An edit changes the question that is on show.
    if recipe.asks_for_average() {
        (draft.sketch.question.objective, draft.sketch.question.measure) =
            (Objective::Mean, Measure::Expected);
    }
    draft.apply(edit)?;
    // A property would overrule the others.
    let leaves_property = |setting: &Setting| {
        matches!(
            setting,
            Setting::Title | Setting::Window | Setting::Threshold | Setting::Adversarial
        )
    };
    recipe.options.property.take_if(|_| !draft.settings.iter().all(leaves_property));
    let Sketch { title, question, adversarial, .. } = draft.sketch;
    Ok(ModelFile { recipe, title, question, adversarial })
}

impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.text() == other.text()
    }
}
