//! A handout as a page for the browser to print. It holds no script.

use casement::internal::format::svg::{self, escaped};
use casement::internal::game::Limit;

use super::sheet::{Handout, Item, Run};

const STYLE: &str = include_str!("sheet.css");

pub fn html(handout: &Handout) -> Result<String, Limit> {
    let (title, lead) = (escaped(&handout.title), escaped(handout.lead));
    let name = if handout.has_name_line { r#"<p class="name-line">Name</p>"# } else { "" };
    let items = handout.items.iter().map(item).collect::<Result<String, _>>()?;
    Ok(format!(
        r#"<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title><style>{STYLE}</style>
<header><h1>{title}</h1>{name}</header><p class="lead">{lead}</p>
{items}</html>"#
    ))
}

fn item(item: &Item) -> Result<String, Limit> {
    let paragraph =
        |runs: &Vec<Run>| format!("<p>{}</p>", runs.iter().map(run).collect::<String>());
    let text: String = item.paragraphs.iter().map(paragraph).collect();
    let link = item
        .link
        .as_deref()
        .map(|link| format!(r#"<p class="link">{}</p>"#, escaped(link)))
        .unwrap_or_default();
    let (heading, table) = (escaped(&item.heading), table(item));
    let figure = svg::game(&item.sketch, item.solution.as_ref())?.text;
    Ok(format!(
        "<section><div><h2>{heading}</h2>{text}{table}{link}</div><figure>{figure}</figure></section>\n"
    ))
}

fn run(run: &Run) -> String {
    match run {
        Run::Plain(words) => escaped(words),
        Run::Bold(words) => format!("<b>{}</b>", escaped(words)),
        Run::Vertex(name) => format!("<i>{}</i>", escaped(name)),
    }
}

fn table(item: &Item) -> String {
    if item.blank_rows.is_empty() {
        return String::new();
    }
    let head: String =
        item.names().map(|name| format!("<th><i>{}</i></th>", escaped(name))).collect();
    let blanks = "<td></td>".repeat(item.names().count());
    let rows: String =
        item.blank_rows.iter().map(|label| format!("<tr><th>{label}</th>{blanks}</tr>")).collect();
    format!("<table><tr><th></th>{head}</tr>{rows}</table>")
}
