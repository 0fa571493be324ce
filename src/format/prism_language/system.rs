//! `system … endsystem`, which says how a model's modules run together.
//!
//! Only one form is read: every module once, joined by `||`. A model with no system means the same,
//! so a system is checked and then has no effect. It may have a name and brackets, and may refer to
//! other systems by their names.

use rustc_hash::{FxHashMap, FxHashSet};

use super::block::Block;
use super::error::{Checked, Fault, Span};
use super::lexer::{Kind, Token, Tokens};
use crate::format::diagnostic::excerpt;

pub struct System<'a> {
    pub name: Option<Token<'a>>,
    /// Modules, which are words, and other systems, which are quoted.
    parts: Vec<Token<'a>>,
    /// Of its first keyword.
    span: Span,
}

/// Reads from after the `keyword` to the `endsystem`.
pub fn parse<'a>(keyword: Token<'a>, tokens: &mut Tokens<'a>) -> Checked<System<'a>> {
    let second = tokens.ahead(1);
    let has_name =
        tokens.peek().kind == Kind::Quoted && !second.is("||") && !second.is("endsystem");
    let name = has_name.then(|| tokens.take());
    let mut parts = Vec::new();
    let mut open_brackets = 0;
    loop {
        while tokens.eat("(") {
            open_brackets += 1;
        }
        refuse_other_operator(tokens.peek())?;
        if !matches!(tokens.peek().kind, Kind::Word | Kind::Quoted) || tokens.peek().is("endsystem")
        {
            return Err(tokens.unexpected("a module's name"));
        }
        parts.push(tokens.take());
        while open_brackets > 0 && tokens.eat(")") {
            open_brackets -= 1;
        }
        if !tokens.eat("||") {
            break;
        }
    }
    refuse_other_operator(tokens.peek())?;
    if open_brackets > 0 {
        return Err(tokens.unexpected("`)`"));
    }
    Block { keyword: "system", name }.close(tokens)?;
    Ok(System { name, parts, span: keyword.span })
}

/// `|||`, `|[a]|`, the hiding of actions, and their renaming.
fn refuse_other_operator(token: Token<'_>) -> Checked<()> {
    if token.is("|") || token.is("/") || token.is("{") {
        let fix = "leave it out, and name the actions so that only the right modules share them";
        return Err(token
            .span
            .left_out("a system … endsystem with an operator other than ||", fix));
    }
    Ok(())
}

/// Checks that the main system, with those that it refers to, names each of the `modules` exactly
/// once.
pub fn check(systems: &[System<'_>], modules: &[&str]) -> Checked<()> {
    let Some(main) = main_system(systems)? else { return Ok(()) };
    let known_modules = FxHashSet::from_iter(modules.iter().copied());
    let known_systems =
        FxHashMap::from_iter(systems.iter().filter_map(|system| Some((system.name?.text, system))));
    let mut named_modules = FxHashSet::default();
    let mut named_systems = FxHashSet::default();
    let mut pending = vec![main];
    while let Some(system) = pending.pop() {
        for part in &system.parts {
            let is_new = if part.kind == Kind::Quoted {
                pending.push(known_systems.get(part.text).ok_or_else(|| unknown("system", *part))?);
                named_systems.insert(part.text)
            } else if known_modules.contains(part.text) {
                named_modules.insert(part.text)
            } else {
                return Err(unknown("module", *part));
            };
            if !is_new {
                return Err(part.span.fault(
                    format!("the system names {} twice", excerpt(part.text)),
                    "name it once",
                ));
            }
        }
    }
    if let Some(module) = modules.iter().find(|module| !named_modules.contains(*module)) {
        let cause = format!("this system … endsystem leaves out the module {}", excerpt(module));
        return Err(main.span.fault(cause, "name every module once"));
    }
    Ok(())
}

/// The one that is no part of another. A model with no system has none.
fn main_system<'s, 'a>(systems: &'s [System<'a>]) -> Checked<Option<&'s System<'a>>> {
    let Some(first) = systems.first() else { return Ok(None) };
    let parts = systems.iter().flat_map(|system| &system.parts);
    let referred_to =
        FxHashSet::from_iter(parts.filter(|part| part.kind == Kind::Quoted).map(|part| part.text));
    let mut outermost = systems
        .iter()
        .filter(|system| system.name.is_none_or(|name| !referred_to.contains(name.text)));
    let Some(main) = outermost.next() else {
        return Err(first
            .span
            .fault("every system … endsystem is part of a system", "break the circle"));
    };
    if let Some(second) = outermost.next() {
        return Err(second.span.fault("the model has a system … endsystem already", "keep one"));
    }
    Ok(Some(main))
}

fn unknown(what: &str, name: Token<'_>) -> Fault {
    name.span.fault(
        format!("there is no {what} {}", excerpt(name.text)),
        format!("name one of the model's {what}s"),
    )
}
