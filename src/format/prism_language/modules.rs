//! Resolves renamed modules: each becomes a module that is written out, with one renaming to apply
//! to it.
//!
//! A module may rename one that is itself renamed, and declared before or after it. The renamings
//! are then composed.

use rustc_hash::FxHashMap;

use super::error::{Checked, Fault};
use super::lexer::Token;
use super::parser::{Body, Command, Declaration, Module};
use super::scope::{Renaming, Scope};
use crate::format::diagnostic::excerpt;
use crate::game::Limit;

/// A module as it takes part, whether it was written out or renamed.
pub struct Instance<'a> {
    pub name: Token<'a>,
    pub variables: &'a [Declaration<'a>],
    pub commands: &'a [Command<'a>],
    pub renaming: Renaming<'a>,
}

/// One for each of the modules, in their order.
pub fn instances<'a>(modules: &'a [Module<'a>], scope: &Scope<'a>) -> Checked<Vec<Instance<'a>>> {
    let places: FxHashMap<_, _> =
        modules.iter().map(|module| module.name.text).zip(0usize..).collect();
    let mut instances: Vec<Option<Instance<'a>>> = modules.iter().map(|_| None).collect();
    // By module, the renamed modules that copy it, each with its place and its pairs of names.
    let mut copies = vec![Vec::new(); modules.len()];
    let mut resolved = Vec::new();
    for (place, module) in modules.iter().enumerate() {
        match &module.body {
            Body::Written(variables, commands) => {
                let renaming = Renaming::default();
                instances[place] =
                    Some(Instance { name: module.name, variables, commands, renaming });
                resolved.push(place);
            }
            Body::Renamed(base, pairs) => {
                let base = places.get(base.text).ok_or_else(|| no_module(*base))?;
                copies[*base].push((place, pairs));
            }
        }
    }
    let mut renamed_names = 0;
    while let Some(base) = resolved.pop() {
        for &(place, pairs) in &copies[base] {
            let name = modules[place].name;
            let original = instances[base].as_ref().expect("a resolved module has its instance");
            let copy = original.renamed(name, &renaming(pairs, scope)?)?;
            renamed_names += copy.renaming.len();
            Limit::ModelTerms
                .check(renamed_names)
                .map_err(|limit| name.span.past(limit, "rename the module that is written out"))?;
            instances[place] = Some(copy);
            resolved.push(place);
        }
    }
    match instances.iter().position(Option::is_none) {
        Some(unresolved) => Err(cycle(modules, &places, unresolved)),
        None => Ok(instances.into_iter().flatten().collect()),
    }
}

pub fn no_module(name: Token<'_>) -> Fault {
    name.span.fault(
        format!("there is no module {}", excerpt(name.text)),
        "name one of the model's modules",
    )
}

fn renaming<'a>(pairs: &[(Token<'a>, Token<'a>)], scope: &Scope<'a>) -> Checked<Renaming<'a>> {
    let mut renaming = Renaming::default();
    for (old, new) in pairs {
        if let Some(formula) = [old, new].into_iter().find(|name| scope.is_formula(name.text)) {
            let cause = format!(
                "{} is a formula, which is expanded before any renaming",
                excerpt(formula.text)
            );
            return Err(formula.span.fault(cause, "rename the variables and constants in it"));
        }
        if renaming.insert(old.text, new.text).is_some() {
            return Err(old
                .span
                .fault(format!("{} is renamed twice", excerpt(old.text)), "rename it once"));
        }
    }
    Ok(renaming)
}

impl<'a> Instance<'a> {
    /// A copy called `name`, to which `further` applies after this module's own renaming.
    fn renamed(&self, name: Token<'a>, further: &Renaming<'a>) -> Checked<Self> {
        for variable in self.variables {
            let current = self.renaming.get(variable.name.text).unwrap_or(&variable.name.text);
            if !further.contains_key(current) {
                let cause = format!(
                    "this module keeps the variable {} of the one that it copies",
                    excerpt(current)
                );
                return Err(name.span.fault(cause, "give each of them a new name"));
            }
        }
        let mut renaming = further.clone();
        for (written, current) in &self.renaming {
            renaming.insert(written, further.get(current).unwrap_or(current));
        }
        Ok(Self { name, variables: self.variables, commands: self.commands, renaming })
    }
}

/// The error for a module whose bases never lead to one that is written out, and so lead into a
/// cycle.
fn cycle(modules: &[Module<'_>], places: &FxHashMap<&str, usize>, start: usize) -> Fault {
    let base_of = |place: usize| match &modules[place].body {
        Body::Renamed(base, _) => places[base.text],
        Body::Written(..) => unreachable!("a module that leads to a written one is resolved"),
    };
    let mut is_visited = vec![false; modules.len()];
    let mut place = start;
    while !is_visited[place] {
        is_visited[place] = true;
        place = base_of(place);
    }
    let name = modules[place].name;
    let mut cause = format!("the module {} is a renaming of itself", excerpt(name.text));
    if base_of(place) != place {
        cause += &format!(", by way of {}", excerpt(modules[base_of(place)].name.text));
    }
    name.span.fault(cause, "break the cycle, by writing one of its modules out")
}
