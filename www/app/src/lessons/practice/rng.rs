//! The one source of randomness in practice. It is written out here, so that no library's update
//! can change an exercise.

/// SplitMix64 (Steele, Lea and Flood, OOPSLA 2014), in its common form.
pub(super) struct SeededRng(u64);

impl SeededRng {
    /// Each `stream` gives other numbers for the same seed.
    pub fn new(stream: &str, seed: u64) -> Self {
        let mut rng = Self(seed);
        for byte in stream.bytes() {
            rng = Self(rng.next() ^ u64::from(byte));
        }
        rng
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    /// A number from 0 to `count` − 1. The remainder is taken in 64 bits, whatever the width of
    /// `usize`.
    pub fn below(&mut self, count: usize) -> usize {
        (self.next() % count as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stream_is_splitmix64() {
        let mut rng = SeededRng::new("", 0);
        assert_eq!([rng.next(), rng.next()], [0xE220_A839_7B1D_CDAF, 0x6E78_9E6A_A1B9_65F4]);
    }
}
