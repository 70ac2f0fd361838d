/// A table that is searched by a hash.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: &[u8]) -> Option<usize> {
            use __obst_search::*;
            static SLOTS_0: Aligned<4> = Aligned(*b"\0\0\0\0");
            static COLD: Aligned<156> = Aligned(
                *b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\x8C\0\0\0a key that is too long for a slot, a key that is too long for a slot, a key that is too long for a slot, a key that is too long for a slot, ",
            );
            match key.len() {
                8.. => {
                    let hash = mix(0x9e3779b97f4a7c15, whole_digest(key, false));
                    let slot = direct_slot(hash, 1);
                    in_slot(&COLD.0, field::<4>(&SLOTS_0.0, 4, slot, 0), key, false, 1)
                }
                _ => None,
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
