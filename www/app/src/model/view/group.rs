//! The groups into which the gallery sorts its cards.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Course,
    Figures,
    /// The bundled games that are not the paper's, and the PRISM models.
    Models,
    Practice,
}
