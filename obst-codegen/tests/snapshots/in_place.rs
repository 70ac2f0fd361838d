/// A table that is searched by a tree for each length.
struct T;
const _: () = {
    type __ObstValue = u8;
    static __OBST_VALUES: [__ObstValue; 2] = [1, 2];
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search_in(
            text: &[u8],
            span: ::core::ops::Range<usize>,
        ) -> (usize, bool) {
            use __obst_search::*;
            const HASH: InPlaceHash = InPlaceHash {
                chunks: 1,
                hashed_chunks: 1,
                max_len: 4,
                positions: 2,
                fold: false,
                simple_fold: false,
                placement: Placement {
                    scheme: Scheme::Direct,
                    seed: 0x9e3779b97f4a7c15,
                    premix: false,
                    buckets: 0,
                    slots: 2,
                },
            };
            static DATA: Aligned<24> = Aligned(
                *b"if\0\0\0\0\0\0\x02\0\0\0else\0\0\0\0\x04\x01\0\0",
            );
            #[cold]
            #[inline(never)]
            const fn slow_path(text: &[u8], span: ::core::ops::Range<usize>) -> Probe {
                InPlaceHash::probe_span(&HASH, &DATA.0, text, span)
            }
            let found = match InPlaceHash::probe_window(&HASH, &DATA.0, text, &span) {
                Some(found) => found,
                None => slow_path(text, span),
            };
            (InPlaceHash::position_in_bounds(&HASH, found), found.difference == 0)
        }
        #[allow(clippy::same_name_method)]
        impl T {
            /// Looks up the word `text[span]`. Returns `miss` if it is not a key, or if `span` is not
            /// within `text`. This is fastest if `text` goes on after the word.
            #[inline(always)]
            #[must_use]
            const fn lookup_in<'a>(
                text: &[u8],
                span: ::core::ops::Range<usize>,
                miss: &'a __ObstValue,
            ) -> &'a __ObstValue {
                let (position, is_hit) = search_in(text, span);
                let found = &__OBST_VALUES[position];
                if is_hit { found } else { miss }
            }
        }
    };
};
