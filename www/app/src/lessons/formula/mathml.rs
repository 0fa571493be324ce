//! A formula as MathML, which math-core writes.

use std::collections::HashMap;
use std::sync::LazyLock;

use math_core::{LatexToMathML, MathDisplay};
use roxmltree::{Document, Node};

use super::commands::{self, CommandKind};
use super::error::FormulaError;
use super::reader::{self, Segment};

/// The elements that may reach the page. The last four set the font of `\textbf` and its kin.
const ELEMENTS: &str = "math mrow mi mn mo mtext mspace mpadded mphantom mfrac msqrt mroot msub \
    msup msubsup munder mover munderover mtable mtr mtd b i code span";
/// The attributes that may reach the page. None of them holds a script or an address.
const ATTRIBUTES: &str = "accent accentunder class depth displaystyle form height largeop \
    linethickness lspace mathvariant maxsize minsize movablelimits rspace scriptlevel stretchy \
    style symmetric voffset width";

/// The signs after which a line may end.
const LINE_ENDS: &str = "= ≠ < > ≤ ≥ ≈ ≡ ∈ ⊂ ⊆ → ↦ ⇒ ⇔ ⟹ ⟺ + − ∧ ∨ ∪ ∩ ,";
/// The fewest characters of a formula after which a line may end.
const SHORTEST_LINE: usize = 8;

/// One or more `<math>` elements, which are safe to put into a page.
pub fn to_mathml(tex: &str) -> Result<String, FormulaError> {
    let mut checked = String::new();
    for segment in reader::read(tex)? {
        match segment {
            Segment::Tex(tex) => checked += &tex,
            Segment::Text(text) => checked += &escaped(&text),
            Segment::Symbol(symbol) => match command_for(symbol) {
                Some(name) => checked += &format!(r"\{name} "),
                None => checked += &format!(r"\text{{{symbol}}}"),
            },
        }
    }

    let mathml = convert(&checked)?;
    match Document::parse(&mathml) {
        Ok(document) if is_only_mathematics(&document) => Ok(with_line_breaks(&document)),
        _ => Err(FormulaError::new("this cannot be typeset", "write it in another way")),
    }
}

/// Browsers never break a `<math>` element, so this makes several of a long one. As in TeX, a line
/// may end after a relation or an operator.
fn with_line_breaks(document: &Document) -> String {
    let mut mathml = String::from("<math>");
    let mut length = 0;
    for node in document.root_element().children() {
        mathml += &document.input_text()[node.range()];
        length += text_of(node).chars().count();

        // A sign with attributes has had its spaces removed, as a unary minus has.
        let is_infix = node.has_tag_name("mo") && node.attributes().len() == 0;
        let can_end_line = is_infix && commands::is_listed(&text_of(node), LINE_ENDS);
        if can_end_line && length >= SHORTEST_LINE && node.next_sibling().is_some() {
            mathml += "</math><math>";
            length = 0;
        }
    }
    mathml + "</math>"
}

/// The characters in an element.
fn text_of(element: Node) -> String {
    element.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

/// The name of the shortest command that sets `symbol` and nothing else.
pub(super) fn command_for(symbol: char) -> Option<&'static str> {
    static COMMANDS: LazyLock<HashMap<char, &str>> = LazyLock::new(|| {
        let mut found = HashMap::new();
        for (&name, &kind) in commands::all() {
            if kind == CommandKind::Symbol
                && let Some(symbol) = symbol_of(name)
            {
                let shortest: &mut &str = found.entry(symbol).or_insert(name);
                if name.len() < shortest.len() {
                    *shortest = name;
                }
            }
        }
        found
    });
    COMMANDS.get(&symbol).copied()
}

/// The character that a command sets, if it sets just one.
fn symbol_of(name: &str) -> Option<char> {
    let mathml = convert(&format!(r"\{name}")).ok()?;
    let document = Document::parse(&mathml).ok()?;
    text_of(document.root_element()).parse().ok()
}

fn convert(tex: &str) -> Result<String, FormulaError> {
    match LatexToMathML::default().convert_with_local_state(tex, MathDisplay::Inline) {
        Ok(converted) => Ok(converted.mathml),
        Err(error) => {
            let message = error.error_message();
            let cause = format!("the converter reports “{}”", message.trim_end_matches('.'));
            Err(FormulaError::new(cause, "write it in another way"))
        }
    }
}

/// Plain text as math-core reads it inside `\text`. It drops a space after an escaped sign, unless
/// that space is escaped too.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if matches!(character, '{' | '}' | '_' | '%' | '#' | '&' | ' ') {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// Whether the markup holds nothing but text and the listed elements and attributes. With this
/// check, the page is safe even where math-core fails to escape a sign.
pub(super) fn is_only_mathematics(document: &Document) -> bool {
    document.root_element().descendants().all(|node| {
        let is_known = commands::is_listed(node.tag_name().name(), ELEMENTS);
        let has_known_attributes =
            node.attributes().all(|attribute| commands::is_listed(attribute.name(), ATTRIBUTES));
        node.is_text() || (node.is_element() && is_known && has_known_attributes)
    })
}
