const _: () = {
    const _: () = {
        use ::obst::__private::short::*;
        static __OBST_KEYS: [&'static str; 2] = ["Low", "High"];
        static __OBST_LEXICON: __obst_private::Lexicon<'static> = __obst_private::Lexicon::new(
            "LowHigh",
            b"\x02\0\0\0\0\0\0\0\0\0\0\x03\x04\0\0\0\0\0\0\x03\0\x03\0\0\0\0\0\x04\0\0\x80\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x90\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x80\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0C\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0F\t\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x87\x07\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
        );
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: &[u8]) -> Option<usize> {
            use __obst_search::*;
            let len = key.len();
            match len {
                3 => {
                    let word = pack::<2>(key, 0, 1);
                    match word {
                        /// "Low"
                        0x776f6f4c => Some(0),
                        _ => None,
                    }
                }
                _ => {
                    match len {
                        4 => {
                            let word = read::<4>(key, 0);
                            match word {
                                /// "High"
                                0x68676948 => Some(1),
                                _ => None,
                            }
                        }
                        _ => None,
                    }
                }
            }
        }
        #[inline(always)]
        const fn variant(position: usize) -> Level {
            match position {
                0 => Level::Low,
                _ => Level::High,
            }
        }
        #[inline(always)]
        const fn found(position: Option<usize>) -> Option<Level> {
            match position {
                Option::Some(position) => {
                    match position {
                        0..=1 => Option::Some(variant(position)),
                        _ => {
                            __obst_search::cold_path();
                            Option::None
                        }
                    }
                }
                _ => Option::None,
            }
        }
        #[inline(always)]
        const fn prefix(key: &[u8]) -> Option<(Level, usize)> {
            static TRIE: __obst_search::Aligned<128> = __obst_search::Aligned(
                *b"\x01\0\x08\0\xFF\xFF\xFF\xFFh\xFE\0\0\x01\0\0\0o\08\0\xFF\xFF\xFF\xFF\x04\0\0\0\0\0\0\0\x05\0\0\0\0\0\0\0\x06\0\0\0\0\0\0\0\x07\0\0\0\0\0\0\0\x08\0\0\0\0\0\0\0\t\0\0\0\0\0\0\0H\0\x10\0\xFF\xFF\xFF\xFF\x0B\0\0\0\0\0\0\0i\0(\0\xFF\xFF\xFF\xFFg\0H\0\xFF\xFF\xFF\xFFL\0\x18\0\xFF\xFF\xFF\xFFw\xFE\0\0\0\0\0\0\x10\0\0\0\0\0\0\0",
            );
            let (position, len) = __obst_search::longest_in_trie(
                &TRIE.0,
                128,
                key,
                false,
            );
            match position {
                0..=1 => Option::Some((variant(position), len)),
                _ => Option::None,
            }
        }
        #[allow(clippy::same_name_method)]
        impl Level {
            /// Every key as written, aliases included unless they are hidden.
            const KEYS: &'static [&'static str] = &__OBST_KEYS;
            /// The number of entries. Aliases do not count.
            const LEN: usize = 2;
            /// How many keys an average search compares with, under the given weights.
            const EXPECTED_COMPARISONS: ::core::primitive::f64 = 1.0;
            /// Iterates over each entry's first key and its value, in written order.
            #[inline]
            fn entries() -> ::core::iter::Map<
                ::core::ops::Range<usize>,
                fn(usize) -> (&'static str, Level),
            > {
                __obst_search::each(
                    2,
                    |position| (__OBST_KEYS[position], variant(position)),
                )
            }
            /// The variant whose key is `key`.
            #[inline(always)]
            #[must_use]
            const fn lookup(key: &str) -> Option<Level> {
                found(search(key.as_bytes()))
            }
            /// The index of the entry for `key`, in written order. Aliases share one index.
            #[inline(always)]
            #[must_use]
            const fn position(key: &str) -> Option<usize> {
                search(key.as_bytes())
            }
            /// Whether `key` is in the table.
            #[inline(always)]
            #[must_use]
            const fn contains(key: &str) -> bool {
                Option::is_some(&search(key.as_bytes()))
            }
            /// The value and the length in bytes of the longest key that `key` starts with.
            #[inline(always)]
            #[must_use]
            const fn longest_prefix(key: &str) -> Option<(Level, usize)> {
                prefix(key.as_bytes())
            }
            /// The variant whose key is `key`.
            #[inline(always)]
            #[must_use]
            const fn lookup_bytes(key: &[u8]) -> Option<Level> {
                found(search(key))
            }
            /// The index of the entry for `key`, in written order. Aliases share one index.
            #[inline(always)]
            #[must_use]
            const fn position_bytes(key: &[u8]) -> Option<usize> {
                search(key)
            }
            /// Whether `key` is in the table.
            #[inline(always)]
            #[must_use]
            const fn contains_bytes(key: &[u8]) -> bool {
                Option::is_some(&search(key))
            }
            /// The value and the length in bytes of the longest key that `key` starts with.
            #[inline(always)]
            #[must_use]
            const fn longest_prefix_bytes(key: &[u8]) -> Option<(Level, usize)> {
                prefix(key)
            }
            /// The variant's key. For a skipped variant, this is its name.
            #[inline]
            #[must_use]
            const fn as_str(&self) -> &'static str {
                __OBST_KEYS[match *self {
                    Level::Low => 0,
                    Level::High => 1,
                }]
            }
            /// The key that was probably meant, if one is close to `word`.
            #[inline]
            #[must_use]
            fn suggest(word: &str) -> Option<&'static str> {
                __obst_private::Lexicon::best(&__OBST_LEXICON, word)
            }
            /// The keys that were most probably meant, best first, with their scores.
            #[inline]
            #[must_use]
            fn suggest_top<const N: usize>(
                word: &str,
            ) -> __obst::lcs::Suggestions<'static, { N }> {
                __obst_private::Lexicon::top(&__OBST_LEXICON, word)
            }
        }
        #[automatically_derived]
        impl ::core::str::FromStr for Level {
            type Err = __obst::lcs::UnknownWord;
            #[inline]
            fn from_str(word: &str) -> Result<Self, __obst::lcs::UnknownWord> {
                match search(word.as_bytes()) {
                    Option::Some(position) => Result::Ok(variant(position)),
                    _ => Result::Err(__obst_private::unknown_word(word, &__OBST_LEXICON)),
                }
            }
        }
        #[automatically_derived]
        impl ::core::fmt::Display for Level {
            #[inline]
            fn fmt(
                &self,
                formatter: &mut ::core::fmt::Formatter<'_>,
            ) -> ::core::fmt::Result {
                formatter.pad(self.as_str())
            }
        }
        #[automatically_derived]
        impl __obst::Table for Level {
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
        impl __obst::Lookup<Level> for Level {
            #[inline]
            fn value_at(position: usize) -> Option<Level> {
                found(Option::Some(position))
            }
        }
        #[automatically_derived]
        impl __obst::StaticLookup<Level> for Level {
            #[inline]
            fn __lookup(key: &str) -> Option<&'static Level> {
                __obst_search::value_at(
                    const { &[Level::Low, Level::High] },
                    search(key.as_bytes()),
                )
            }
        }
    };
};
