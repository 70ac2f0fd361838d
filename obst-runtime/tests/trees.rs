//! Compares the tree constructors with simple reference implementations and known results.

use fastrand::Rng;
use obst_runtime::{Error, Tree};

type Builder = fn(&[u64], &[u64]) -> Result<Tree, Error>;

/// Returns random weights. They either have many ties and zeros, or vary widely over the whole
/// range of `u64`.
fn random_weights(rng: &mut Rng, keys: usize) -> (Vec<u64>, Vec<u64>) {
    let (style, misses_too) = (rng.u8(..3), rng.bool());
    let mut weight = || match style {
        0 => rng.u64(..3),
        1 => rng.u64(..1000),
        _ => rng.u64(..) >> rng.u32(..64),
    };
    let hits = (0..keys).map(|_| weight()).collect();
    (hits, (0..=keys).map(|_| if misses_too { weight() } else { 0 }).collect())
}

fn total(hits: &[u64], misses: &[u64]) -> u128 {
    hits.iter().chain(misses).map(|&weight| u128::from(weight)).sum()
}

/// The cost and height of every possible tree.
fn every_tree(hits: &[u64], misses: &[u64]) -> Vec<(u128, usize)> {
    let mut trees = if hits.is_empty() { vec![(0, 0)] } else { vec![] };
    for root in 0..hits.len() {
        let rights = every_tree(&hits[root + 1..], &misses[root + 1..]);
        for left in every_tree(&hits[..root], &misses[..=root]) {
            for right in &rights {
                trees.push((total(hits, misses) + left.0 + right.0, 1 + left.1.max(right.1)));
            }
        }
    }
    trees
}

/// Computes the optimal cost with the plain recurrence, without Knuth's bounds on the roots. The
/// tree may have at most `levels` levels. Pass the number of keys as `levels` for no limit.
fn cubic_cost(hits: &[u64], misses: &[u64], levels: usize) -> Option<u128> {
    let n = hits.len();
    let mut cost: Vec<Vec<_>> =
        (0..=n).map(|i| (0..=n).map(|j| (i == j).then_some(0)).collect()).collect();
    for _ in 0..levels {
        let below = cost.clone();
        for (i, j) in (0..n).flat_map(|i| (i + 1..=n).map(move |j| (i, j))) {
            let least = (i..j).filter_map(|r| Some(below[i][r]? + below[r + 1][j]?)).min();
            cost[i][j] = least.map(|sides: u128| sides + total(&hits[i..j], &misses[i..=j]));
        }
    }
    cost[0][n]
}

/// Follows the tree's links to every key and gap, and checks that the reported depths and cost
/// agree.
fn assert_sound(tree: &Tree, hits: &[u64], misses: &[u64]) {
    let mut cost = 0;
    for place in 0..=2 * hits.len() {
        let (mut next, mut comparisons) = (tree.root(), 0);
        while let Some(key) = next {
            comparisons += 1;
            if place == 2 * key + 1 {
                assert_eq!(tree.depth(key), comparisons);
                break;
            }
            next = if place <= 2 * key { tree.left(key) } else { tree.right(key) };
        }
        assert_eq!(next.is_some(), place % 2 == 1);
        cost += u128::from([misses, hits][place % 2][place / 2]) * comparisons as u128;
    }
    assert_eq!((tree.cost(), tree.cost_under(hits, misses)), (cost, Ok(cost)));
}

#[test]
fn known_results() {
    let names = [3, 8, 12, 1, 4, 5, 22, 4, 6, 5, 15, 9, 2, 3, 1];
    let tree = Tree::optimal(&names, &[0; 16]).unwrap();
    assert_eq!((tree.cost(), tree.root()), (256, Some(6)));
    assert_eq!(Tree::balanced(&names, &[0; 16]).unwrap().cost(), 347);
    assert_eq!(Tree::optimal(&[15, 10, 5, 10, 20], &[5, 10, 5, 5, 5, 10]).unwrap().cost(), 235);
}

#[test]
fn no_small_tree_is_cheaper() {
    let mut rng = Rng::with_seed(1);
    for round in 0..450 {
        let (hits, misses) = random_weights(&mut rng, round % 9);
        let trees = every_tree(&hits, &misses);
        let least = |depth| trees.iter().filter(|tree| tree.1 <= depth).map(|tree| tree.0).min();
        assert_eq!(Some(Tree::optimal(&hits, &misses).unwrap().cost()), least(usize::MAX));
        for depth in 0..=hits.len() {
            assert_eq!(Tree::bounded(&hits, &misses, depth).ok().map(|t| t.cost()), least(depth));
        }
    }
}

#[test]
fn the_bound_on_roots_loses_nothing() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..120 {
        let keys = rng.usize(9..34);
        let (hits, misses) = random_weights(&mut rng, keys);
        let optimal = Tree::optimal(&hits, &misses).unwrap();
        assert_eq!(Some(optimal.cost()), cubic_cost(&hits, &misses, keys));
        let depth = keys.ilog2() as usize + rng.usize(1..4);
        let bounded = Tree::bounded(&hits, &misses, depth).unwrap();
        assert_eq!(Some(bounded.cost()), cubic_cost(&hits, &misses, depth));
        assert!(bounded.height() <= depth);
        assert_sound(&bounded, &hits, &misses);
    }
}

#[test]
fn every_builder_gives_a_search_tree() {
    let mut rng = Rng::with_seed(3);
    for keys in (0..40).chain([100, 300]) {
        let (hits, misses) = random_weights(&mut rng, keys);
        for build in [Tree::optimal as Builder, Tree::balanced, Tree::greedy, Tree::robust] {
            assert_sound(&build(&hits, &misses).unwrap(), &hits, &misses);
        }
    }
}

#[test]
fn extreme_weights() {
    let heaviest = Tree::optimal(&[u64::MAX; 127], &[u64::MAX; 128]).unwrap();
    assert_eq!(heaviest.cost(), u128::from(u64::MAX) * (769 + 128 * 7));
    assert_eq!(Tree::optimal(&[0; 127], &[0; 128]).unwrap().height(), 7);
    let rising: Vec<u64> = (0..3000).collect();
    assert_eq!(Tree::greedy(&rising, &[0; 3001]).unwrap().height(), 3000);
}

#[test]
fn bad_input_is_an_error() {
    let error = Tree::optimal(&[1, 2], &[0, 0]).unwrap_err();
    assert!(error.to_string().contains("2 keys need 2 and 3"), "{error}");
    assert_eq!(Tree::optimal(&[1; 70_000], &[0; 70_001]), Err(Error::TooLarge));
    let error = Tree::near_optimal(&[1; 5000], &[0; 5001], 12);
    assert!(matches!(error, Err(Error::TooShallow { least: 13, .. })));
}

#[test]
fn split_trees_are_within_two_percent() {
    let mut rng = Rng::with_seed(4);
    let keys = 2100;
    let zipf =
        |power: f64| (1..=keys).map(|rank| (1e12 / (rank as f64).powf(power)) as u64).collect();
    let mut cases: Vec<(Vec<u64>, Vec<u64>)> = vec![(zipf(1.0), vec![0; keys + 1])];
    for power in [0.0, 0.6, 1.0, 1.5, 2.5] {
        let mut hits: Vec<u64> = zipf(power);
        rng.shuffle(&mut hits);
        cases.push((hits, vec![0; keys + 1]));
    }
    cases.extend((0..4).map(|_| random_weights(&mut rng, keys)));
    for (hits, misses) in cases {
        let split = Tree::near_optimal(&hits, &misses, usize::MAX).unwrap();
        let ratio = split.cost() as f64 / Tree::optimal(&hits, &misses).unwrap().cost() as f64;
        assert!(!split.is_exact() && ratio < 1.02, "{ratio}");
        assert_sound(&split, &hits, &misses);
        assert_eq!(Tree::near_optimal(&hits, &misses, 12).unwrap().height(), 12);
    }
}

#[test]
fn a_robust_search_grows_with_the_log_of_the_error() {
    let (keys, predicted) = (1 << 16, 20_000);
    let mut hits = vec![0; keys];
    hits[predicted] = 1;
    let tree = Tree::robust(&hits, &vec![0; keys + 1]).unwrap();
    for key in 0..keys {
        let error = key.abs_diff(predicted) as f64;
        assert!(tree.depth(key) as f64 <= 5.0 * (error + 1.0).log2() + 4.0, "{key}");
    }
}
