//! Which vector instructions this processor and its operating system support.

/// An instruction set that the vector algorithms are compiled for, slowest first.
///
/// Unsafe code relies on this: only [`Kernel::best`] and `Kernel::available` may be the source
/// of a value other than `Portable`. Vector code itself is compiled only under
/// `cfg(all(target_arch = "x86_64", target_feature = "sse2"))`, which leaves out soft-float targets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kernel {
    /// Plain integer code.
    Portable,
    /// AVX2, BMI1, BMI2, LZCNT and POPCNT.
    Avx2,
    /// All of `Avx2`, and AVX-512 F, BW, DQ and VL. Compilers before Rust 1.89 lack these.
    Avx512,
}

impl Kernel {
    #[allow(dead_code, reason = "only x86-64 has a choice")]
    const ALL: [Self; 3] = [Self::Portable, Self::Avx2, Self::Avx512];

    /// The fastest kernel that can run here.
    #[inline]
    pub(crate) fn best() -> Self {
        // An SGX enclave may not execute `cpuid`, and Miri cannot.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")))]
        if !cfg!(miri) {
            use core::sync::atomic::{AtomicU8, Ordering};

            // Threads that race here store the same value.
            static DETECTED: AtomicU8 = AtomicU8::new(u8::MAX);
            if let Some(&kernel) = Self::ALL.get(usize::from(DETECTED.load(Ordering::Relaxed))) {
                return kernel;
            }
            let kernel = detect();
            DETECTED.store(kernel as u8, Ordering::Relaxed);
            return kernel;
        }
        Self::Portable
    }

    /// Every kernel that can run here, so that a test can force each in turn.
    #[cfg(test)]
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|&kernel| kernel <= Self::best())
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")))]
#[cold]
#[allow(unsafe_code)]
fn detect() -> Kernel {
    use core::arch::x86_64::{__cpuid_count, _xgetbv};

    const POPCNT_XSAVE_OSXSAVE_AVX: u32 = 1 << 23 | 1 << 26 | 1 << 27 | 1 << 28;
    const FMA_F16C: u32 = 1 << 12 | 1 << 29;
    const LZCNT: u32 = 1 << 5;
    const BMI1_AVX2_BMI2: u32 = 1 << 3 | 1 << 5 | 1 << 8;
    const AVX512_F_DQ_BW_VL: u32 = 1 << 16 | 1 << 17 | 1 << 30 | 1 << 31;
    const YMM_STATE: u32 = 0b110;
    const ZMM_STATE: u32 = 0b1110_0000;
    let has = |register: u32, bits: u32| register & bits == bits;

    // SAFETY: every x86-64 processor has `cpuid`. Newer compilers than 1.85 know that.
    #[allow(unused_unsafe)]
    let cpuid = |leaf| unsafe { __cpuid_count(leaf, 0) };

    let basic = cpuid(1).ecx;
    if cpuid(0).eax < 7 || !has(basic, POPCNT_XSAVE_OSXSAVE_AVX) {
        return Kernel::Portable;
    }
    // SAFETY: OSXSAVE, checked above, says that `xgetbv` exists and is enabled.
    let saved_by_os = unsafe { _xgetbv(0) } as u32;
    let extended = cpuid(7).ebx;
    if !has(saved_by_os, YMM_STATE)
        || !has(extended, BMI1_AVX2_BMI2)
        || !has(cpuid(0x8000_0001).ecx, LZCNT)
    {
        Kernel::Portable
    } else if cfg!(rust_1_89)
        && has(saved_by_os, ZMM_STATE)
        && has(extended, AVX512_F_DQ_BW_VL)
        && has(basic, FMA_F16C)
    {
        // To the compiler, `avx512f` implies FMA and F16C.
        Kernel::Avx512
    } else {
        Kernel::Avx2
    }
}

#[cfg(all(test, target_arch = "x86_64", not(miri)))]
mod tests {
    extern crate std;
    use super::Kernel;
    use std::is_x86_feature_detected as detected;

    #[test]
    fn agrees_with_the_standard_library() {
        let avx2 =
            detected!("avx2") && detected!("bmi1") && detected!("bmi2") && detected!("lzcnt");
        let avx512 = detected!("avx512f")
            && detected!("avx512bw")
            && detected!("avx512dq")
            && detected!("avx512vl");
        assert_eq!(Kernel::best() >= Kernel::Avx2, avx2);
        assert_eq!(Kernel::best() == Kernel::Avx512, avx2 && avx512 && cfg!(rust_1_89));
        assert_eq!(Kernel::available().last(), Some(Kernel::best()));
    }
}
