//! Resolves renamed modules: each becomes a module that is written out, with one renaming to apply
//! to it.
//!
//! A module may rename one that is itself renamed, and declared before or after it. The renamings
//! are then composed.

use rustc_hash::FxHashMap;

use super::error::{ModelError, ModelResult};
use super::lexer::PrismToken;
use super::scope::{NameScope, Renaming};
use super::syntax::{CommandSyntax, ModuleBody, ModuleSyntax, NameChange, VariableSyntax};
use crate::format::diagnostic::excerpt;
use crate::game::Limit;

/// A module that is ready to compile. If it was written out, its renaming is empty.
pub struct ResolvedModule<'a> {
    pub name: PrismToken<'a>,
    pub variables: &'a [VariableSyntax<'a>],
    pub commands: &'a [CommandSyntax<'a>],
    pub renaming: Renaming<'a>,
}

/// A renamed module that is waiting for its base to be resolved.
#[derive(Clone, Copy)]
struct PendingCopy<'a> {
    /// The index of the renamed module.
    index: usize,
    changes: &'a [NameChange<'a>],
}

/// The index of each module, by its name.
pub fn indices_by_name<'a>(modules: &[ModuleSyntax<'a>]) -> FxHashMap<&'a str, usize> {
    modules.iter().map(|module| module.name.text).zip(0..).collect()
}

/// Resolves each of the `modules`, and returns them in the same order.
pub fn resolve<'a>(
    modules: &'a [ModuleSyntax<'a>],
    scope: &NameScope<'a>,
) -> ModelResult<Vec<ResolvedModule<'a>>> {
    let indices = indices_by_name(modules);
    let mut resolved: Vec<Option<ResolvedModule<'a>>> = modules.iter().map(|_| None).collect();
    let mut copies_of = vec![Vec::new(); modules.len()];
    // The modules that are resolved, but whose copies are not.
    let mut ready = Vec::new();

    for (index, module) in modules.iter().enumerate() {
        match &module.body {
            ModuleBody::Written { variables, commands } => {
                let name = module.name;
                let renaming = Renaming::default();
                resolved[index] = Some(ResolvedModule { name, variables, commands, renaming });
                ready.push(index);
            }
            ModuleBody::Renamed { base, changes } => {
                let &base = indices.get(base.text).ok_or_else(|| base.unknown("module"))?;
                copies_of[base].push(PendingCopy { index, changes });
            }
        }
    }

    let mut renamed_name_count = 0;
    while let Some(base) = ready.pop() {
        for &PendingCopy { index, changes } in &copies_of[base] {
            let name = modules[index].name;
            let original = resolved[base].as_ref().expect("a module that is ready is resolved");
            let copy = original.renamed(name, &renaming(changes, scope)?)?;

            renamed_name_count += copy.renaming.len();
            if let Err(limit) = Limit::ModelTerms.check(renamed_name_count) {
                return Err(name.span.over_limit(limit, "rename the module that is written out"));
            }
            resolved[index] = Some(copy);
            ready.push(index);
        }
    }

    match resolved.iter().position(Option::is_none) {
        Some(unresolved) => Err(cycle_error(modules, &indices, unresolved)),
        None => Ok(resolved.into_iter().flatten().collect()),
    }
}

/// Checks the `changes` of one renamed module, and collects them.
fn renaming<'a>(changes: &[NameChange<'a>], scope: &NameScope<'a>) -> ModelResult<Renaming<'a>> {
    let mut renaming = Renaming::default();
    for NameChange { old, new } in changes {
        if let Some(formula) = [old, new].into_iter().find(|name| scope.is_formula(name.text)) {
            let name = excerpt(formula.text);
            let cause = format!("{name} is a formula, which is expanded before any renaming");
            return Err(formula.span.error(cause, "rename the variables and constants in it"));
        }
        if renaming.insert(old.text, new.text).is_some() {
            let cause = format!("{} is renamed twice", excerpt(old.text));
            return Err(old.span.error(cause, "rename it once"));
        }
    }
    Ok(renaming)
}

impl<'a> ResolvedModule<'a> {
    /// A copy called `name`, to which `further` applies after this module's own renaming.
    fn renamed(&self, name: PrismToken<'a>, further: &Renaming<'a>) -> ModelResult<Self> {
        for variable in self.variables {
            let current = self.renaming.get(variable.name.text).unwrap_or(&variable.name.text);
            if !further.contains_key(current) {
                let kept = excerpt(current);
                let cause =
                    format!("this module keeps the variable {kept} of the one that it copies");
                return Err(name.span.error(cause, "give each of them a new name"));
            }
        }

        let mut renaming = further.clone();
        for (written, current) in &self.renaming {
            renaming.insert(written, further.get(current).unwrap_or(current));
        }
        Ok(Self { name, variables: self.variables, commands: self.commands, renaming })
    }
}

/// The error for the module `start`, whose bases never lead to one that is written out, and so lead
/// into a cycle. The error points at a module on the cycle.
fn cycle_error(
    modules: &[ModuleSyntax<'_>],
    indices: &FxHashMap<&str, usize>,
    start: usize,
) -> ModelError {
    let base_of = |index: usize| match &modules[index].body {
        ModuleBody::Renamed { base, .. } => indices[base.text],
        ModuleBody::Written { .. } => {
            unreachable!("a module that leads to a written one is resolved")
        }
    };

    let mut is_visited = vec![false; modules.len()];
    let mut index = start;
    while !is_visited[index] {
        is_visited[index] = true;
        index = base_of(index);
    }

    let name = modules[index].name;
    let mut cause = format!("the module {} is a renaming of itself", excerpt(name.text));
    let base = base_of(index);
    if base != index {
        cause += &format!(", by way of {}", excerpt(modules[base].name.text));
    }
    name.span.error(cause, "break the cycle, by writing one of its modules out")
}
