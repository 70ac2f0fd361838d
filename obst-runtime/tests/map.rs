//! Compares `Map` with `BTreeMap`.

use std::collections::BTreeMap;

use obst_runtime::{Error, Map};

#[test]
fn agrees_with_a_btree_map() {
    let mut rng = fastrand::Rng::with_seed(1);
    for size in (0..40).chain([300, 3000]) {
        let plain: BTreeMap<u32, u8> =
            (0..size).map(|_| (rng.u32(..4 * size), rng.u8(..))).collect();
        let weighted = |(&key, &value)| (key, rng.u64(..) >> rng.u32(..64), value);
        let mut entries: Vec<_> = plain.iter().map(weighted).collect();
        rng.shuffle(&mut entries);
        let map = Map::new(entries).unwrap();
        assert!(map.iter().eq(&plain));
        for key in 0..=4 * size {
            assert_eq!(map.get(&key), plain.get(&key));
            assert_eq!(map.floor(&key), plain.range(..=key).next_back());
            assert_eq!(map.ceiling(&key), plain.range(key..).next());
        }
    }
}

#[test]
fn a_duplicate_names_both_places() {
    let error = Map::new([("b", 1, ()), ("a", 1, ()), ("b", 2, ())]).unwrap_err();
    assert!(matches!(error, Error::DuplicateKey { first: 0, second: 2, .. }));
}
