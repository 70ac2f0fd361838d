/// A table that is searched by one tree.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: &[u8]) -> Option<usize> {
            use __obst_search::*;
            match compare(key, b"if", false) {
                Equal => Some(0),
                Less => {
                    match compare(key, b"else", false) {
                        Equal => Some(7),
                        Less => {
                            match compare(key, b"as", false) {
                                Equal => Some(2),
                                Less => None,
                                _ => {
                                    match compare(key, b"do", false) {
                                        Equal => Some(3),
                                        _ => None,
                                    }
                                }
                            }
                        }
                        _ => {
                            match compare(key, b"fn", false) {
                                Equal => Some(4),
                                _ => None,
                            }
                        }
                    }
                }
                _ => {
                    match compare(key, b"or", false) {
                        Equal => Some(6),
                        Less => {
                            match compare(key, b"in", false) {
                                Equal => Some(1),
                                Less => None,
                                _ => {
                                    match compare(key, b"of", false) {
                                        Equal => Some(5),
                                        _ => None,
                                    }
                                }
                            }
                        }
                        _ => {
                            match compare(key, b"while", false) {
                                Equal => Some(8),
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
