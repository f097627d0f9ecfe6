//! What is legal in a scenario, and yet often not what its author meant.

use super::document::Scenario;
use super::setup::Setup;
use crate::algebra::Field;

impl Scenario {
    /// The warnings about this scenario, whose setup is `setup`, as plain sentences.
    pub(crate) fn warnings(&self, setup: &Setup) -> Vec<String> {
        [alpha_is_not_the_root(setup.code().field())].into_iter().flatten().collect()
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
