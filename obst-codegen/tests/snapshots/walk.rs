/// A table that is searched by one tree.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: &[u8]) -> Option<usize> {
            use __obst_search::*;
            static COLD: Aligned<149> = Aligned(
                *b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\0\0\0\x02\0\0\0do\xFF\xFF\xFF\xFF\0\0\0\0\x02\0\0\0\x02\0\0\0as\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x04\0\0\0\x02\0\0\0fn\x12\0\0\0$\0\0\0\x07\0\0\0\x04\0\0\0else\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x05\0\0\0\x02\0\0\0of\xFF\xFF\xFF\xFFJ\0\0\0\x01\0\0\0\x02\0\0\0in\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x08\0\0\0\x05\0\0\0while\\\0\0\0n\0\0\0\x06\0\0\0\x02\0\0\0or",
            );
            match compare(key, b"if", false) {
                Equal => Some(0),
                Less => by_text(&COLD.0, 54, key, false),
                _ => by_text(&COLD.0, 131, key, false),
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
