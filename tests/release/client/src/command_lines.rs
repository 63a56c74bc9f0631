//! Compares two builds of the command.

use serde_json::Value;
use std::collections::BTreeSet;
use std::process::Command;

/// The path of every key in `value`, with the kind of what it holds.
fn keys(value: &Value, path: &str) -> BTreeSet<String> {
    match value {
        Value::Object(members) => {
            members.iter().flat_map(|(key, value)| keys(value, &format!("{path}.{key}"))).collect()
        }
        Value::Array(elements) => elements.iter().flat_map(|value| keys(value, path)).collect(),
        _ => [format!("{path}, as text: {}", value.is_string())].into(),
    }
}

/// Runs `line` in each program's own folder. Both must exit with `status`, and `new` must print what programs read.
pub fn compare(old: &str, new: &str, line: &str, status: i32) {
    let [old, new] = [old, new].map(|program| {
        let folder = std::path::Path::new(program).parent().unwrap();
        let output = Command::new(program).args(line.split(' ')).current_dir(folder).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{program} {line}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    });
    if line.contains("--json") {
        let [old, new] = [&old, &new].map(|text| keys(&text.parse().unwrap(), ""));
        assert!(old.is_subset(&new), "{line} has lost {:?}", old.difference(&new));
    }
    assert!(old.is_empty() == new.is_empty() && (old == new || !line.starts_with("table")), "{line}");
}
