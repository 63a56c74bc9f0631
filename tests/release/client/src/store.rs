//! What a user kept on disk.

use serde::{Serialize, de::DeserializeOwned};
use std::collections::BTreeMap;
use std::fmt::Debug;

pub struct Store {
    records: BTreeMap<String, Vec<u8>>,
    is_writable: bool,
}

impl Store {
    /// Runs `work` on an empty store that is then saved at `path`, or with the verb `check`, on the one that is there.
    pub fn run(verb: &str, path: &str, work: fn(&mut Self)) {
        match verb {
            "store" => {
                let mut store = Self { records: BTreeMap::new(), is_writable: true };
                work(&mut store);
                std::fs::write(path, serde_json::to_vec(&store.records).unwrap()).unwrap();
            }
            "check" => {
                let records = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
                let mut store = Self { records, is_writable: false };
                work(&mut store);
                println!("{}: {} stored values read back equal", env!("CARGO_BIN_NAME"), store.records.len());
            }
            _ => panic!("see ../run for how this is called"),
        }
    }

    /// The release's record of `key`, which `written` must equal. While the release runs, the first becomes the record.
    pub fn same(&mut self, key: &str, written: impl AsRef<[u8]>) -> &[u8] {
        if self.is_writable {
            self.records.entry(key.into()).or_insert_with(|| written.as_ref().into());
        }
        assert_eq!(self.records[key], written.as_ref(), "{key} is written differently");
        &self.records[key]
    }

    /// Checks that `value` is written as the release wrote it, and that `read` gets it back from the release's record.
    pub fn round_trip<T: PartialEq + Debug>(
        &mut self,
        key: &str,
        value: &T,
        written: impl AsRef<[u8]>,
        read: impl Fn(&[u8]) -> T,
    ) {
        assert_eq!(read(self.same(key, written)), *value, "{key} is read differently");
    }

    /// A [`round_trip`](Self::round_trip) through each of serde's formats.
    pub fn in_formats<T: PartialEq + Debug + Serialize + DeserializeOwned>(&mut self, name: &str, x: &T) {
        let key = |format: &str| format!("{name} {format}");
        let (json, mut cbor) = (serde_json::to_vec(x).unwrap(), Vec::new());
        ciborium::into_writer(x, &mut cbor).unwrap();
        self.round_trip(&key("json"), x, &json, |b| serde_json::from_slice(b).unwrap());
        self.round_trip(&key("json"), x, &json, |b| {
            serde_json::from_value(serde_json::from_slice(b).unwrap()).unwrap()
        });
        self.round_trip(&key("ron"), x, ron::to_string(x).unwrap(), |b| ron::de::from_bytes(b).unwrap());
        self.round_trip(&key("old ron"), x, old_ron::to_string(x).unwrap(), |b| old_ron::de::from_bytes(b).unwrap());
        self.round_trip(&key("postcard"), x, postcard::to_allocvec(x).unwrap(), |b| postcard::from_bytes(b).unwrap());
        self.round_trip(&key("cbor"), x, cbor, |b| ciborium::from_reader(b).unwrap());
        self.round_trip(&key("msgpack"), x, rmp_serde::to_vec(x).unwrap(), |b| rmp_serde::from_slice(b).unwrap());
    }

    pub fn result(&mut self, key: &str, value: impl Debug) {
        self.same(key, format!("{value:?}"));
    }
}
