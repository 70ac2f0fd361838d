fn token(word: &str) -> Token {
    match (match word {
        __obst_value => (
            ({
                use obst::__private::locals::*;
                #[cfg_attr(not(debug_assertions), inline(always))]
                #[cfg_attr(debug_assertions, inline)]
                const fn search(
                    key: &[::core::primitive::u8],
                ) -> ::core::option::Option<::core::primitive::usize> {
                    use obst::__private::search::*;
                    match compare(key, b"if", false) {
                        Equal => Some(0),
                        Less => match compare(key, b"fn", false) {
                            Equal => Some(1),
                            _ => None,
                        },
                        _ => match compare(key, b"while", false) {
                            Equal => Some(3),
                            Less => match compare(key, b"in", false) {
                                Equal => Some(2),
                                _ => None,
                            },
                            _ => None,
                        },
                    }
                }
                search
            })(<::core::primitive::str as ::core::convert::AsRef<
                [::core::primitive::u8],
            >>::as_ref(__obst_value)),
            __obst_value,
        ),
    }) {
        (::core::option::Option::Some(0), _) => Token::If,
        (::core::option::Option::Some(1), _) => Token::Fn,
        (::core::option::Option::Some(2), _) => Token::In,
        (::core::option::Option::Some(3), _) => Token::While,
        (_, other) => Token::Name(other),
    }
}
