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

/// Which wasm module holds a job's code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Module {
    /// The module that the page itself runs.
    Page,
    /// The module of the jobs that a first visit does not need, which is fetched on demand.
    Extras,
}

/// A job, packed for a worker.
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
    /// Zero if the stage cannot be measured.
    pub total: usize,
}

#[derive(Clone, Debug)]
pub enum JobReply {
    Progress(JobProgress),
    /// An unfinished output, packed.
    Partial(Vec<u8>),
    /// A piece of the output, packed. The last piece comes as `Done`.
    Piece(Vec<u8>),
    /// The output, packed.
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

/// Packs a value as a JSON string. Use it with `#[serde(with)]` on a type that skips fields, such
/// as a machine's file, since packed bytes do not record which fields are present.
pub mod as_json {
    use serde::de::{self, DeserializeOwned};
    use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

    pub fn serialize<S: Serializer>(
        value: &impl Serialize,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let json = serde_json::to_string(value).map_err(ser::Error::custom)?;
        json.serialize(serializer)
    }

    pub fn deserialize<'de, T: DeserializeOwned, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        let json = String::deserialize(deserializer)?;
        serde_json::from_str(&json).map_err(de::Error::custom)
    }
}
