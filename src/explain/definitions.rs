//! What the quantity under the pointer is, and what lights up with it.
//!
//! A key is a name and an index: `f:0`, `s:2,0`, `P:4`, `el:5` for a field element, `order:3`.

use crate::codes::Position;
use crate::curves::Index;
use crate::explain::panels::mu_terms;
use crate::notation::symbols::Symbol;
use crate::notation::{ElementStyle, Prose};
use crate::study::{Phase, Scene, Stage, point_name};

/// One line about the quantity.
pub fn define(scene: &Scene<'_>, key: &str) -> Option<Prose> {
    let (name, index) = key.split_once(':')?;
    let study = scene.study;
    let line = match (name, index.parse::<usize>().ok()) {
        ("el", Some(integer)) => {
            let element = study.field().element(integer as u64).ok()?;
            let polynomial = scene.typist.with_elements(ElementStyle::Polynomials).element(element);
            let power =
                study.field().log(element).map_or(String::new(), |exponent| format!(r"\alpha^{{{exponent}}} = "));
            format!(r"${power}{polynomial}$ in $\F_{{{}}}$. As an integer it is {integer}.", study.field().order())
        }
        ("P", Some(number)) if (1..=study.code().length()).contains(&number) => {
            let at = Position::from_index(number - 1);
            // While locating, the value is still to be found, and practice asks for it.
            let error = study
                .true_error_at(at)
                .filter(|_| scene.stage() != Stage::Locate)
                .map_or(String::new(), |value| format!(" It has the error ${}$.", scene.element(value)));
            let ramified = if study.code().point(at).is_ramified() { r" Here $\x$ ramifies." } else { "" };
            format!(
                "${} = {}$ is the point of position {at}.{error}{ramified}",
                point_name(at),
                scene.typist.point(study.code().point(at))
            )
        }
        ("order", Some(order)) if !study.semigroup().contains(order) => {
            format!("{order} is a gap: no function has this order.")
        }
        ("order", Some(order)) => {
            let ruled_out =
                if scene.footprint.holds(order) { " It is in the footprint: no locator has it." } else { "" };
            format!("{order} is the {} of ${}$.{ruled_out}", scene.order_word(), scene.typist.monomial_of_order(order))
        }
        _ => format!(r"$\{name}$: {}", Symbol::named(name)?.definition),
    };
    Some(scene.prose(&line))
}

/// The keys that light up with this one, itself first.
pub fn related(scene: &Scene<'_>, key: &str) -> Vec<String> {
    let mut keys = vec![key.to_owned()];
    let row = |name: &str| (0..scene.study.kappa()).find(|&i| scene.typist.key(name, i) == key);
    if let Some((i, (iteration, _))) =
        row("mu").or_else(|| row("ft")).zip(scene.step).filter(|_| scene.reached(Phase::Shift))
    {
        keys.push(scene.typist.key("ft", i));
        keys.extend(
            mu_terms(scene, &iteration.rows[i])
                .iter()
                .map(|term| format!("s:{}", scene.typist.syndrome_index(term.order))),
        );
    }
    if let Some(order) = key.strip_prefix("order:").and_then(|order| order.parse::<Index>().ok()) {
        keys.push(format!("s:{}", scene.typist.syndrome_index(order)));
    }
    keys.extend(key.strip_prefix("e:").map(|position| format!("P:{position}")));
    keys
}
