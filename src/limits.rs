//! The sizes beyond which input is refused, before any large work starts.

use crate::error::{Result, refuse};

/// A largest allowed size, with the name under which it is refused.
pub(crate) struct Limit {
    pub most: usize,
    name: &'static str,
    cure: &'static str,
}

impl Limit {
    /// The size itself, if it is within the limit.
    pub fn check(&self, size: u64) -> Result<usize> {
        if size > self.most as u64 {
            // A number too large to hold arrives as the largest, which the user never wrote.
            let size = if size == u64::MAX { "far more".to_owned() } else { size.to_string() };
            refuse!("the limit on {} is {}, and this needs {size}; {}", self.name, self.most, self.cure);
        }
        Ok(size as usize)
    }
}

const fn limit(most: usize, name: &'static str, cure: &'static str) -> Limit {
    Limit { most, name, cure }
}

pub(crate) const FIELD_ORDER: Limit = limit(65_536, "the field order", "choose a smaller field");
pub(crate) const CURVE_FIELD_ORDER: Limit =
    limit(1_024, "the field order on a curve other than the line", "choose a smaller field");
pub(crate) const LENGTH: Limit = limit(4_096, "the length", "use fewer points");
pub(crate) const CHECKS: Limit = limit(1_024, "the number of checks", "choose a code with fewer");
pub(crate) const ERRORS: Limit = limit(1_024, "the number of errors", "use fewer");
pub(crate) const SEQUENCE: Limit = limit(4_096, "the terms of a sequence", "use fewer");
// A Goppa code's dimension takes Gaussian elimination, which is much quicker over F2.
pub(crate) const BINARY_GOPPA_CHECKS: Limit = limit(1_024, "a binary Goppa code's checks over F2", "lower the degree");
pub(crate) const GOPPA_CHECKS: Limit = limit(256, "a Goppa code's checks over its subfield", "lower the degree");
pub(crate) const KAPPA: Limit = limit(32, "κ (kappa), the order of x,", "choose a smaller curve");
pub(crate) const GENUS: Limit = limit(256, "the genus", "choose a smaller curve");
pub(crate) const GENERATORS: Limit = limit(8, "the number of generators", "use fewer");
pub(crate) const SCENARIO_BYTES: Limit = limit(1 << 20, "a scenario's size in bytes (1 MB)", "shorten it");
pub(crate) const EXPRESSION_LENGTH: Limit = limit(10_000, "an expression's characters", "shorten it");
pub(crate) const FORMULA_COMMANDS: Limit = limit(300, "the commands in one formula", "split it");
pub(crate) const BRACKET_DEPTH: Limit = limit(64, "levels of brackets", "remove some");

// No curve within the limits above needs more than these. They bound the work of expanding an expression.
pub(crate) const DEGREE: Limit = limit(2_048, "a polynomial's degree", "use smaller exponents");
pub(crate) const WORD_DEGREE: Limit = limit(LENGTH.most - 1, "a polynomial's degree", "use smaller exponents");
pub(crate) const TERM_ORDER: Limit = limit(4_096, "the order of a term", "use smaller exponents");
pub(crate) const TERMS: Limit = limit(2_048, "a polynomial's terms", "use smaller exponents");
pub(crate) const EXPANSION: Limit =
    limit(400_000, "the multiplications that expand the brackets", "use smaller exponents");
pub(crate) const RELATIONS: Limit = limit(256, "the number of relations", "leave out those that follow from others");
