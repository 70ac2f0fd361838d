//! Where the nodes of one tree go: subtrees are pushed together until their outlines nearly touch,
//! after Reingold and Tilford.

use crate::picture::{Mark, Side};

/// For each level of a subtree, how far it reaches to either side of its root.
type Outline = Vec<(f64, f64)>;

/// The middle of each mark across the tree, from 0, and the breadth of the whole.
pub(super) fn spread(marks: &[Mark], breadths: &[f64], gap: f64) -> (Vec<f64>, f64) {
    let mut children: Vec<[Option<(usize, Outline)>; 2]> = vec![[None, None]; marks.len()];
    let mut places = vec![0.0; marks.len()];
    let mut whole = Outline::new();
    // Children come after their parent, so backwards each finds its children done.
    for (index, mark) in marks.iter().enumerate().rev() {
        let half = breadths[index] / 2.0;
        let reach = match &children[index] {
            [Some((_, less)), Some((_, greater))] => {
                let overlaps = less.iter().zip(greater).map(|(less, greater)| less.1 - greater.0);
                (overlaps.fold(0.0, f64::max) + gap) / 2.0
            }
            // An only child still leans to its side.
            _ => (half + gap).min(22.0),
        };
        let mut outline = vec![(-half, half)];
        let below = std::mem::take(&mut children[index]).into_iter().zip([-reach, reach]);
        for ((child, levels), shift) in below.filter_map(|(child, shift)| Some((child?, shift))) {
            places[child] = shift;
            for (level, (low, high)) in levels.into_iter().enumerate() {
                match outline.get_mut(level + 1) {
                    Some(span) => span.1 = high + shift,
                    None => outline.push((low + shift, high + shift)),
                }
            }
        }
        match mark.parent {
            Some((parent, side)) => {
                children[parent][usize::from(side == Side::Greater)] = Some((index, outline));
            }
            None => whole = outline,
        }
    }

    let low = whole.iter().map(|span| span.0).fold(0.0, f64::min);
    let high = whole.iter().map(|span| span.1).fold(0.0, f64::max);
    for (index, mark) in marks.iter().enumerate() {
        places[index] += mark.parent.map_or(-low, |(parent, _)| places[parent]);
    }
    (places, high - low)
}
