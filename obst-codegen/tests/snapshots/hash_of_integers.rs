/// A table that is searched by a hash.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: ::core::primitive::u16) -> Option<usize> {
            use __obst_search::*;
            static SLOTS_0: Aligned<24> = Aligned(
                *b"\xBB\x01\x02\0\0\0P\0\x01\0\0\0\x16\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF",
            );
            let hash = mix(0x9d3a52b49698c1d6, ordinal_digest(key as u128));
            let slot = direct_slot(hash, 4);
            if key as u128 == read_ordinal::<2>(&SLOTS_0.0, 6 * slot) {
                checked(field::<4>(&SLOTS_0.0, 6, slot, 2), 3)
            } else {
                None
            }
        }
        #[allow(clippy::same_name_method)]
        impl T {
            /// The index of the entry for `key`, in written order. Aliases share one index.
            #[inline(always)]
            #[must_use]
            const fn position(key: ::core::primitive::u16) -> Option<usize> {
                search(key as _)
            }
        }
    };
};
