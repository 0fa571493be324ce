//! What is on a handout or its key, apart from the syntax of HTML or LaTeX.

use super::scene::Scene;
use super::text::{Block, Role, Run};

/// What a reader who has only paper must know about the figures.
pub const CONVENTIONS: &str = "Player 1 (she) moves at circles, Player 2 (he) at boxes, and chance \
    at diamonds. An edge shows its payoff, and its probability after p.";

/// Nobody would type in a link with more characters.
pub(super) const LONGEST_TYPED_LINK: usize = 120;

/// The most columns of a table that fit across half a page.
const HALF_PAGE_COLUMNS: usize = 7;

/// A game that is wider, in points, would be too small beside the text.
const WIDEST_BESIDE_TEXT: f64 = 340.0;

/// A lesson or a sheet of exercises on paper, with or without its answers.
pub struct Handout {
    pub title: String,
    /// The paragraph under the title.
    pub lead: String,
    /// Whether there is a line for the student's name.
    pub has_name_line: bool,
    pub items: Vec<HandoutItem>,
    /// The link that opens all the items on a screen.
    pub link: Option<String>,
}

/// One step or exercise.
pub struct HandoutItem {
    pub heading: String,
    /// What Player 1 wants. It is empty if the text says so.
    pub question: Vec<Run>,
    pub blocks: Vec<Block>,
    /// It comes after the blocks of the task, and before those of the answer.
    pub space: AnswerSpace,
    pub scene: Scene,
    /// The link that opens this item on a screen.
    pub link: Option<String>,
}

impl HandoutItem {
    /// Whether the game needs the whole width of the page.
    pub(super) fn has_wide_game(&self) -> bool {
        self.scene.game.size.x > WIDEST_BESIDE_TEXT
    }

    /// The most columns of a table that fit across the item's text.
    pub(super) fn most_columns(&self) -> usize {
        if self.has_wide_game() { 2 * HALF_PAGE_COLUMNS } else { HALF_PAGE_COLUMNS }
    }

    /// The blocks before the space for the answer, and those after it.
    pub(super) fn blocks_around_space(&self) -> (&[Block], &[Block]) {
        let last_of_task = self.blocks.iter().rposition(|block| block.role == Role::Task);
        self.blocks.split_at(last_of_task.map_or(self.blocks.len(), |index| index + 1))
    }
}

/// Where a student writes the answer to a task.
#[derive(Clone, Default)]
pub enum AnswerSpace {
    #[default]
    None,
    /// So many empty lines.
    Lines(usize),
    Table(AnswerTable),
}

/// A table to fill in.
#[derive(Clone)]
pub struct AnswerTable {
    /// The labels of the rows.
    pub rows: Vec<String>,
    pub columns: Vec<AnswerColumn>,
}

#[derive(Clone)]
pub struct AnswerColumn {
    pub head: Vec<Run>,
    /// What the key has in each row. The list may stop short.
    pub cells: Vec<Vec<Run>>,
}

impl AnswerSpace {
    /// The number of lines or rows of tables, heads included.
    pub(super) fn row_count(&self, most_columns: usize) -> usize {
        match self {
            Self::None => 0,
            Self::Lines(count) => *count,
            Self::Table(table) => table.groups(most_columns).count() * (table.rows.len() + 1),
        }
    }

    /// The space with nothing filled in.
    pub(super) fn blank(&self) -> Self {
        let mut blank = self.clone();
        if let Self::Table(table) = &mut blank {
            for column in &mut table.columns {
                column.cells.clear();
            }
        }
        blank
    }

    /// The space as a key shows it, which is not at all if it would be empty.
    pub(super) fn filled(&self) -> Self {
        match self {
            Self::Table(table) if table.columns.iter().any(|column| !column.cells.is_empty()) => {
                self.clone()
            }
            Self::None | Self::Lines(_) | Self::Table(_) => Self::None,
        }
    }
}

impl AnswerTable {
    /// The columns, in even groups of at most `most`.
    pub(super) fn groups(&self, most: usize) -> impl Iterator<Item = &[AnswerColumn]> {
        let count = self.columns.len().max(1);
        self.columns.chunks(count.div_ceil(count.div_ceil(most)))
    }
}

impl AnswerColumn {
    pub(super) fn cell(&self, row: usize) -> &[Run] {
        self.cells.get(row).map_or(&[], Vec::as_slice)
    }
}
