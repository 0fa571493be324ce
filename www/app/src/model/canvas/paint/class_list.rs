//! Builds the value of a `class` attribute.

/// CSS classes, separated by spaces.
pub(super) struct ClassList(String);

impl ClassList {
    /// Enough for most lists, so that adding a class seldom allocates.
    const CAPACITY: usize = 32;

    pub fn new(first: &str) -> Self {
        let mut classes = String::with_capacity(Self::CAPACITY);
        classes.push_str(first);
        Self(classes)
    }

    /// Ignores an empty class.
    pub fn add(&mut self, class: &str) {
        if !class.is_empty() {
            self.0.push(' ');
            self.0.push_str(class);
        }
    }

    pub fn add_if(&mut self, condition: bool, class: &str) {
        if condition {
            self.add(class);
        }
    }

    pub fn into_string(self) -> String {
        self.0
    }
}
