//! What must hold of any bytes given to a reader. The targets in `tests/fuzz` call these.

use crate::api::input::{Input, Overrides};
use crate::editor::{Document, Edit, EditError, fixes};
use crate::format::lines::lines;
use crate::format::link::Link;
use crate::format::model_file::{ModelFile, Recipe};
use crate::format::{self, ImportOptions, LabelReading, examples, prism_language};
use crate::game::{Limit, Owner, Point, Sketch};
use crate::solve::{SolveError, solve};
use crate::strategy::{self, MachineFile};

pub fn game(bytes: &[u8]) {
    let Ok(text) = format::decode(bytes) else { return };
    let document = Document::new(text.as_str());
    for diagnostic in
        document.parsed().diagnostics().iter().filter(|diagnostic| diagnostic.line > 0)
    {
        let line = lines(&text).nth(diagnostic.line - 1).expect("a diagnostic's line exists");
        assert!(diagnostic.columns.end <= line.text.chars().count());
    }
    for fix in document.parsed().remarks.iter().filter_map(|remark| remark.fix.as_ref()) {
        assert_ne!(fix.apply(&text), text);
    }
    survives_writing(&document.parsed().sketch);
    survives_editing(&document);
    is_read_or_refused(text);
}

pub fn link(bytes: &[u8]) {
    let address = String::from_utf8_lossy(bytes);
    if let Ok(link) = Link::parse(&address) {
        assert_eq!(
            Link::parse(&link.fragment()).map(|again| (again.source, again.play)),
            Ok((link.source, link.play))
        );
    }
    is_read_or_refused(address.into());
}

pub fn dot(bytes: &[u8]) {
    let Ok(text) = format::decode(bytes) else { return };
    for label_reading in [None, Some(LabelReading::Payoffs), Some(LabelReading::Probabilities)] {
        let target = text.contains("goal").then(|| vec!["goal".into()]);
        let options = ImportOptions { label_reading, target, ..ImportOptions::default() };
        if let Ok(imported) = format::import(&[("a.dot", &text)], &options) {
            assert_eq!(imported.problems.is_empty(), imported.sketch.to_game().is_ok());
            survives_writing(&imported.sketch);
        }
    }
    is_read_or_refused(text);
}

/// Form feeds part the model's files.
pub fn prism(bytes: &[u8]) {
    let Ok(text) = format::decode(bytes) else { return };
    let files: Vec<_> = ["m.tra", "m.lab", "m.srew", "m.trew", "m2.srew", "m.sta"]
        .into_iter()
        .zip(text.split('\u{c}'))
        .filter(|(_, text)| !text.is_empty())
        .collect();
    let options = ImportOptions {
        target: text.contains("goal").then(|| vec!["goal".into()]),
        ..ImportOptions::default()
    };
    if let Ok(imported) = format::import(&files, &options) {
        assert_eq!(imported.problems.is_empty(), imported.sketch.to_game().is_ok());
        survives_writing(&imported.sketch);
    }
}

/// A model in the PRISM language, whose comments may give constants and a property.
pub fn model(bytes: &[u8]) {
    let Ok(text) = format::decode(bytes) else { return };
    let file = ModelFile::read(&text);
    assert_eq!(ModelFile::read(&file.write()).recipe, file.recipe);
    if let Ok(choices) = prism_language::outline(&text) {
        builds_or_is_refused(&text, file.recipe.options_in_force(&choices));
    }
}

pub fn property(bytes: &[u8]) {
    let Recipe { source, options } =
        ModelFile::read(include_str!("../tests/data/frozen/model-1.prism")).recipe;
    let property = Some(String::from_utf8_lossy(bytes).into());
    builds_or_is_refused(
        &source,
        ImportOptions { constants: options.constants, property, ..ImportOptions::default() },
    );
}

/// A low limit lets the fuzzer try more models.
fn builds_or_is_refused(source: &str, options: ImportOptions) {
    match prism_language::read_within(source, &options, Limit::DrawnEdges, &mut |_| {}) {
        Ok(imported) => {
            assert_eq!(imported.sketch.problems(), []);
            survives_writing(&imported.sketch);
        }
        Err(error) if error.line > 0 => {
            let line = lines(source).nth(error.line - 1).expect("a diagnostic's line exists");
            assert!(error.columns.end <= line.text.chars().count());
        }
        Err(_) => {}
    }
}

pub fn machine(bytes: &[u8]) {
    let Some(file) = format::decode(bytes).ok().and_then(|text| MachineFile::parse(&text).ok())
    else {
        return;
    };
    let sketch = format::game::parse(examples::ALL[0].1).sketch;
    let game = sketch.to_game().expect("the examples are games");
    if let Ok(machine) = file.to_machine(&game) {
        assert_eq!(MachineFile::of(&machine, &game).to_machine(&game).as_ref(), Ok(&machine));
        let check = strategy::check(&game, &sketch.question, &machine)
            .expect("a well-formed machine can be checked");
        for vertex in check.vertices {
            assert!(if file.player == 1 {
                vertex.guaranteed <= vertex.value
            } else {
                vertex.guaranteed >= vertex.value
            });
        }
    }
}

/// Takes the command line's way in, which also sets errors beside their lines.
fn is_read_or_refused(text: String) {
    if let Err(error) = Input::of_files(vec![(String::new(), text)])
        .and_then(|input| input.read(&Overrides::default()))
    {
        assert!(!error.to_string().is_empty());
    }
}

fn survives_writing(sketch: &Sketch) {
    const SMALL: usize = 30;
    if sketch.vertices.len() > SMALL {
        return;
    }
    let again = format::game::parse(&format::game::write(sketch));
    assert_eq!((&again.errors[..], &again.sketch), (&[][..], sketch));
    let Ok(game) = sketch.to_game() else { return };
    let exported = format::dot::write(sketch);
    if exported.notes.is_empty() {
        assert_eq!(
            format::dot::read(&exported.text, &ImportOptions::default())
                .map(|again| again.sketch.to_game()),
            Ok(Ok(game.clone()))
        );
    }
    if sketch.question.window <= 4 && game.vertex_count() <= 8 {
        assert!(!matches!(solve(&game, &sketch.question), Err(SolveError::Internal(_))));
    }
}

fn survives_editing(document: &Document) {
    let sketch = &document.parsed().sketch;
    let mut edits = vec![
        Edit::SetWindow(7),
        Edit::SetTitle(Some("t".into())),
        Edit::SetTitle(None),
        Edit::ClearCurves,
    ];
    if let Some(vertex) = sketch.vertices.last().map(|vertex| &vertex.name) {
        edits.extend([
            Edit::Rename { from: vertex.clone(), to: "renamed".into() },
            Edit::SetOwner { vertex: vertex.clone(), owner: Owner::Player2 },
            Edit::Place(vec![(vertex.clone(), Point::new(1.0, 2.0))]),
            Edit::SetTarget { vertex: vertex.clone(), target: true },
            Edit::Delete { vertices: vec![vertex.clone()], edges: Vec::new() },
        ]);
    }
    if let Some(edge) = sketch.edges.last() {
        let [from, to] = [edge.from, edge.to].map(|end| sketch.name(end).to_owned());
        edits.push(Edit::Delete { vertices: Vec::new(), edges: vec![(from.clone(), to.clone())] });
        edits.push(Edit::SetPayoff { from, to, payoff: 7.into() });
    }
    for edit in &edits {
        assert!(!matches!(document.apply(edit), Err(EditError::Unwritable(_))), "{edit:?}");
    }
    for fix in sketch.problems().iter().take(2).flat_map(|problem| fixes(sketch, problem)) {
        assert!(
            document.apply(&fix.edit).ok().is_none_or(|fixed| fixed.parsed().errors.is_empty())
        );
    }
}

#[cfg(test)]
mod tests {
    /// The seeds include what fuzzing once found.
    #[test]
    fn every_seed_passes() {
        type Target = fn(&[u8]);
        let targets: [(_, Target); 7] = [
            ("game", super::game),
            ("link", super::link),
            ("dot", super::dot),
            ("prism", super::prism),
            ("model", super::model),
            ("property", super::property),
            ("machine", super::machine),
        ];
        for (name, target) in targets {
            for seed in
                std::fs::read_dir(format!("{}/tests/fuzz/seeds/{name}", env!("CARGO_MANIFEST_DIR")))
                    .unwrap()
            {
                target(&std::fs::read(seed.unwrap().path()).unwrap());
            }
        }
    }
}
