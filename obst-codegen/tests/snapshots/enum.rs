const _: () = {
    const _: () = {
        use ::obst::__private::short::*;
        static __OBST_LEXICON: ::obst::__private::Lexicon<'static> = ::obst::__private::Lexicon::new(
            "LowHigh",
            b"\x02\0\0\0\0\0\0\0\0\0\0\x03\x04\0\0\0\0\0\0\x03\0\x03\0\0\0\0\0\x04\0\0\x80\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x90\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x80\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0C\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0F\t\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x87\x07\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
        );
        static __OBST_KEYS: [&'static str; 2] = ["Low", "High"];
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(
            key: &[::core::primitive::u8],
        ) -> ::core::option::Option<::core::primitive::usize> {
            use ::obst::__private::search::*;
            match key.len() {
                3 => {
                    let word = pack::<2>(key, 0, 1);
                    match word {
                        /// "Low"
                        0x776f6f4c => Some(0),
                        _ => None,
                    }
                }
                _ => {
                    match key.len() {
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
        const fn value(position: usize) -> Level {
            match position {
                0 => Level::Low {},
                _ => Level::High {},
            }
        }
        #[inline(always)]
        const fn found(position: Option<usize>) -> Option<Level> {
            match position {
                Option::Some(position) if position < 2 => Option::Some(value(position)),
                Option::Some(_) => {
                    ::obst::__private::search::cold_path();
                    Option::None
                }
                Option::None => Option::None,
            }
        }
        #[inline(always)]
        const fn prefix(key: &[u8]) -> Option<(Level, usize)> {
            static TRIE: ::obst::__private::search::Aligned<128> = ::obst::__private::search::Aligned(
                *b"\x01\0\x08\0\xFF\xFF\xFF\xFFh\xFE\0\0\x01\0\0\0o\08\0\xFF\xFF\xFF\xFF\x04\0\0\0\0\0\0\0\x05\0\0\0\0\0\0\0\x06\0\0\0\0\0\0\0\x07\0\0\0\0\0\0\0\x08\0\0\0\0\0\0\0\t\0\0\0\0\0\0\0H\0\x10\0\xFF\xFF\xFF\xFF\x0B\0\0\0\0\0\0\0i\0(\0\xFF\xFF\xFF\xFFg\0H\0\xFF\xFF\xFF\xFFL\0\x18\0\xFF\xFF\xFF\xFFw\xFE\0\0\0\0\0\0\x10\0\0\0\0\0\0\0",
            );
            let (position, len) = ::obst::__private::search::longest_in_trie(
                &TRIE.0,
                128,
                key,
                false,
            );
            if position < 2 {
                Option::Some((value(position), len))
            } else {
                Option::None
            }
        }
        #[allow(clippy::same_name_method)]
        impl Level {
            /// Every key as written, aliases included unless they are hidden.
            const KEYS: &'static [&'static str] = &__OBST_KEYS;
            /// The number of entries. Aliases do not count.
            const LEN: usize = 2;
            /// The comparisons with keys that an average search takes under the given weights.
            const EXPECTED_COMPARISONS: ::core::primitive::f64 = 1.0;
            /// Each entry's first key and its value, in written order.
            #[inline]
            fn entries() -> impl ::core::iter::ExactSizeIterator<
                Item = (&'static str, Level),
            > + ::core::iter::DoubleEndedIterator + ::core::clone::Clone {
                ::obst::__private::search::each(
                    2,
                    |position| (__OBST_KEYS[position], value(position)),
                )
            }
            /// The variant whose key is `key`.
            #[inline(always)]
            #[must_use]
            const fn lookup(key: &str) -> Option<Level> {
                found(search(key.as_bytes()))
            }
            /// The place of the entry for `key` as written, from 0. Aliases share it.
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
            /// The place of the entry for `key` as written, from 0. Aliases share it.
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
            /// The key that was probably meant, if one is close to `word`.
            #[inline]
            #[must_use]
            fn suggest(word: &str) -> Option<&'static str> {
                ::obst::__private::Lexicon::best(&__OBST_LEXICON, word)
            }
            /// The keys that were most probably meant, best first, with their scores.
            #[inline]
            #[must_use]
            fn suggest_top<const N: usize>(
                word: &str,
            ) -> ::obst::lcs::Suggestions<'static, { N }> {
                ::obst::__private::Lexicon::top(&__OBST_LEXICON, word)
            }
            /// The variant's key; for a skipped variant, its name.
            #[inline]
            #[must_use]
            const fn as_str(&self) -> &'static str {
                __OBST_KEYS[match *self {
                    Level::Low { .. } => 0,
                    Level::High { .. } => 1,
                }]
            }
        }
        #[automatically_derived]
        impl ::core::str::FromStr for Level {
            type Err = ::obst::lcs::UnknownWord;
            #[inline]
            fn from_str(word: &str) -> Result<Self, ::obst::lcs::UnknownWord> {
                match search(word.as_bytes()) {
                    Option::Some(position) => Result::Ok(value(position)),
                    Option::None => {
                        Result::Err(
                            ::obst::__private::unknown_word(
                                word,
                                |word| ::obst::__private::Lexicon::best(
                                    &__OBST_LEXICON,
                                    word,
                                ),
                            ),
                        )
                    }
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
        impl ::obst::Table for Level {
            type Key = str;
            type Listed = &'static str;
            const __DESCRIPTION: ::obst::__private::Description<&'static str> = ::obst::__private::Description {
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
        impl ::obst::Lookup<Level> for Level {
            #[inline]
            fn value_at(position: usize) -> Option<Level> {
                if position < 2 { Option::Some(value(position)) } else { Option::None }
            }
        }
        #[automatically_derived]
        impl ::obst::StaticLookup<Level> for Level {
            #[inline]
            fn __lookup(key: &str) -> Option<&'static Level> {
                ::obst::__private::search::value_at(
                    const { &[Level::Low {}, Level::High {}] },
                    search(key.as_bytes()),
                )
            }
        }
    };
};
