//! The subfields of a field, each named by its order.

use super::field::{Element, Field};
use crate::error::{Result, refuse};

impl Field {
    /// The orders of the subfields, rising to the field's own.
    pub(crate) fn subfields(&self) -> Vec<usize> {
        let degrees = (1..=self.degree()).filter(|&degree| self.degree().is_multiple_of(degree));
        degrees.map(|degree| self.characteristic().pow(degree as u32)).collect()
    }

    /// The order itself, if a subfield has it.
    pub(crate) fn subfield(&self, order: u64) -> Result<usize> {
        let orders = self.subfields();
        match orders.iter().find(|&&subfield| subfield as u64 == order) {
            Some(&subfield) => Ok(subfield),
            None => refuse!("{self:?} has no subfield of order {order}; the choices are {orders:?}"),
        }
    }

    pub(crate) fn is_in_subfield(&self, element: Element, subfield: usize) -> bool {
        self.pow(element, subfield as i64) == element
    }

    /// The subfield’s element with this number below its order. 0 is zero, and in the whole field it is the integer.
    pub(crate) fn subfield_element(&self, number: usize, subfield: usize) -> Element {
        match number == 0 || subfield == self.order() {
            true => Element::from_index(number),
            false => self.exp((number - 1) * ((self.order() - 1) / (subfield - 1))),
        }
    }

    /// The sum of the conjugates over the subfield.
    pub(crate) fn trace(&self, element: Element, subfield: usize) -> Element {
        let conjugates = std::iter::successors(Some(element), |&last| Some(self.pow(last, subfield as i64)));
        self.sum(conjugates.take(self.order().ilog(subfield) as usize))
    }
}
