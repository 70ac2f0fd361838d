/// A table that is searched by a tree for each length.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: &[u8]) -> Option<usize> {
            use __obst_search::*;
            let len = key.len();
            match len {
                2 => {
                    let word = read::<2>(key, 0);
                    match word {
                        /// "fn"
                        0x6e66 => Some(4),
                        ..0x6e66 => {
                            match word {
                                /// "if"
                                0x6669 => Some(0),
                                _ => {
                                    match word {
                                        /// "of"
                                        0x666f => Some(5),
                                        _ => None,
                                    }
                                }
                            }
                        }
                        _ => {
                            match word {
                                /// "or"
                                0x726f => Some(6),
                                ..0x726f => {
                                    match word {
                                        /// "in"
                                        0x6e69 => Some(1),
                                        _ => {
                                            match word {
                                                /// "do"
                                                0x6f64 => Some(3),
                                                _ => None,
                                            }
                                        }
                                    }
                                }
                                _ => {
                                    match word {
                                        /// "as"
                                        0x7361 => Some(2),
                                        _ => None,
                                    }
                                }
                            }
                        }
                    }
                }
                _ => {
                    match len {
                        4 => {
                            let word = read::<4>(key, 0);
                            match word {
                                /// "else"
                                0x65736c65 => Some(7),
                                _ => None,
                            }
                        }
                        _ => {
                            match len {
                                5 => {
                                    let word = pack::<4>(key, 0, 1);
                                    match word {
                                        /// "while"
                                        0x656c69686c696877 => Some(8),
                                        _ => None,
                                    }
                                }
                                _ => None,
                            }
                        }
                    }
                }
            }
        }
        #[allow(clippy::same_name_method)]
        impl T {
            /// The index of the entry for `key`, in written order. Aliases share one index.
            #[inline(always)]
            #[must_use]
            const fn position(key: &str) -> Option<usize> {
                search(key.as_bytes())
            }
        }
    };
};
