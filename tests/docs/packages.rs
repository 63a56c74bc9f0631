//! Each crate holds its own files. `tests/install` builds them away from the rest.

use crate::links::{CRATES, root};
use std::fs;

#[test]
fn each_crate_has_the_licences_and_no_symlink() {
    for name in CRATES {
        let mut folders = vec![root().join(name)];
        while let Some(folder) = folders.pop() {
            for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
                assert!(!path.is_symlink(), "{}", path.display());
                folders.extend(path.is_dir().then_some(path));
            }
        }
        for licence in ["LICENSE-MIT", "LICENSE-APACHE"] {
            let [own, original] = [name, "docs/licenses"].map(|folder| fs::read(root().join(folder).join(licence)));
            assert!(own.unwrap() == original.unwrap(), "{name}/{licence} differs from the one in docs/licenses");
        }
    }
}
