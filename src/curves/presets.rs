//! Curves that are nothing more than a list of generators and relations.

use super::curve::Curve;
use crate::algebra::Field;
use crate::error::{Result, refuse};

impl Curve {
    /// The line, on which the functions are the polynomials in x and the codes are Reed–Solomon codes.
    pub fn line(field: Field) -> Result<Self> {
        Self::from_relations(field, &[("x", 1)], &[])
    }

    /// The Klein quartic over F8, of genus 3.
    pub fn klein(field: Field) -> Result<Self> {
        let relations = ["u^2 = xv", "uv = x^4 + u", "v^2 = x^3 u + v"];
        Self::from_relations(over_f8(field)?, &[("x", 3), ("u", 5), ("v", 7)], &relations)
    }

    /// The Suzuki curve over F8, of genus 14.
    pub fn suzuki(field: Field) -> Result<Self> {
        let relations = ["y^2 = xv + w", "v^2 = x^3 + y", "w^2 = x^2 y + v"];
        Self::from_relations(over_f8(field)?, &[("x", 8), ("y", 10), ("v", 12), ("w", 13)], &relations)
    }
}

fn over_f8(field: Field) -> Result<Field> {
    if field.order() != 8 {
        refuse!("this curve is offered over F8, not {field:?}; set the field's order to 8");
    }
    Ok(field)
}
