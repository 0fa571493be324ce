//! Names as a mathematician expects to see them: Greek letters, primes and subscripts.
//!
//! A name is plain text, such as `\alpha_1'`. [`with_symbols`] replaces the TeX commands that it
//! knows, and [`TypesetName`] then splits off the subscript. Whatever does not fit these patterns
//! is shown as it was written.

use std::borrow::Cow;

/// The characters that a name may write as a TeX command, with their commands.
#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"),
    ('ϵ', "epsilon"), ('ζ', "zeta"), ('η', "eta"), ('θ', "theta"), ('ϑ', "vartheta"),
    ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"),
    ('π', "pi"), ('ϖ', "varpi"), ('ρ', "rho"), ('ϱ', "varrho"), ('σ', "sigma"), ('ς', "varsigma"),
    ('τ', "tau"), ('υ', "upsilon"), ('φ', "varphi"), ('ϕ', "phi"), ('χ', "chi"), ('ψ', "psi"),
    ('ω', "omega"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"),
    ('Π', "Pi"), ('Σ', "Sigma"), ('Υ', "Upsilon"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"),
    ('ℓ', "ell"), ('∞', "infty"), ('⊥', "bot"), ('⊤', "top"), ('∅', "emptyset"), ('¬', "neg"),
    ('∧', "wedge"), ('∨', "vee"), ('→', "to"), ('←', "gets"), ('≤', "leq"), ('≥', "geq"),
    ('≠', "neq"), ('≈', "approx"), ('×', "times"), ('±', "pm"), ('·', "cdot"),
];

/// The characters that are read as a prime.
const PRIMES: [char; 3] = ['\'', '’', '′'];

/// A name split into its base and its subscript. Both parts are plain text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypesetName {
    /// What stands on the baseline. It ends with the name's primes, each a `′`.
    pub base: String,
    /// What is lowered, without its `_` or braces.
    pub subscript: Option<String>,
}

impl TypesetName {
    /// `\alpha_1'` gives `α′` and `1`, `p1_2` gives `p` and `1,2`, and `s_in` gives `s` and `in`.
    pub fn new(name: &str) -> Self {
        let name = with_symbols(name);
        let unprimed = name.trim_end_matches(PRIMES);
        // A mark that closes a quotation is not a prime.
        let is_quoted = name.starts_with(['\'', '‘']);
        if unprimed.is_empty() || is_quoted {
            return Self { base: name.into(), subscript: None };
        }
        let final_primes = count_final_primes(&name);

        let after_stem = unprimed.trim_start_matches(|c: char| c.is_alphabetic() || is_symbol(c));
        let stem = &unprimed[..unprimed.len() - after_stem.len()];
        // Primes may also come before the subscript, as in `v'_1`.
        let inner_primes = after_stem.chars().take_while(|c| PRIMES.contains(c)).count();

        let subscript = read_subscript(stem, after_stem.trim_start_matches(PRIMES));
        let base = if subscript.is_some() {
            with_primes(stem, inner_primes + final_primes)
        } else {
            with_primes(unprimed, final_primes)
        };
        Self { base, subscript }
    }
}

fn count_final_primes(name: &str) -> usize {
    name.chars().rev().take_while(|c| PRIMES.contains(c)).count()
}

fn with_primes(text: &str, count: usize) -> String {
    text.to_owned() + &"′".repeat(count)
}

/// Reads what follows a stem as a subscript. That may be anything in braces (`v_{i-1}`), numbers
/// (`p1_2`), or a word after a single letter (`s_in`).
fn read_subscript(stem: &str, rest: &str) -> Option<String> {
    let braced = rest.strip_prefix("_{").and_then(|inner| inner.strip_suffix('}'));
    let index = braced.or(rest.strip_prefix('_')).unwrap_or(rest);
    if stem.is_empty() || index.is_empty() || index.contains(['{', '}', '\\']) {
        return None;
    }
    if braced.is_some() {
        return Some(index.replace('-', "−").replace(PRIMES, "′"));
    }

    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_numeric = index.split('_').all(is_number);
    let is_word = stem.chars().count() == 1
        && rest.starts_with('_')
        && index.chars().all(|c| c.is_alphanumeric() || is_symbol(c));
    if is_numeric || is_word { Some(index.replace('_', ",")) } else { None }
}

/// How far to the right a subscript moves, as a share of the base's font size, so that it stands
/// under a prime.
pub fn subscript_shift(base: &str) -> f64 {
    if base.ends_with('′') { -0.28 } else { 0.0 }
}

/// The name with its TeX commands replaced by their characters. A name with an unknown command was
/// not meant as TeX, and is returned unchanged.
pub fn with_symbols(name: &str) -> Cow<'_, str> {
    let Some((before_commands, commands)) = name.split_once('\\') else { return name.into() };

    let mut replaced = before_commands.to_owned();
    for part in commands.split('\\') {
        let after_command = part.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let command = &part[..part.len() - after_command.len()];
        let Some(symbol) = symbol_of(command) else { return name.into() };
        replaced.push(symbol);
        replaced.push_str(after_command);
    }
    replaced.into()
}

/// The TeX command, without its backslash, by which a name may write this character.
pub fn tex_command(symbol: char) -> Option<&'static str> {
    SYMBOLS.iter().find(|&&(known, _)| known == symbol).map(|&(_, command)| command)
}

fn symbol_of(command: &str) -> Option<char> {
    SYMBOLS.iter().find(|&&(_, known)| known == command).map(|&(symbol, _)| symbol)
}

fn is_symbol(c: char) -> bool {
    !c.is_ascii() && tex_command(c).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The base, followed by the subscript in square brackets.
    fn typeset(name: &str) -> String {
        let TypesetName { base, subscript } = TypesetName::new(name);
        match subscript {
            Some(subscript) => format!("{base}[{subscript}]"),
            None => base,
        }
    }

    fn typeset_each(names: &str) -> String {
        names.split(' ').map(typeset).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn letters_primes_and_subscripts_are_set() {
        assert_eq!(
            typeset_each("v1 v_1 p1_2 s_in é2 v_{10} v_{i-1} v' v1' v_1'' v'_1 v’1′ win'"),
            "v[1] v[1] p[1,2] s[in] é[2] v[10] v[i−1] v′ v′[1] v′′[1] v′[1] v′′[1] win′"
        );
        assert_eq!(
            typeset_each(r"\alpha \alpha_1 \beta2' \ell \eta \epsilon \varepsilon"),
            "α α[1] β′[2] ℓ η ϵ ε"
        );
        assert_eq!(
            typeset_each(r"v_\pi v_\bot \bot_1 \Sigma_{\ell+1} \mu\nu"),
            "v[π] v[⊥] ⊥[1] Σ[ℓ+1] μν"
        );
    }

    #[test]
    fn other_names_stay_as_they_are() {
        let plain = "win 12 a_ my_state it's ' 'a' v_{} v_{1 v_{a}{b} _1";
        let with_backslashes = r"\ \\alpha \alphabet \pi\input{x}";
        for name in plain.split(' ').chain(with_backslashes.split(' ')) {
            assert_eq!(typeset(name), name);
        }
    }
}
