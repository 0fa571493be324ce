//! The groups into which the gallery sorts its cards.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Group {
    #[default]
    Course,
    Figures,
    /// The bundled games that are not the paper's, and the PRISM models.
    Models,
    Practice,
}

impl Group {
    pub const ALL: [Self; 4] = [Self::Course, Self::Figures, Self::Models, Self::Practice];

    pub fn title(self) -> &'static str {
        match self {
            Self::Course => "Course",
            Self::Figures => "The paper’s figures",
            Self::Models => "Models",
            Self::Practice => "Practice",
        }
    }
}
