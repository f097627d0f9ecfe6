//! The values that a lesson takes from list decoding, at the page's step of it.

use crate::course::question::Value;
use crate::error::{InputError, Result};
use crate::study::{ListPhase, ListScene, Scene};

pub(super) const NAMES: [&str; 9] =
    ["multiplicity", "conditions", "monomials", "list-limit", "row", "row-mu", "root", "list-size", "listed"];

/// The value with one of those names. `argument` is a row from 0, or a codeword of the list from 1.
pub(super) fn value(scene: &Scene<'_>, name: &str, argument: usize) -> Result<Value> {
    let list = scene.list().map_err(InputError::clone)?;
    let (reach, number) = (list.run.reach, |number: usize| Some(Value::Number(number as isize)));
    let (value, cure) = match name {
        "multiplicity" => (number(reach.multiplicity), ""),
        "conditions" => (number(reach.conditions()), ""),
        "monomials" => (number(reach.monomials()), ""),
        "list-limit" => (number(reach.shape.limit()), ""),
        "list-size" => (number(list.run.list().count()), ""),
        "row" => {
            let row = list.rows.polynomials.get(argument);
            (row.map(|row| Value::Formula(scene.typist.bivariate(row, reach.y_weight()))), "choose a lower row")
        }
        "row-mu" => {
            let mu = list.repair().and_then(|repair| repair.discrepancies.get(argument));
            (mu.copied().map(Value::Element), "choose a row, and a condition as in “@ list=8 step=test m=3”")
        }
        "root" => (only_root(list), "choose a step with just one root, as in “@ list=8 step=root m=1”"),
        _ => {
            let listed = argument.checked_sub(1).and_then(|index| list.run.kept().nth(index));
            (listed.map(|one| Value::Rising(one.h.clone())), "give the number of a codeword on the list, from 1")
        }
    };
    value.ok_or_else(|| InputError::new(format!("there is no such value here; {cure}")))
}

fn only_root(list: &ListScene) -> Option<Value> {
    let level = list.run.levels.get(list.place.index).filter(|_| list.place.phase == ListPhase::Root)?;
    let roots: Vec<_> = level.iter().flat_map(|branch| &branch.roots).collect();
    (roots.len() == 1).then(|| Value::Element(*roots[0]))
}
