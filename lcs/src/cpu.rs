//! Run-time detection of the SIMD instructions that the processor and operating system support.
#![allow(unsafe_code)]

/// An instruction set that the kernels are compiled for.
///
/// Unsafe code relies on `Avx2` being created only by [`Isa::best`]. SIMD code is compiled only
/// under `cfg(all(target_arch = "x86_64", target_feature = "sse2"))`, which excludes soft-float
/// targets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Isa {
    /// Plain integer code.
    Portable,
    /// AVX2, BMI1, BMI2 and POPCNT.
    #[allow(dead_code, reason = "only x86-64 has it")]
    Avx2,
}

impl Isa {
    /// The fastest instruction set that this machine supports.
    #[inline]
    pub fn best() -> Self {
        // An SGX enclave may not execute `cpuid`, and Miri cannot.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")))]
        if !cfg!(miri) && has_avx2() {
            return Self::Avx2;
        }
        Self::Portable
    }

    /// Every instruction set that this machine supports, so that tests can run each of them.
    #[cfg(test)]
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Portable].into_iter().chain((Self::best() == Self::Avx2).then_some(Self::Avx2))
    }

    /// Runs `job` with this instruction set enabled, so that the compiler can auto-vectorise the
    /// job. `job` and everything it calls must be `#[inline(always)]`. Otherwise they are compiled
    /// with only the target's default instructions.
    pub fn vectorise<R>(self, job: impl FnOnce() -> R) -> R {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self == Self::Avx2 {
            #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
            unsafe fn with_avx2<R>(job: impl FnOnce() -> R) -> R {
                job()
            }
            // SAFETY: `Isa::Avx2` is created only if the processor has these four features.
            return unsafe { with_avx2(job) };
        }
        job()
    }
}

/// Detects AVX2 with `cpuid`, because `is_x86_feature_detected!` needs `std`.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")))]
#[inline]
fn has_avx2() -> bool {
    use core::arch::x86_64::{__cpuid_count, _xgetbv};
    use core::sync::atomic::{AtomicBool, Ordering};

    #[cold]
    fn detect() -> bool {
        const POPCNT_XSAVE_OSXSAVE_AVX: u32 = 1 << 23 | 1 << 26 | 1 << 27 | 1 << 28;
        const BMI1_AVX2_BMI2: u32 = 1 << 3 | 1 << 5 | 1 << 8;
        const YMM_SAVED_BY_OS: u32 = 0b110;
        let has = |register: u32, bits: u32| register & bits == bits;
        // SAFETY: every x86-64 processor has `cpuid`. Compilers after 1.85 treat the call as safe.
        #[allow(unused_unsafe)]
        let cpuid = |leaf| unsafe { __cpuid_count(leaf, 0) };
        cpuid(0).eax >= 7
            && has(cpuid(7).ebx, BMI1_AVX2_BMI2)
            && has(cpuid(1).ecx, POPCNT_XSAVE_OSXSAVE_AVX)
            // SAFETY: the OSXSAVE bit was checked above. It shows that `xgetbv` exists and is
            // enabled.
            && has(unsafe { _xgetbv(0) } as u32, YMM_SAVED_BY_OS)
    }

    // The result is cached without a lock. A race is harmless, because every thread stores the same
    // values.
    static IS_KNOWN: AtomicBool = AtomicBool::new(false);
    static HAS_AVX2: AtomicBool = AtomicBool::new(false);
    if !IS_KNOWN.load(Ordering::Acquire) {
        HAS_AVX2.store(detect(), Ordering::Relaxed);
        IS_KNOWN.store(true, Ordering::Release);
    }
    HAS_AVX2.load(Ordering::Relaxed)
}

/// The other tests run only with the instruction sets that [`Isa::available`] returns. This test
/// fails if AVX2 is not one of them, as a warning that the AVX2 code went untested.
#[cfg(all(test, target_arch = "x86_64", not(miri)))]
#[test]
fn avx2_is_detected_and_so_tested() {
    extern crate std;
    use std::is_x86_feature_detected as detected;

    let has_avx2 = detected!("avx2") && detected!("bmi1") && detected!("bmi2");
    assert_eq!(Isa::best() == Isa::Avx2, has_avx2);
    assert_eq!(Isa::available().last(), Some(Isa::best()));
    assert!(
        has_avx2,
        "this processor cannot test the AVX2 kernels; accept that with `--skip avx2`"
    );
}
