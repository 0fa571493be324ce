//! A handout as a page for the browser to print. It holds no script.

use casement::internal::format::svg::{self, escaped};
use casement::internal::game::Limit;

use super::handout::{Handout, HandoutItem, TextRun};

const STYLE: &str = include_str!("sheet.css");

/// Writes the page. The error is a limit that a figure is past.
pub fn html(handout: &Handout) -> Result<String, Limit> {
    let title = escaped(&handout.title);
    let lead = escaped(handout.lead);
    let name = if handout.has_name_line { r#"<p class="name-line">Name</p>"# } else { "" };
    let items = handout.items.iter().map(item).collect::<Result<String, _>>()?;
    Ok(format!(
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\">\
         <title>{title}</title><style>{STYLE}</style>\n\
         <header><h1>{title}</h1>{name}</header><p class=\"lead\">{lead}</p>\n\
         {items}</html>"
    ))
}

fn item(item: &HandoutItem) -> Result<String, Limit> {
    let heading = escaped(&item.heading);
    let paragraphs: String = item.paragraphs.iter().map(|runs| paragraph(runs)).collect();
    let table = table(item);
    let link = match &item.link {
        Some(link) => format!(r#"<p class="link">{}</p>"#, escaped(link)),
        None => String::new(),
    };
    let figure = svg::game(&item.sketch, item.solution.as_ref())?.text;
    Ok(format!(
        "<section><div><h2>{heading}</h2>{paragraphs}{table}{link}</div>\
         <figure>{figure}</figure></section>\n"
    ))
}

fn paragraph(runs: &[TextRun]) -> String {
    format!("<p>{}</p>", runs.iter().map(run).collect::<String>())
}

fn run(run: &TextRun) -> String {
    match run {
        TextRun::Plain(words) => escaped(words),
        TextRun::Bold(words) => format!("<b>{}</b>", escaped(words)),
        TextRun::Vertex(name) => format!("<i>{}</i>", escaped(name)),
    }
}

/// The table that the student fills in, if the exercise has one.
fn table(item: &HandoutItem) -> String {
    if item.blank_rows.is_empty() {
        return String::new();
    }
    let head: String =
        item.vertex_names().map(|name| format!("<th><i>{}</i></th>", escaped(name))).collect();
    let blanks = "<td></td>".repeat(item.vertex_names().count());
    let rows: String =
        item.blank_rows.iter().map(|label| format!("<tr><th>{label}</th>{blanks}</tr>")).collect();
    format!("<table><tr><th></th>{head}</tr>{rows}</table>")
}
