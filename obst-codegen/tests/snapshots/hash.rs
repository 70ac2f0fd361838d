/// A table that is searched by a hash.
struct T;
const _: () = {
    const _: () = {
        use obst::__private::short::*;
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(
            key: &[::core::primitive::u8],
        ) -> ::core::option::Option<::core::primitive::usize> {
            use obst::__private::search::*;
            static SLOTS_0: Aligned<48> = Aligned(
                *b"postpost\x02\0\0\x04\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFpuutpuut\x01\0\0\x03geetgeet\0\0\0\x03",
            );
            if key.len() >= 2 {
                let chunks = (ends_of_two(key),);
                let hash = mix(0x9d3a52b49698c1d6, (chunks.0, key.len() as u64));
                let slot = fastrange(hash32(hash), 4);
                if chunks.0 == read::<8>(&SLOTS_0.0, 12 * slot) {
                    checked(read::<4>(&SLOTS_0.0, 12 * slot + 8) ^ length_tag(key), 3)
                } else {
                    None
                }
            } else {
                None
            }
        }
        #[allow(clippy::same_name_method)]
        impl T {
            /// The place of the entry for `key` as written, from 0. Aliases share it.
            #[inline(always)]
            #[must_use]
            const fn position(key: &str) -> Option<usize> {
                search(key.as_bytes())
            }
        }
    };
};
