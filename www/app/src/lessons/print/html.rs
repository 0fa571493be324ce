//! A handout as a page for the browser to print. It holds no script.

use casement::internal::drawing::TypesetName;
use casement::internal::format::svg::escaped;

use super::handout::{
    AnswerColumn, AnswerSpace, AnswerTable, Handout, HandoutItem, LONGEST_TYPED_LINK,
};
use super::notes::Notes;
use super::scene::Picture;
use super::text::{Block, Form, Role, Run};
use crate::lessons::formula::to_mathml;
use crate::lessons::qr::qr_svg;

const STYLE: &str =
    concat!(include_str!("handout.css"), include_str!("../../../../styles/maths.css"));

pub fn html(handout: &Handout, notes: &mut Notes) -> String {
    let title = escaped(&handout.title);
    let lead = escaped(&handout.lead);
    let name = if handout.has_name_line { r#"<p class="name-line">Name</p>"# } else { "" };
    let link = handout.link.as_deref().map(link_section).unwrap_or_default();

    let mut items = String::new();
    for (one, number) in handout.items.iter().zip(1..) {
        notes.turn_to(Some(number));
        items += &item(one, notes);
    }
    notes.turn_to(None);

    format!(
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\">\
         <title>{title}</title><style>{STYLE}</style>\n\
         <header><h1>{title}</h1>{name}</header><p class=\"lead\">{lead}</p>\n\
         {items}{link}</html>"
    )
}

/// The link as a QR code, and in writing if it is short enough to type.
fn link_section(link: &str) -> String {
    let Some(code) = qr_svg(link) else { return String::new() };
    // The code has about three times this many modules along a side, and a phone's camera needs
    // each to be half a millimetre wide.
    let side = 14 + link.len().isqrt() * 3 / 2;
    let written = if link.len() <= LONGEST_TYPED_LINK {
        format!(r#"<p class="link">{}</p>"#, escaped(link))
    } else {
        String::new()
    };
    format!(
        "<footer><div style=\"width: {side}mm\">{code}</div><div><h2>On a screen</h2>\
         <p>Scan the code to open these steps in Casement, which checks your answers.</p>\
         {written}</div></footer>"
    )
}

fn item(item: &HandoutItem, notes: &mut Notes) -> String {
    let heading = escaped(&item.heading);
    let question = runs(&item.question, notes);
    let most_columns = item.most_columns();
    let (given, answers) = item.blocks_around_space();
    let text =
        text(given, notes) + &space(&item.space, most_columns, notes) + &text(answers, notes);
    let link = match &item.link {
        Some(link) => format!(r#"<p class="link">{}</p>"#, escaped(link)),
        None => String::new(),
    };

    let game = &item.scene.game.svg;
    let pictures: String = item.scene.pictures.iter().map(|one| picture(one, notes)).collect();
    let class = if item.has_wide_game() { "wide" } else { "narrow" };
    format!(
        "<section class=\"{class}\"><h2>{heading}</h2><p class=\"question\">{question}</p>\
         <div class=\"text\">{text}{link}</div>\
         <div class=\"figures\"><figure>{game}</figure>{pictures}</div></section>\n"
    )
}

fn picture(picture: &Picture, notes: &mut Notes) -> String {
    let caption = runs(&picture.caption, notes);
    format!("<figure><figcaption>{caption}</figcaption>{}</figure>", picture.figure.svg)
}

fn text(blocks: &[Block], notes: &mut Notes) -> String {
    let mut html = String::new();
    for group in blocks.chunk_by(|one, next| one.role == next.role) {
        let class = match group[0].role {
            Role::Text => "prose",
            Role::Task => "task",
            Role::Answer => "answer",
            Role::Remark => "remark",
        };
        html += &format!("<div class=\"{class}\">{}</div>", paragraphs(group, notes));
    }
    html
}

fn paragraphs(blocks: &[Block], notes: &mut Notes) -> String {
    let mut html = String::new();
    for group in blocks.chunk_by(Block::is_in_list_with) {
        let mut each = group.iter().map(|block| runs(&block.runs, notes));
        html += &match group[0].form {
            Form::Paragraph => format!("<p>{}</p>", each.next().unwrap_or_default()),
            Form::Displayed => format!("<p class=\"displayed\">{}</p>", each.collect::<String>()),
            Form::ListItem => {
                let items: String = each.map(|item| format!("<li>{item}</li>")).collect();
                format!("<ul>{items}</ul>")
            }
        };
    }
    html
}

fn runs(runs: &[Run], notes: &mut Notes) -> String {
    runs.iter().map(|one| run(one, notes)).collect()
}

fn run(run: &Run, notes: &mut Notes) -> String {
    match run {
        Run::Plain(words) => escaped(&words.replace('\t', " ").replace(" = ", "\u{a0}=\u{a0}")),
        Run::Bold(words) => format!("<b>{}</b>", escaped(words)),
        Run::Vertex(name) => {
            let TypesetName { base, subscript } = TypesetName::new(name);
            let subscript = subscript.map(|text| format!("<sub>{}</sub>", escaped(&text)));
            format!("<var>{}{}</var>", escaped(&base), subscript.unwrap_or_default())
        }
        Run::Formula(tex) => to_mathml(tex).unwrap_or_else(|error| {
            notes.add_formula_error(tex, &error);
            format!("<code>${}$</code>", escaped(tex))
        }),
        Run::Withheld(_) | Run::Blank => r#"<span class="blank"></span>"#.into(),
    }
}

fn space(space: &AnswerSpace, most_columns: usize, notes: &mut Notes) -> String {
    match space {
        AnswerSpace::None => String::new(),
        AnswerSpace::Lines(count) => r#"<div class="line"></div>"#.repeat(*count),
        AnswerSpace::Table(whole) => {
            whole.groups(most_columns).map(|group| table(whole, group, notes)).collect()
        }
    }
}

/// Some columns of a table.
fn table(table: &AnswerTable, columns: &[AnswerColumn], notes: &mut Notes) -> String {
    let mut html = String::from("<table><tr><th></th>");
    for column in columns {
        html += &format!("<th>{}</th>", runs(&column.head, notes));
    }
    for (row, label) in table.rows.iter().enumerate() {
        html += &format!("</tr><tr><th>{label}</th>");
        for column in columns {
            html += &format!("<td>{}</td>", runs(column.cell(row), notes));
        }
    }
    html + "</tr></table>"
}
