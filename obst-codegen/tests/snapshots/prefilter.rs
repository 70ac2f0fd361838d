/// A table that is searched by a prefilter, then a tree for each length.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(
            key: &[::core::primitive::u8],
        ) -> ::core::option::Option<::core::primitive::usize> {
            use obst::__private::search::*;
            static PREFILTER: [u8; 832] = prefilter_masks(
                0,
                &[101, 102, 105, 358, 367, 371, 613, 614, 626, 769, 770, 771],
                &[32, 4, 1, 1, 4, 32, 32, 1, 4, 1, 4, 32],
            );
            match prefilter_rows(key) {
                Some(
                    rows,
                ) if PREFILTER[rows[3]] & PREFILTER[rows[0]] & PREFILTER[rows[2]]
                    & PREFILTER[rows[1]] != 0 => {}
                _ => return None,
            }
            match key.len() {
                3 => {
                    let word = pack::<2>(key, 0, 1);
                    match word {
                        /// "for"
                        0x726f6f66 => Some(2),
                        _ => None,
                    }
                }
                ..3 => {
                    match key.len() {
                        2 => {
                            let word = read::<2>(key, 0);
                            match word {
                                /// "if"
                                0x6669 => Some(0),
                                _ => None,
                            }
                        }
                        _ => None,
                    }
                }
                _ => {
                    match key.len() {
                        4 => {
                            let word = read::<4>(key, 0);
                            match word {
                                /// "else"
                                0x65736c65 => Some(1),
                                _ => None,
                            }
                        }
                        _ => None,
                    }
                }
            }
        }
        #[allow(clippy::same_name_method)]
        impl T {
            /// The place of the entry for `key` as written, from 0. Aliases share it.
            #[inline(always)]
            #[must_use]
            const fn position(key: &str) -> Option<usize> {
                search(key.as_bytes())
            }
        }
    };
};
