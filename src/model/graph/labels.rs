//! Makes the names of vertices distinct.

use std::collections::HashMap;

use foldhash::fast::RandomState;

/// Turns a second "frog" into "frog (2)", and returns the new names.
pub(crate) fn make_distinct(names: &mut [String]) -> Vec<String> {
    let mut uses: HashMap<_, _, RandomState> = names.iter().map(|n| (n.clone(), 0)).collect();
    let mut renamed = Vec::new();
    for name in names {
        let mut count = uses[name] + 1;
        let numbered = |count: u32| format!("{name} ({count})");
        while count > 1 && uses.contains_key(&numbered(count)) {
            count += 1;
        }
        uses.insert(name.clone(), count);
        if count > 1 {
            *name = numbered(count);
            renamed.push(name.clone());
        }
    }
    renamed
}
