//! What is legal in a scenario, and yet often not what its author meant.

use super::document::{CodeSpec, Scenario};
use super::setup::Setup;
use crate::algebra::{Element, Field};
use crate::codes::{Code, dual_multipliers};

impl Scenario {
    /// The warnings about this scenario, whose setup is `setup`, as plain sentences.
    pub(crate) fn warnings(&self, setup: &Setup) -> Vec<String> {
        let code = setup.code();
        let plain_checks = matches!(self.code, CodeSpec::Grs { multipliers: None, .. });
        [
            alpha_is_not_the_root(code.field()),
            plain_checks.then(|| not_the_evaluation_code(code)).flatten(),
            no_check_is_left(code, setup.received().erasures.len()),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}

fn alpha_is_not_the_root(field: &Field) -> Option<String> {
    (field.degree() > 1 && field.root() != field.alpha()).then(|| {
        format!(
            "Here a and α mean the primitive element {}, which is not the root of the modulus. SageMath and others \
             call that root a; write it as w or β.",
            field.alpha().integer()
        )
    })
}

/// The two codes are the same only if their multipliers are proportional.
fn not_the_evaluation_code(code: &Code) -> Option<String> {
    let points: Vec<Element> = code.points().iter().map(|point| point.x).collect();
    let multipliers = dual_multipliers(code.field(), &points);
    (code.check_bound() > 0 && multipliers.iter().any(|&v| v != multipliers[0])).then(|| {
        format!(
            "This grs code is given by checks whose multipliers are all 1. On these points that is not the code of the \
             values of the polynomials of degree below {}; for that one, use the family evaluation.",
            code.parameters().k
        )
    })
}

fn no_check_is_left(code: &Code, erasures: usize) -> Option<String> {
    let checks = code.length() - code.parameters().k;
    (erasures > 0 && erasures == checks && checks == code.check_count() - code.left_out().len()).then(|| {
        "The erasures use up every check, so none is left to confirm the result: any other error would go unseen."
            .to_owned()
    })
}
