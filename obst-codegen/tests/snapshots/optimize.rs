fn token(word: &str) -> Token {
    match (match word {
        __obst_value => {
            (
                ({
                    use ::obst::__private::locals::*;
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    #[cfg_attr(debug_assertions, inline)]
                    const fn search(
                        key: &[::core::primitive::u8],
                    ) -> ::core::option::Option<::core::primitive::usize> {
                        use __obst_search::*;
                        let len = key.len();
                        match len {
                            2 => {
                                let word = read::<2>(key, 0);
                                match word {
                                    /// "if"
                                    0x6669 => Some(0),
                                    _ => {
                                        match word {
                                            /// "fn"
                                            0x6e66 => Some(1),
                                            _ => {
                                                match word {
                                                    /// "in"
                                                    0x6e69 => Some(2),
                                                    _ => None,
                                                }
                                            }
                                        }
                                    }
                                }
                            }
                            _ => {
                                match len {
                                    5 => {
                                        let word = pack::<4>(key, 0, 1);
                                        match word {
                                            /// "while"
                                            0x656c69686c696877 => Some(3),
                                            _ => None,
                                        }
                                    }
                                    _ => None,
                                }
                            }
                        }
                    }
                    search
                })(
                    <::core::primitive::str as ::core::convert::AsRef<
                        [::core::primitive::u8],
                    >>::as_ref(__obst_value),
                ),
                __obst_value,
            )
        }
    }) {
        (::core::option::Option::Some(0), _) => Token::If,
        (::core::option::Option::Some(1), _) => Token::Fn,
        (::core::option::Option::Some(2), _) => Token::In,
        (::core::option::Option::Some(3), _) => Token::While,
        (_, other) => Token::Name(other),
    }
}
