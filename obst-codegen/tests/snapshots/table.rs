/// A table that is searched by a tree for each length.
#[allow(clippy::exhaustive_structs)]
pub struct Units;
const _: () = {
    type __ObstValue = u32;
    static __OBST_VALUES: [__ObstValue; 2] = [1, 60];
    const _: () = {
        use obst::__private::short::*;
        static __OBST_KEYS: [&'static str; 2] = ["s", "min"];
        static __OBST_LEXICON: __obst_private::Lexicon<'static> = __obst_private::Lexicon::new(
            "smin",
            b"\x02\0\0\0\0\0\0\0\0\0\0\x01\x03\0\0\0\0\0\0\x01\0\x01\0\0\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x83\r\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\t\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0E\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
        );
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: &[u8]) -> Option<usize> {
            use __obst_search::*;
            let len = key.len();
            match len {
                1 => {
                    let word = read::<1>(key, 0);
                    match word {
                        /// "s"
                        0x73 => Some(0),
                        _ => None,
                    }
                }
                _ => {
                    match len {
                        3 => {
                            let word = pack::<2>(key, 0, 1);
                            match word {
                                /// "min"
                                0x6e69696d => Some(1),
                                _ => None,
                            }
                        }
                        _ => None,
                    }
                }
            }
        }
        #[inline(always)]
        const fn prefix(key: &[u8]) -> Option<(&'static __ObstValue, usize)> {
            static TRIE: __obst_search::Aligned<64> = __obst_search::Aligned(
                *b"\x01\0\x08\0\xFF\xFF\xFF\xFFn\xFE\0\0\x01\0\0\0\x03\0\0\0\0\0\0\0i\0\x18\0\xFF\xFF\xFF\xFFs\xFE\0\0\0\0\0\0\x06\0\0\0\0\0\0\0m\0\x10\0\xFF\xFF\xFF\xFF\x08\0\0\0\0\0\0\0",
            );
            let (position, len) = __obst_search::longest_in_trie(
                &TRIE.0,
                64,
                key,
                false,
            );
            match position {
                0..=1 => Option::Some((&__OBST_VALUES[position], len)),
                _ => Option::None,
            }
        }
        #[allow(clippy::same_name_method)]
        impl Units {
            /// Every key as written, aliases included unless they are hidden.
            pub const KEYS: &'static [&'static str] = &__OBST_KEYS;
            /// The number of entries. Aliases do not count.
            pub const LEN: usize = 2;
            /// How many keys an average search compares with, under the given weights.
            pub const EXPECTED_COMPARISONS: ::core::primitive::f64 = 1.0;
            /// Iterates over each entry's first key and its value, in written order.
            #[inline]
            pub fn entries() -> ::core::iter::Map<
                ::core::ops::Range<usize>,
                fn(usize) -> (&'static str, &'static __ObstValue),
            > {
                __obst_search::each(
                    2,
                    |position| (__OBST_KEYS[position], &__OBST_VALUES[position]),
                )
            }
            /// The value of `key`.
            #[inline(always)]
            #[must_use]
            pub const fn lookup(key: &str) -> Option<&'static __ObstValue> {
                __obst_search::value_at(&__OBST_VALUES, search(key.as_bytes()))
            }
            /// The index of the entry for `key`, in written order. Aliases share one index.
            #[inline(always)]
            #[must_use]
            pub const fn position(key: &str) -> Option<usize> {
                search(key.as_bytes())
            }
            /// Whether `key` is in the table.
            #[inline(always)]
            #[must_use]
            pub const fn contains(key: &str) -> bool {
                Option::is_some(&search(key.as_bytes()))
            }
            /// The value and the length in bytes of the longest key that `key` starts with.
            #[inline(always)]
            #[must_use]
            pub const fn longest_prefix(
                key: &str,
            ) -> Option<(&'static __ObstValue, usize)> {
                prefix(key.as_bytes())
            }
            /// The value of `key`.
            #[inline(always)]
            #[must_use]
            pub const fn lookup_bytes(key: &[u8]) -> Option<&'static __ObstValue> {
                __obst_search::value_at(&__OBST_VALUES, search(key))
            }
            /// The index of the entry for `key`, in written order. Aliases share one index.
            #[inline(always)]
            #[must_use]
            pub const fn position_bytes(key: &[u8]) -> Option<usize> {
                search(key)
            }
            /// Whether `key` is in the table.
            #[inline(always)]
            #[must_use]
            pub const fn contains_bytes(key: &[u8]) -> bool {
                Option::is_some(&search(key))
            }
            /// The value and the length in bytes of the longest key that `key` starts with.
            #[inline(always)]
            #[must_use]
            pub const fn longest_prefix_bytes(
                key: &[u8],
            ) -> Option<(&'static __ObstValue, usize)> {
                prefix(key)
            }
            /// The key that was probably meant, if one is close to `word`.
            #[inline]
            #[must_use]
            pub fn suggest(word: &str) -> Option<&'static str> {
                __obst_private::Lexicon::best(&__OBST_LEXICON, word)
            }
            /// The keys that were most probably meant, best first, with their scores.
            #[inline]
            #[must_use]
            pub fn suggest_top<const N: usize>(
                word: &str,
            ) -> __obst::lcs::Suggestions<'static, { N }> {
                __obst_private::Lexicon::top(&__OBST_LEXICON, word)
            }
        }
        #[automatically_derived]
        impl __obst::Table for Units {
            type Key = str;
            type Listed = &'static str;
            const __DESCRIPTION: __obst_private::Description<&'static str> = __obst_private::Description {
                keys: &__OBST_KEYS,
                firsts: &[],
                comparisons: 1.0,
                lexicon: Option::Some(&__OBST_LEXICON),
            };
            #[inline]
            fn position(key: &str) -> Option<usize> {
                search(key.as_bytes())
            }
        }
        #[automatically_derived]
        impl __obst::Lookup<&'static __ObstValue> for Units {
            #[inline]
            fn value_at(position: usize) -> Option<&'static __ObstValue> {
                __obst_search::value_at(&__OBST_VALUES, Option::Some(position))
            }
        }
        #[automatically_derived]
        impl __obst::StaticLookup<__ObstValue> for Units {
            #[inline]
            fn __lookup(key: &str) -> Option<&'static __ObstValue> {
                __obst_search::value_at(&__OBST_VALUES, search(key.as_bytes()))
            }
        }
    };
};
