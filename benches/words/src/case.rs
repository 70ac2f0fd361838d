//! Test cases for suggestions, and the counting of right answers.

/// A word that someone typed, and the words that they may have meant. If `intended` is empty, the
/// right answer is to suggest nothing.
#[derive(Clone)]
pub struct Case {
    pub typed: String,
    pub intended: Vec<String>,
}

impl Case {
    /// `intended` is a comma-separated list of words.
    pub fn new(typed: &str, intended: &str) -> Self {
        let intended = intended.split_terminator(',').map(str::to_owned).collect();
        Self { typed: typed.to_owned(), intended }
    }

    pub fn wants_silence(&self) -> bool {
        self.intended.is_empty()
    }

    pub fn accepts(&self, answer: Option<&str>) -> bool {
        answer.map_or(self.wants_silence(), |word| self.intended.iter().any(|meant| meant == word))
    }

    /// Whether this case is held out, meaning that it is not used to fit the edit costs. A hash of
    /// the intended word decides. About half of the words are held out, each with all its typos.
    ///
    /// The search also has thresholds, above which a word costs too much to be suggested. They were
    /// chosen by looking at all cases, so the held-out cases are not an independent test of them.
    pub fn is_held_out(&self) -> bool {
        let word = self.intended.first().unwrap_or(&self.typed);
        let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(16_777_619);
        word.to_ascii_lowercase().bytes().fold(2_166_136_261, step) >> 16 & 1 == 1
    }
}

/// How many answers were right.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub right: usize,
    pub all: usize,
}

impl Tally {
    pub fn percent(self) -> f64 {
        100.0 * self.right as f64 / self.all as f64
    }
}

impl FromIterator<bool> for Tally {
    fn from_iter<I: IntoIterator<Item = bool>>(answers: I) -> Self {
        answers.into_iter().fold(Self::default(), |Self { right, all }, is_right| Self {
            right: right + usize::from(is_right),
            all: all + 1,
        })
    }
}

/// A deterministic sample of at most `most` items, spread evenly over the input and shuffled.
pub fn spread<T>(items: impl IntoIterator<Item = T>, most: usize) -> Vec<T> {
    let mut items: Vec<_> = items.into_iter().enumerate().collect();
    items.sort_by_key(|&(at, _)| (at as u32).wrapping_mul(0x9E37_79B9));
    items.into_iter().take(most).map(|(_, item)| item).collect()
}
