//! Names as a mathematician expects to see them: Greek letters, primes and subscripts.

use std::borrow::Cow;

/// The characters that a name may give by a TeX command, each before its command.
pub const SYMBOLS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma \
    ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ∞infty ⊥bot ⊤top ∅emptyset ¬neg ∧wedge ∨vee \
    →to ←gets ≤leq ≥geq ≠neq ≈approx ×times ±pm ·cdot";
const PRIMES: [char; 3] = ['\'', '’', '′'];

/// Both parts are plain text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypesetName {
    /// Ends with the name's primes, each a `′`.
    pub base: String,
    pub subscript: Option<String>,
}

impl TypesetName {
    /// `\alpha_1'` gives `α′` and `1`, `p1_2` gives `p` and `1,2`, and `s_in` gives `s` and `in`.
    pub fn new(name: &str) -> Self {
        let name = with_symbols(name);
        let unprimed = name.trim_end_matches(PRIMES);
        // A mark that closes a quotation is no prime.
        if unprimed.is_empty() || name.starts_with(['\'', '‘']) {
            return Self { base: name.into(), subscript: None };
        }
        let is_in_stem = |c: char| c.is_alphabetic() || is_symbol(c);
        let (stem, rest) =
            unprimed.split_at(unprimed.find(|c| !is_in_stem(c)).unwrap_or(unprimed.len()));
        let index = rest.trim_start_matches(PRIMES);
        let subscript = subscript(stem, index);
        let (stem, early) = if subscript.is_some() {
            (stem, &rest[..rest.len() - index.len()])
        } else {
            (unprimed, "")
        };
        let primes = early.chars().chain(name[unprimed.len()..].chars()).map(|_| '′');
        Self { base: stem.chars().chain(primes).collect(), subscript }
    }
}

/// How far to the right a subscript moves, as a share of the base's font size, so that it stands
/// under a prime.
pub fn subscript_shift(base: &str) -> f64 {
    if base.ends_with('′') { -0.28 } else { 0.0 }
}

fn is_symbol(c: char) -> bool {
    !c.is_ascii() && SYMBOLS.contains(c)
}

/// What follows a stem, as a subscript, if it is one.
fn subscript(stem: &str, rest: &str) -> Option<String> {
    let braced = rest.strip_prefix("_{").and_then(|rest| rest.strip_suffix('}'));
    let index = braced.or(rest.strip_prefix('_')).unwrap_or(rest);
    if stem.is_empty() || index.is_empty() || index.contains(['{', '}', '\\']) {
        return None;
    }
    if braced.is_some() {
        return Some(index.replace('-', "−").replace(PRIMES, "′"));
    }
    let is_numeric = index
        .split('_')
        .all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()));
    let is_word = stem.chars().count() == 1
        && rest.starts_with('_')
        && index.chars().all(|c| c.is_alphanumeric() || is_symbol(c));
    (is_numeric || is_word).then(|| index.replace('_', ","))
}

/// The name with its TeX commands replaced by their characters. If one is not known, it was not
/// meant as TeX.
pub fn with_symbols(name: &str) -> Cow<'_, str> {
    let Some((first, commands)) = name.split_once('\\') else { return name.into() };
    let replaced = commands.split('\\').try_fold(first.to_owned(), |mut text, part| {
        let rest = part.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let command = &part[..part.len() - rest.len()];
        let mut symbols =
            SYMBOLS.split_whitespace().filter_map(|entry| entry.strip_suffix(command));
        text.extend([symbols.find(|symbol| symbol.chars().count() == 1)?, rest]);
        Some(text)
    });
    replaced.map_or(name.into(), Cow::Owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(name: &str) -> String {
        let TypesetName { base, subscript } = TypesetName::new(name);
        base + &subscript.map(|index| format!("[{index}]")).unwrap_or_default()
    }

    #[test]
    fn letters_primes_and_subscripts_are_set() {
        let names = r"v1 v_1 p1_2 s_in é2 v_{10} v_{i-1} v' v1' v_1'' v'_1 v’1′ win'";
        let expected = "v[1] v[1] p[1,2] s[in] é[2] v[10] v[i−1] v′ v′[1] v′′[1] v′[1] v′′[1] win′";
        assert_eq!(names.split(' ').map(set).collect::<Vec<_>>().join(" "), expected);
        let names = r"\alpha \alpha_1 \beta2' \ell \eta \epsilon \varepsilon v_\pi v_\bot \bot_1 \Sigma_{\ell+1} \mu\nu";
        let expected = "α α[1] β′[2] ℓ η ϵ ε v[π] v[⊥] ⊥[1] Σ[ℓ+1] μν";
        assert_eq!(names.split(' ').map(set).collect::<Vec<_>>().join(" "), expected);
    }

    #[test]
    fn other_names_stay_as_they_are() {
        for name in
            r"win 12 a_ my_state it's ' 'a' v_{} v_{1 v_{a}{b} _1 \ \\alpha \alphabet \pi\input{x}"
                .split(' ')
        {
            assert_eq!(set(name), name);
        }
    }
}
