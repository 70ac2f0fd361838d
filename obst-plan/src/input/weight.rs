//! Weights, stored as fixed-point decimals so that they are exact.

use std::fmt;
use std::ops::{Add, AddAssign};
use std::str::FromStr;

const PLACES: u32 = 18;
const UNIT: u128 = 10u128.pow(PLACES);

/// How often something is searched for: a decimal from 0 to `u64::MAX`, exact to 18 places.
///
/// ```
/// let weight: obst_plan::Weight = "1.25e2".parse()?;
/// assert_eq!(weight, 125.into());
/// # Ok::<(), obst_plan::WeightError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weight(u128);

impl Weight {
    /// The weight of something that is never searched for.
    pub const ZERO: Self = Self(0);
    /// The default weight of a key.
    pub const ONE: Self = Self(UNIT);
    const MAX: Self = Self(u64::MAX as u128 * UNIT);

    /// Makes a weight from a count of 10⁻¹⁸ units, saturating at the largest weight.
    pub fn from_units(units: u128) -> Self {
        Self(if units < Self::MAX.0 { units } else { Self::MAX.0 })
    }

    /// The weight in units of 10⁻¹⁸.
    pub const fn units(self) -> u128 {
        self.0
    }

    /// The nearest float.
    pub fn to_f64(self) -> f64 {
        (self.0 / UNIT) as f64 + (self.0 % UNIT) as f64 / UNIT as f64
    }

    /// Divides the weight into `parts` equal shares, and returns one of them.
    pub fn shared_by(self, parts: usize) -> Self {
        Self(self.0 / parts.max(1) as u128)
    }
}

impl From<u64> for Weight {
    fn from(count: u64) -> Self {
        Self(u128::from(count) * UNIT)
    }
}

/// Addition saturates at the largest weight, so that any sum that is written to a file can be
/// parsed again.
impl Add for Weight {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::from_units(self.0 + other.0)
    }
}

impl AddAssign for Weight {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// Parses `12`, `0.25` or `1.2e3`. Digits after the 18th decimal place are ignored.
impl FromStr for Weight {
    type Err = WeightError;

    fn from_str(text: &str) -> Result<Self, WeightError> {
        if let Ok(count) = text.parse::<u64>() {
            return Ok(count.into());
        }
        if let Some(magnitude) = text.strip_prefix('-') {
            return decimal(magnitude).and(Err(WeightError::Negative));
        }
        decimal(text.strip_prefix('+').unwrap_or(text))
    }
}

fn decimal(text: &str) -> Result<Weight, WeightError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i32 = exponent.parse().map_err(|_| WeightError::NotANumber)?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = || whole.bytes().chain(fraction.bytes());
    if digits().next().is_none() || !digits().all(|digit| digit.is_ascii_digit()) {
        return Err(WeightError::NotANumber);
    }
    let mut power = whole.len() as i64 + i64::from(exponent) + i64::from(PLACES);
    let mut units = 0u128;
    for digit in digits() {
        power -= 1;
        if digit != b'0' && power >= 0 {
            let place = 10u128.checked_pow(power.min(99) as u32);
            units = place
                .and_then(|place| place.checked_mul(u128::from(digit - b'0'))?.checked_add(units))
                .filter(|&units| units <= Weight::MAX.0)
                .ok_or(WeightError::TooLarge)?;
        }
    }
    Ok(Weight(units))
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = format!("{}.{:018}", self.0 / UNIT, self.0 % UNIT);
        f.pad(digits.trim_end_matches('0').trim_end_matches('.'))
    }
}

/// Why some text is not a [`Weight`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeightError {
    /// The text is not a decimal number.
    NotANumber,
    /// The number is below zero.
    Negative,
    /// The number is above `u64::MAX`.
    TooLarge,
}

impl fmt::Display for WeightError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "a weight is a number, such as `120` or `0.25`",
            Self::Negative => "a weight cannot be negative; use 0 for a key that never occurs",
            Self::TooLarge => "a weight must fit in a `u64`; scale all the weights down",
        })
    }
}

impl std::error::Error for WeightError {}
