//! A lesson as a Beamer file: a frame for each step, with the answers on a second overlay.
//!
//! Every part of a frame has a fixed area, and whatever comes later has its room kept, so nothing
//! moves between the overlays. `slides.tex` defines the commands for that.

use casement::internal::format::tikz::SharedStyles;
use casement::internal::game::Point;

use super::handout::LONGEST_TYPED_LINK;
use super::latex_text::{self, FITTING, indented, runs, words};
use super::layout::{Area, Contents, Layout};
use super::lesson::PrintedLesson;
use super::notes::Notes;
use super::scene::{Picture, Scene};
use super::step::{PrintedStep, Stage};
use super::text::{Block, Role, in_parts};

const COMMANDS: &str = include_str!("slides.tex");

/// The most characters of text that a frame holds legibly. The rest goes on a further frame.
const FRAME_ROOM: usize = 1500;

pub fn beamer(lesson: &PrintedLesson, notes: &mut Notes) -> String {
    let title_page = title_page(lesson, notes);
    let stages = lesson.steps.iter().flat_map(|step| [&step.before, &step.after]);
    let styles = SharedStyles::of(stages.flat_map(|stage| stage.scene.tikz_pictures()));

    let mut frames = String::new();
    for (step, number) in lesson.steps.iter().zip(1..) {
        notes.turn_to(Some(number));
        frames += &format!("\n% Step {number}\n{}", step_frames(step, &styles, notes));
    }
    notes.turn_to(None);

    let styles = styles.definitions();
    format!(
        r"% Slides made by Casement. Compile them with pdflatex.
% For one page a frame, with its answers, add the class option `handout`.
\documentclass[aspectratio=169,10pt]{{beamer}}
\usepackage{{tikz}}
\usefonttheme[onlymath]{{serif}}
\usefonttheme{{structurebold}}
\definecolor{{heading}}{{HTML}}{{27364B}}
\setbeamercolor{{structure}}{{fg=heading}}
\setbeamerfont{{framesubtitle}}{{size=\small, series=\mdseries}}
\setbeamersize{{text margin left=7mm, text margin right=7mm}}
\setbeamertemplate{{frametitle}}[default][left, leftskip=4mm]
\setbeamertemplate{{itemize item}}[circle]
\setbeamertemplate{{navigation symbols}}{{}}
\setbeamertemplate{{footline}}{{\hfill\color{{black!50}}\insertframenumber\hspace*{{3mm}}\vskip1mm}}
\setlength\leftmargini{{1.2em}}
% The hints and the asides are in notes. This line shows them:
% \setbeameroption{{show notes}}

{FITTING}
{COMMANDS}
{styles}
\begin{{document}}

{title_page}{frames}
\end{{document}}
"
    )
}

fn title_page(lesson: &PrintedLesson, notes: &mut Notes) -> String {
    let title = words(&lesson.title, notes);
    let source = words(lesson.source.as_deref().unwrap_or_default(), notes);
    let link = match &lesson.link {
        Some(link) if link.len() <= LONGEST_TYPED_LINK => latex_text::link(link, notes),
        _ => String::new(),
    };
    format!(
        r"\title{{\texorpdfstring{{{title}}}{{}}}}
\author{{}}
\institute{{{source}}}
\date{{\small {link}}}
\begin{{frame}}[plain, noframenumbering]
  \titlepage
\end{{frame}}
"
    )
}

/// The step's frame, or several if its text is too long for one.
fn step_frames(step: &PrintedStep, styles: &SharedStyles, notes: &mut Notes) -> String {
    let parts = in_parts(&step.blocks, FRAME_ROOM);
    if parts.len() > 1 {
        notes.add("The text is too long for one frame, so it goes on over several.".into());
    }

    let mut frames = Vec::new();
    for (index, blocks) in parts.iter().enumerate() {
        let is_last = index + 1 == parts.len();
        let has_answer = blocks.iter().any(|block| block.role == Role::Answer);
        // The drawings must not answer a question that is still to be asked.
        let reveals = is_last || has_answer || !step.has_task();
        let frame = Frame {
            title: if index == 0 {
                step.title.clone()
            } else {
                format!("{} (continued)", step.title)
            },
            blocks,
            stages: [&step.before, if reveals { &step.after } else { &step.before }],
            remarks: if is_last { &step.remarks } else { &[] },
        };
        frames.push(frame.write(styles, notes));
    }
    frames.join("\n")
}

struct Frame<'a> {
    title: String,
    blocks: &'a [Block],
    /// What the first overlay shows, and what the second shows.
    stages: [&'a Stage; 2],
    remarks: &'a [Block],
}

impl Frame<'_> {
    fn write(&self, styles: &SharedStyles, notes: &mut Notes) -> String {
        let scenes = self.stages.map(|stage| &stage.scene);
        let slots = picture_slots(scenes);
        let layout = Layout::best(&Contents {
            game: larger(scenes[0].game.size, scenes[1].game.size),
            pictures: slots.each_ref().map(|slots| sizes(slots)),
            text: self.blocks,
        });

        let text = area("textarea", layout.text, &text(self.blocks, notes));
        let games = styles.write_aligned(scenes.map(|scene| &scene.game.tikz));
        let game = area("figurearea", layout.game, &alternatives(games));
        let grids = slots.map(|slots| picture_grid(&slots, layout.pictures, styles, notes));
        let pictures = area("figurearea", layout.pictures, &alternatives(grids));

        let title = words(&self.title, notes);
        let question = match self.stages.map(|stage| runs(&stage.question, notes)) {
            [first, second] if first == second => first,
            [first, second] => format!("\\alt<2->{{{second}}}%\n    {{{first}}}"),
        };
        let note = self.note(notes);
        format!(
            r"\begin{{frame}}[t]
  \frametitle{{\oneline{{{title}}}}}
  \framesubtitle{{\oneline{{{question}}}}}
  \begin{{areas}}
{text}{game}{pictures}  \end{{areas}}
{note}\end{{frame}}
"
        )
    }

    fn note(&self, notes: &mut Notes) -> String {
        if self.remarks.is_empty() {
            return String::new();
        }
        let remarks = indented(&latex_text::blocks(self.remarks, notes), 4);
        format!("  \\note<1>{{\\fittext{{\\linewidth}}{{.6\\paperheight}}{{%\n{remarks}\n  }}}}\n")
    }
}

fn larger(one: Point, other: Point) -> Point {
    Point::new(one.x.max(other.x), one.y.max(other.y))
}

/// A call of `\textarea` or `\figurearea`, or nothing if there is no content.
fn area(command: &str, area: Area, content: &str) -> String {
    if content.is_empty() {
        return String::new();
    }
    let Area { left, top, width, height } = area;
    let content = indented(content, 4);
    format!("  \\{command}{{{left}}}{{{top}}}{{{width}}}{{{height}}}{{%\n{content}%\n  }}\n")
}

/// The LaTeX that shows one figure on the first overlay, and another on the second.
fn alternatives(figures: [String; 2]) -> String {
    if figures[0] == figures[1] {
        return figures[0].trim_end().into();
    }
    let mut shown = Vec::new();
    // The class option `handout` shows only the second.
    for (figure, overlays) in figures.iter().zip(["1|handout:0", "2-"]) {
        if !figure.is_empty() {
            shown.push(format!("\\only<{overlays}>{{%\n{}%\n}}", indented(figure, 2)));
        }
    }
    shown.join("%\n")
}

/// A place in the grid of pictures.
#[derive(Clone, Copy)]
struct Slot<'a> {
    picture: &'a Picture,
    /// The command that hides the picture on one of the overlays.
    hider: Option<&'static str>,
}

/// The grid on each overlay. If some picture is on both, they share one grid, so that it stays in
/// its place.
fn picture_slots(scenes: [&Scene; 2]) -> [Vec<Slot<'_>>; 2] {
    let [first, second] = scenes.map(|scene| &scene.pictures);
    let is_in = |pictures: &[Picture], picture: &Picture| {
        pictures.iter().any(|other| other.figure.svg == picture.figure.svg)
    };
    if !first.iter().any(|picture| is_in(second, picture)) {
        let shown = |picture| Slot { picture, hider: None };
        return [first, second].map(|pictures| pictures.iter().map(shown).collect());
    }

    let mut slots = Vec::new();
    for picture in first {
        let hider = if is_in(second, picture) { None } else { Some("sooner") };
        slots.push(Slot { picture, hider });
    }
    for picture in second.iter().filter(|picture| !is_in(first, picture)) {
        slots.push(Slot { picture, hider: Some("later") });
    }
    [slots.clone(), slots]
}

fn sizes(slots: &[Slot]) -> Vec<Point> {
    slots.iter().map(|slot| slot.picture.size()).collect()
}

fn picture_grid(slots: &[Slot], area: Area, styles: &SharedStyles, notes: &mut Notes) -> String {
    let mut pictures = Vec::new();
    for Slot { picture, hider } in slots {
        let written = latex_text::picture(picture, styles, notes);
        pictures.push(match hider {
            Some(command) => format!("\\{command}{{{written}}}"),
            None => written,
        });
    }
    let (per_row, _) = area.arrange(&sizes(slots));
    latex_text::grid(&pictures, per_row)
}

fn text(blocks: &[Block], notes: &mut Notes) -> String {
    let mut parts = Vec::new();
    for group in blocks.chunk_by(|one, next| one.role == next.role) {
        let text = latex_text::blocks(group, notes);
        parts.push(match group[0].role {
            Role::Text | Role::Remark => text,
            Role::Task => format!("\\task{{{text}}}"),
            Role::Answer => format!("\\result{{{text}}}"),
        });
    }
    parts.join("\n\n")
}
