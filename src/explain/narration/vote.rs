//! The vote of the free cells on a syndrome that the receiver has not got.

use super::{Draft, agree, reasons};
use crate::decode::{Iteration, ranking};
use crate::notation::{counted, listed};
use crate::study::Scene;

pub(super) fn narrate(scene: &Scene<'_>, iteration: &Iteration) -> Draft {
    let (m, name, semigroup) = (iteration.m, scene.newest_syndrome(), scene.study.semigroup());
    let totals = ranking(&iteration.votes);
    let (nu, free) = (semigroup.nu(m), totals.iter().map(|(_, votes)| votes).sum::<usize>());
    let standings = listed(totals.iter().map(|&(value, votes)| format!("{votes} for ${}$", scene.element(value))));
    let erased = scene.erased_cells(m);
    let cells = match erased {
        0 => format!(r"all $\nu({m}) = {nu}$ cells of the diagonal"),
        _ => format!(r"the diagonal’s $\nu({m}) - {erased} = {}$ cells that are not erased", nu - erased),
    };
    let voters = format!(
        r"The unknown ${name}$ is in {cells}. Of these, {free} {} **free**, with no pivot in row or column.
          Each votes for the value that would make it 0, shown in its ring.",
        agree(free, "is", "are")
    );
    let winner = scene.knowledge(m).value();
    let draft = match (winner.map(|value| scene.element(value)), totals.len()) {
        (None, 0) => Draft::new("Nobody can vote")
            .say(format!(
                "Every cell of the diagonal has a pivot in its row or its column, so none is free. No value of ${name}$
                 would enlarge the footprint, and that is all that a vote goes by."
            ))
            .say("The decoder gives up."),
        (None, _) => Draft::new("The vote is tied").say(voters).say(format!("With {standings}, the decoder gives up.")),
        (Some(value), 1) => Draft::new("A vote without opposition").say(voters).say(format!("So ${name} = {value}$.")),
        (Some(value), _) => {
            Draft::new("A split vote").say(voters).say(format!("With {standings}, ${name} = {value}$."))
        }
    };
    let truth = scene.study.true_syndromes().and_then(|all| all.get(m).copied());
    let wrong = truth.filter(|&truth| winner.is_some_and(|winner| winner != truth)).map(|truth| {
        format!("**That is wrong**: the error has ${}$ here, which the receiver cannot know.", scene.element(truth))
    });
    let draft = draft.say(wrong.unwrap_or_default()).why("Why trust the majority?", majority(scene, nu - erased));
    draft.why("Why one pivot for each error?", reasons::rank(scene))
}

fn majority(scene: &Scene<'_>, cells: usize) -> String {
    let pivots = scene.tests().pivots().count();
    let sure = match cells.checked_sub(1) {
        Some(lead) => format!("which is positive for up to {}", counted(lead / 2, "error")),
        None => "which promises nothing".to_owned(),
    };
    let radius = match scene.study.has_radius() {
        true => "The radius is chosen so that this holds in every vote.",
        false => "With so many erasures, not every vote is safe.",
    };
    format!(
        r"Suppose that the syndromes so far are true, and that there are $e$ errors, and so $e$ pivots in the end. We
          have {pivots}. Each blocks at most two cells, so at least ${cells} - 2 \cdot {pivots}$ are free. A free cell
          that votes wrongly is not 0, and becomes a pivot, so at most $e - {pivots}$ do. The right value therefore
          leads by at least ${cells} - 2e$, {sure}. {radius}"
    )
}
