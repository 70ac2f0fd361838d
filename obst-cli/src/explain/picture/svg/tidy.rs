//! Positions the nodes of a tree with the Reingold–Tilford algorithm, which pushes subtrees
//! together until their contours nearly touch.

use crate::explain::picture::outline::Line;

/// The left and right edge of each level of a subtree, measured from the subtree's root.
type Contour = Vec<(f64, f64)>;

/// Returns the position of each node's centre, and the breadth of the whole tree. Both are measured
/// along a level: from left to right, if the root is at the top.
pub(super) fn spread(lines: &[Line], breadths: &[f64], gap: f64) -> (Vec<f64>, f64) {
    let mut children: Vec<[Option<(usize, Contour)>; 2]> = vec![[None, None]; lines.len()];
    let mut places = vec![0.0; lines.len()];
    let mut whole = Contour::new();
    // The lines are in pre-order, so going backwards handles children before their parents.
    for (index, line) in lines.iter().enumerate().rev() {
        let half = breadths[index] / 2.0;
        let reach = match &children[index] {
            [Some((_, less)), Some((_, greater))] => {
                let overlaps = less.iter().zip(greater).map(|(less, greater)| less.1 - greater.0);
                (overlaps.fold(0.0, f64::max) + gap) / 2.0
            }
            // Shift a single child sideways too, to show whether it is the left or the right child.
            _ => (half + gap).min(22.0),
        };
        let mut contour = vec![(-half, half)];
        let below = std::mem::take(&mut children[index]).into_iter().zip([-reach, reach]);
        for ((child, levels), shift) in below.filter_map(|(child, shift)| Some((child?, shift))) {
            places[child] = shift;
            for (level, (low, high)) in levels.into_iter().enumerate() {
                match contour.get_mut(level + 1) {
                    Some(span) => span.1 = high + shift,
                    None => contour.push((low + shift, high + shift)),
                }
            }
        }
        match line.parent {
            Some((parent, greater)) => {
                children[parent][usize::from(greater)] = Some((index, contour));
            }
            None => whole = contour,
        }
    }

    let low = whole.iter().map(|span| span.0).fold(0.0, f64::min);
    let high = whole.iter().map(|span| span.1).fold(0.0, f64::max);
    for (index, line) in lines.iter().enumerate() {
        places[index] += line.parent.map_or(-low, |(parent, _)| places[parent]);
    }
    (places, high - low)
}
