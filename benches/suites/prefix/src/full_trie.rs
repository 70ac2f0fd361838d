//! A plain trie, in which each state has a row with the next state for every byte.

const NO_KEY: u16 = u16::MAX;

/// A trie in which each state has a row of `WIDTH` transitions. If `WIDTH` is under 256, the bytes
/// that occur in no key all share column 0 of the row.
pub struct FullTrie<const WIDTH: usize> {
    columns: [u8; 256],
    /// The transitions of each state. State 0 is the root, so a 0 in a row means that there is no
    /// transition.
    rows: Vec<[u16; WIDTH]>,
    values: Vec<u16>,
}

impl<const WIDTH: usize> FullTrie<WIDTH> {
    /// Builds a trie in which the value of each key is its index.
    pub fn new(keys: &[&str]) -> Self {
        let mut trie = Self { columns: [0; 256], rows: vec![[0; WIDTH]], values: vec![NO_KEY] };
        let used = (0..=255).filter(|byte| keys.iter().any(|key| key.as_bytes().contains(byte)));
        for (column, byte) in (1..).zip(used) {
            assert!(column < WIDTH, "the keys have too many different bytes");
            trie.columns[byte as usize] = column as u8;
        }
        for (key, place) in keys.iter().zip(0..) {
            let state = key.bytes().fold(0, |state, byte| trie.child(state, byte));
            trie.values[state] = place;
        }
        trie
    }

    fn child(&mut self, state: usize, byte: u8) -> usize {
        let column = self.column(byte);
        if self.rows[state][column] == 0 {
            self.rows[state][column] = self.rows.len() as u16;
            self.rows.push([0; WIDTH]);
            self.values.push(NO_KEY);
        }
        self.rows[state][column] as usize
    }

    #[inline(always)]
    fn column(&self, byte: u8) -> usize {
        if WIDTH == 256 { byte as usize } else { self.columns[byte as usize] as usize % WIDTH }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.rows[..]) + size_of_val(&self.values[..])
    }

    #[inline(always)]
    pub fn longest_prefix(&self, text: &[u8]) -> Option<(u16, usize)> {
        let (mut state, mut longest) = (0, (NO_KEY, 0));
        for (at, &byte) in text.iter().enumerate() {
            state = self.rows[state][self.column(byte)] as usize;
            if state == 0 {
                break;
            }
            if self.values[state] != NO_KEY {
                longest = (self.values[state], at + 1);
            }
        }
        (longest.0 != NO_KEY).then_some(longest)
    }
}
