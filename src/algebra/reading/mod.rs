//! Reading what people type and paste: elements, words and expressions.

pub(crate) mod expression;
pub(super) mod modulus;
pub(crate) mod polynomial_text;
mod spelling;
pub(crate) mod word_text;
