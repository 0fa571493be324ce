//! The error with which the verifier refuses an answer or a step of a proof.

/// What does not hold, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the certificate failed at {place}: {what}")]
pub struct Flaw {
    /// The name of the vertex at which the check failed, or words for a node that has no name.
    pub place: String,
    /// The condition that failed, as a clause.
    pub what: &'static str,
}
