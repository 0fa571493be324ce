//! What crosses between the page and a worker. Jobs and results are packed as bytes, which takes
//! little code and time, so their types must not skip or flatten fields.

use serde::Serialize;
use serde::de::DeserializeOwned;

/// One run of one slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JobId {
    pub slot: &'static str,
    pub run: u32,
}

/// Which module holds a job's code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Module {
    /// The page's own.
    Page,
    /// What a first visit does without. It is fetched when it is first needed.
    Extras,
}

#[derive(Clone, Debug)]
pub struct JobRequest {
    pub module: Module,
    pub name: &'static str,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JobProgress {
    pub stage: String,
    pub done: usize,
    pub total: usize,
}

#[derive(Clone, Debug)]
pub enum JobReply {
    Progress(JobProgress),
    Partial(Vec<u8>),
    Done(Vec<u8>),
    /// The cause, as a sentence without its capital or its full stop.
    Failed(String),
}

pub fn pack(content: &impl Serialize) -> Result<Vec<u8>, String> {
    postcard::to_allocvec(content).map_err(|error| error.to_string())
}

pub fn unpack<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, String> {
    postcard::from_bytes(bytes).map_err(|error| error.to_string())
}

/// For `#[serde(with)]` on whatever leaves fields out, as a machine's file does: packed bytes
/// cannot tell which.
pub mod as_json {
    use serde::de::{self, DeserializeOwned};
    use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

    pub fn serialize<S: Serializer>(
        value: &impl Serialize,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serde_json::to_string(value).map_err(ser::Error::custom)?.serialize(serializer)
    }

    pub fn deserialize<'de, T: DeserializeOwned, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        serde_json::from_str(&String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
