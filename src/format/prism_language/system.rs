//! `system … endsystem`, which says how a model's modules run together.
//!
//! Only one form is read: every module once, joined by `||`. A model with no system means the same,
//! so a system is checked and then has no effect. It may have a name and brackets, and may refer to
//! other systems by their names.

use rustc_hash::{FxHashMap, FxHashSet};

use super::block::Block;
use super::error::{ModelResult, SourceSpan};
use super::lexer::{PrismToken, TokenCursor, TokenKind};
use crate::format::diagnostic::excerpt;

pub struct SystemSyntax<'a> {
    pub name: Option<PrismToken<'a>>,
    /// Modules, which are words, and other systems, which are quoted.
    parts: Vec<PrismToken<'a>>,
    /// The span of the keyword `system`.
    span: SourceSpan,
}

/// Reads from after the `keyword` to the `endsystem`.
pub fn parse<'a>(
    keyword: PrismToken<'a>,
    tokens: &mut TokenCursor<'a>,
) -> ModelResult<SystemSyntax<'a>> {
    // A quoted name may also be the first part, which refers to another system.
    let second = tokens.ahead(1);
    let starts_with_part = second.is("||") || second.is("endsystem");
    let name = if starts_with_part { None } else { tokens.take_if_kind(TokenKind::Quoted) };

    let parts = parse_parts(tokens)?;
    Block { keyword: "system", name }.close(tokens)?;
    Ok(SystemSyntax { name, parts, span: keyword.span })
}

/// Reads names joined by `||`. Brackets must match, and otherwise have no effect.
fn parse_parts<'a>(tokens: &mut TokenCursor<'a>) -> ModelResult<Vec<PrismToken<'a>>> {
    let mut parts = Vec::new();
    let mut open_brackets = 0;
    loop {
        while tokens.eat("(") {
            open_brackets += 1;
        }

        let next = tokens.peek();
        refuse_other_operator(next)?;
        if !matches!(next.kind, TokenKind::Word | TokenKind::Quoted) || next.is("endsystem") {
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
    Ok(parts)
}

/// Refuses `|||`, `|[a]|`, the hiding of actions, and their renaming.
fn refuse_other_operator(token: PrismToken<'_>) -> ModelResult<()> {
    if token.is("|") || token.is("/") || token.is("{") {
        let fix = "leave it out, and name the actions so that only the right modules share them";
        let what = "a system … endsystem with an operator other than ||";
        return Err(token.span.unsupported(what, fix));
    }
    Ok(())
}

/// Checks that the main system, with those that it refers to, names each of the `modules` exactly
/// once.
pub fn check(systems: &[SystemSyntax<'_>], modules: &[&str]) -> ModelResult<()> {
    let Some(main) = main_system(systems)? else { return Ok(()) };
    let known_modules = FxHashSet::from_iter(modules.iter().copied());
    let mut known_systems = FxHashMap::default();
    for system in systems {
        if let Some(name) = system.name {
            known_systems.insert(name.text, system);
        }
    }

    let mut named_modules = FxHashSet::default();
    let mut named_systems = FxHashSet::default();
    let mut pending = vec![main];
    while let Some(system) = pending.pop() {
        for &part in &system.parts {
            let is_new = if part.kind == TokenKind::Quoted {
                let inner = known_systems.get(part.text).ok_or_else(|| part.unknown("system"))?;
                pending.push(inner);
                named_systems.insert(part.text)
            } else if known_modules.contains(part.text) {
                named_modules.insert(part.text)
            } else {
                return Err(part.unknown("module"));
            };
            if !is_new {
                let cause = format!("the system names {} twice", excerpt(part.text));
                return Err(part.span.error(cause, "name it once"));
            }
        }
    }

    if let Some(module) = modules.iter().find(|module| !named_modules.contains(*module)) {
        let cause = format!("this system … endsystem leaves out the module {}", excerpt(module));
        return Err(main.span.error(cause, "name every module once"));
    }
    Ok(())
}

/// The system that is not part of another, or `None` if the model has no system.
fn main_system<'s, 'a>(
    systems: &'s [SystemSyntax<'a>],
) -> ModelResult<Option<&'s SystemSyntax<'a>>> {
    let Some(first) = systems.first() else { return Ok(None) };
    let parts = systems.iter().flat_map(|system| &system.parts);
    let referred_to: FxHashSet<_> =
        parts.filter(|part| part.kind == TokenKind::Quoted).map(|part| part.text).collect();

    let mut outermost = systems
        .iter()
        .filter(|system| system.name.is_none_or(|name| !referred_to.contains(name.text)));
    let Some(main) = outermost.next() else {
        let cause = "every system … endsystem is part of a system";
        return Err(first.span.error(cause, "break the circle"));
    };
    if let Some(second) = outermost.next() {
        return Err(second.span.error("the model has a system … endsystem already", "keep one"));
    }
    Ok(Some(main))
}
