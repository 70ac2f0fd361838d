/// A table that is searched by a direct table, then a tree.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: ::core::primitive::char) -> Option<usize> {
            use __obst_search::*;
            static DIRECT: Aligned<114> = Aligned(
                *b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\xFF\xFF\x01\0\xFF\xFF\x02\0\xFF\xFF\x03\0\xFF\xFF\x04\0",
            );
            match key {
                '\0'..='8' => in_window(&DIRECT.0, ((key as u32) - 0) as usize),
                _ => {
                    match key {
                        '😀' => Some(5),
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
            const fn position(key: ::core::primitive::char) -> Option<usize> {
                search(key as _)
            }
        }
    };
};
