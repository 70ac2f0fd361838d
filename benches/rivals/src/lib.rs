//! The other ways to look a word up, for every workload.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));

/// For the rivals that cannot ignore case themselves. No key is longer than the buffer.
#[inline(always)]
pub fn lowered<'a>(word: &str, buffer: &'a mut [u8; 32]) -> Option<&'a [u8]> {
    let lowered = buffer.get_mut(..word.len())?;
    lowered
        .iter_mut()
        .zip(word.bytes())
        .for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
    Some(lowered)
}
