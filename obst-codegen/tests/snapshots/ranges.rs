/// A table that is searched by one tree.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: ::core::primitive::u32) -> Option<usize> {
            use __obst_search::*;
            match key {
                1000..=1999 => Some(1),
                ..1000 => {
                    match key {
                        0..=9 => Some(0),
                        _ => None,
                    }
                }
                _ => {
                    match key {
                        7000..=7999 => Some(2),
                        _ => None,
                    }
                }
            }
        }
        #[allow(clippy::same_name_method)]
        impl T {
            /// The index of the entry for `key`, in written order. Aliases share one index.
            #[inline(always)]
            #[must_use]
            const fn position(key: ::core::primitive::u32) -> Option<usize> {
                search(key as _)
            }
        }
    };
};
