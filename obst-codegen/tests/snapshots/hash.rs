/// A table that is searched by a hash.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: &[u8]) -> Option<usize> {
            use __obst_search::*;
            static SLOTS_0: Aligned<48> = Aligned(
                *b"postpost\x02\0\0\x04\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFpuutpuut\x01\0\0\x03geetgeet\0\0\0\x03",
            );
            match key.len() {
                2.. => {
                    let chunks = (ends_of_two(key),);
                    let hash = mix(0x9d3a52b49698c1d6, chunk_digest(chunks.0, key));
                    let slot = direct_slot(hash, 4);
                    if chunks.0 == field::<8>(&SLOTS_0.0, 12, slot, 0) {
                        checked(field::<4>(&SLOTS_0.0, 12, slot, 8) ^ length_tag(key), 3)
                    } else {
                        None
                    }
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
