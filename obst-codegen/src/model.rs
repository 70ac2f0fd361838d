//! The third step: lowers a checked table to the one model that both back ends read.
//!
//! rustc checks every emitted item at every edit, so a private item is emitted only if a public
//! one uses it. That is decided here, before any code is written.

use obst_plan::{ClassPlan, Key, KeyType, Plan, PrefixPlan, Split};
use obst_runtime::search::scanner::NonAscii;

use crate::check::checked::{Checked, Values};
use crate::check::keys::WrittenKey;
use crate::syntax::catch_all::CatchAll;
use crate::syntax::items::Item;

pub struct Model<'a> {
    pub table: &'a Checked,
    pub plan: &'a Plan,
    pub key_type: KeyType,
    /// The entries in written order. An entry's index here is its position.
    pub entries: Vec<Entry<'a>>,
    /// The elements of `KEYS`: every key that is not a hidden alias.
    pub listed: Vec<&'a Key>,
    /// Whether any listed key is a range, in which case `KEYS` holds ranges.
    pub lists_ranges: bool,
    pub needs: Needs,
    /// If the values are stored in the order of the hash table's slots, the index of each entry's value.
    pub value_indices: Option<Vec<usize>>,
}

/// The keys that share one value.
pub struct Entry<'a> {
    /// The entry's first key and then its aliases, hidden ones included.
    pub keys: &'a [WrittenKey],
    /// The index of the first key in `KEYS`.
    pub first: usize,
}

/// The private items that a table's public items use.
pub struct Needs {
    /// `fn search`, which maps a key to its position.
    pub search: bool,
    /// `fn variant`, which maps a position to a variant of an enum.
    pub variant: bool,
    /// `fn found`, which maps the result of a search to a key or a variant.
    pub found: bool,
    /// `__OBST_KEYS`, the listed keys.
    pub keys: bool,
    /// Whether the table has aliases and some item needs to find an entry's first key in `KEYS`.
    pub firsts: bool,
    /// `__OBST_LEXICON`, the index for suggestions.
    pub lexicon: bool,
    /// The trie of `fn prefix`, which `longest_prefix` calls.
    pub prefix: Option<PrefixPlan>,
    /// The byte sets that `span` and `find` test.
    pub class: Option<ClassPlan>,
}

impl<'a> Model<'a> {
    pub fn new(table: &'a Checked) -> Self {
        let plan = &table.keys.plan;
        let mut entries = Vec::new();
        let mut listed = Vec::with_capacity(table.keys.written.len());
        for keys in table.keys.written.chunk_by(|a, b| a.weighted.position == b.weighted.position) {
            entries.push(Entry { keys, first: listed.len() });
            for key in keys {
                if !key.is_hidden {
                    listed.push(&key.weighted.key);
                }
            }
        }
        let key_type = plan.workload.keys.key_type;
        let lists_ranges = !key_type.is_text() && listed.iter().any(|key| key.is_range());
        let needs = Needs::new(table, entries.len() < listed.len());
        Self { table, plan, key_type, entries, listed, lists_ranges, needs, value_indices: None }
    }

    /// Stores the values of a very large hash table in the order of its slots. A hit can then load
    /// its value at the same time as its slot, so the two cache misses overlap. On 80,000 words
    /// this saves about 15% of a lookup's time, and on tables that fit in the cache almost nothing.
    pub fn with_values_in_slot_order(self) -> Self {
        const MIN_KEYS: usize = 8192;
        let Some(hash) = self.plan.forests().next_back() else { return self };
        let groups = &hash.partition.groups;
        // Slot order does not suit aliases, which have different slots but share one value. Nor
        // does it suit `lookup_in`, whose own hash table puts the keys in different slots.
        if !matches!(
            (&self.table.values, &hash.partition.split),
            (Values::Constants { .. }, Split::Hash(_))
        ) || groups.len() < MIN_KEYS
            || groups.iter().any(|group| group.members.len() > 1)
            || self.plan.direct().is_some()
            || self.table.keys.in_place.is_some()
            || self.has_aliases()
        {
            return self;
        }
        // Some keys have no slot, because a tree finds them before the hash table is probed. Their
        // values go after the last slot's value.
        let mut slots = vec![None; self.entries.len()];
        for group in groups {
            slots[self.plan.key(hash, group.members.start).position] = Some(group.label);
        }
        let mut spare = hash.partition.split.slots()..;
        let indices = slots.into_iter().filter_map(|slot| slot.or_else(|| spare.next()));
        Self { value_indices: Some(indices.collect()), ..self }
    }

    /// Whether any entry has several keys in `KEYS`.
    pub fn has_aliases(&self) -> bool {
        self.entries.len() < self.listed.len()
    }

    pub fn catch_all(&self) -> Option<&'a CatchAll> {
        self.table.catch_all()
    }
}

impl Needs {
    fn new(table: &Checked, has_aliases: bool) -> Self {
        use Item::*;
        let Checked { settings, values, .. } = table;
        let workload = &table.keys.plan.workload;
        let has = |items: &[Item]| items.iter().any(|&item| table.items.has(item));

        let prefix = has(&[LongestPrefix, LongestPrefixBytes]).then(|| PrefixPlan::new(workload));
        let class = has(&[ClassTrait]).then(|| ClassPlan::new(&workload.keys)).flatten();
        // An enum with an `other` variant implements `From` without any option, unless its keys are
        // byte strings.
        let has_other = table.catch_all().is_some();
        let parses = settings.parses() || (has_other && workload.keys.key_type != KeyType::Bytes);
        let looks_up = has(&[Lookup, LookupBytes]);
        let search = looks_up
            || parses
            || has(&[Position, PositionBytes, Contains, ContainsBytes, TableTrait])
            || prefix.as_ref().is_some_and(|prefix| prefix.needs_search)
            || class
                .as_ref()
                .is_some_and(|class| matches!(class.scanner().non_ascii, NonAscii::Chars));

        let values_are_keys = matches!(values, Values::Keys);
        let has_variants = matches!(values, Values::Variants { keyed, .. } if !keyed.is_empty());
        let found = !matches!(values, Values::Constants { .. })
            && (looks_up || has(&[LookupTrait]) || (values_are_keys && has(&[StaticLookup])));
        let iterates = settings.iter || has(&[Entries]);
        let reads_values =
            found || parses || iterates || prefix.is_some() || table.keys.in_place.is_some();
        let reads_first_keys = has(&[Entries, TableTrait]) || (values_are_keys && reads_values);
        let suggests = has(&[Suggest, SuggestTop, TableTrait]) || (parses && !has_other);
        Self {
            search,
            variant: has_variants && reads_values,
            found,
            keys: reads_first_keys || has(&[Keys]) || (has_variants && has(&[AsStr])),
            firsts: reads_first_keys && has_aliases,
            lexicon: suggests && workload.keys.key_type.is_text(),
            prefix,
            class,
        }
    }
}
