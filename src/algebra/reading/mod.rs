//! Reading what people type and paste: elements, words and expressions.

pub(crate) mod expression;
mod spelling;
pub(crate) mod word_text;
