//! The stages round the iterations, where textbooks tell them otherwise, and those of a bare sequence.

use super::{Draft, agree, massey};
use crate::algebra::Element;
use crate::decode::textbook::{Forney, Recurrence};
use crate::notation::counted;
use crate::study::Scene;

/// So many further terms are named.
const NEXT_TERMS: usize = 4;

pub(super) fn sequence(scene: &Scene<'_>) -> Draft {
    let (study, (question, answer)) = (scene.study, massey::why_a_register(scene));
    Draft::new("A sequence")
        .say(format!(
            r"It has {} from $\F_{{{}}}$. We seek its shortest **recurrence**: a rule that gives each term as one fixed
              combination of those just before it.",
            counted(study.received_orders(), "term"),
            study.field().order()
        ))
        .say("A shift register is a machine that follows such a rule. Berlekamp and Massey build it term by term.")
        .why(question, answer)
}

pub(super) fn recurrence(scene: &Scene<'_>) -> Draft {
    let (given, Recurrence { length, unique, .. }) = (scene.done, Recurrence::of(&scene.study.trace));
    let next: Vec<String> = scene.terms(NEXT_TERMS)[given..].iter().map(|&term| scene.element(term)).collect();
    let sure = match unique {
        true => format!(r"It is the only one so short, since $2\L \le {given}$."),
        false => format!(r"**Others are as short**: it would take $2\L = {}$ terms to tell them apart.", 2 * length),
    };
    Draft::new("The shortest recurrence")
        .say(format!(
            r"The shortest register has {}. That number $\L$ is the **linear complexity**.",
            counted(length, "cell")
        ))
        .say(sure)
        .say(format!(r"Clocked on, this one gives ${}, \dots$ next.", next.join(", ")))
        .why(
            r"Why $2\L$ terms?",
            r"The first $\L$ only fill the cells. Each later one is an equation for the $\L$ taps, so it takes $\L$ more
              to fix them.",
        )
}

pub(super) fn with_whys_on_syndromes(draft: Draft, scene: &Scene<'_>) -> Draft {
    let (question, answer) = massey::why_a_register(scene);
    let sum = match scene.study.has_plain_powers() {
        true => r"$\Syn_{j}$ is the word’s polynomial at the $j$-th root. A codeword gives 0, so what is left is
                  $\sum \e\X^{j}$ over the errors, with their values $\e$ and their points $\X$."
            .to_owned(),
        false => format!(
            r"A codeword gives 0, so what is left of ${}$ is $\sum \e\v\X^{{a}}$ over the errors, with their values
              $\e$, their multipliers $\v$ and their points $\X$. Here $a = 0$, and it rises by 1 with each syndrome.",
            scene.typist.syndrome(0)
        ),
    };
    draft.why("What do they say of the errors?", sum).why(question, answer)
}

pub(super) fn chien(scene: &Scene<'_>) -> Draft {
    let (study, length) = (scene.study, scene.register().length);
    let (at_zero, roots): (Vec<_>, Vec<_>) =
        study.common_zeros().iter().copied().partition(|&at| study.code().point(at).x.is_zero());
    let erased = if study.erasures().is_empty() { "" } else { " that is not erased" };
    let found = match roots.is_empty() {
        true => "nowhere".to_owned(),
        false => format!("at {}", scene.point_names(roots)),
    };
    let zero = at_zero.first().map(|&at| {
        format!(r"The degree of $\conn$ is below $\L$, which shows an error at ${} = 0$.", scene.point_name(at))
    });
    let verdict = match study.common_zeros().len() {
        _ if length == 0 => r"With $\L = 0$ there is no error to find.".to_owned(),
        count if count == length => format!(
            r"That is as many as $\L = {length}$ promises, so the decoder takes {}.",
            agree(length, "it for the error", "them for the errors")
        ),
        _ => format!(r"But $\L = {length}$, so no error on these positions has this locator."),
    };
    Draft::new("Chien’s search")
        .say(format!(r"For the point $\X$ of each position{erased}, put $1/\X$ into $\conn$. The value is 0 {found}."))
        .say(zero.unwrap_or_default())
        .say(verdict)
        .why(
            r"Why $1/\X$?",
            r"The locator is the product of $1 - \X\x$ over the errors, and that factor is 0 at $\x = 1/\X$. A field is
              finite, so one can simply try every position.",
        )
}

pub(super) fn forney(scene: &Scene<'_>, forney: Forney, point: &str, value: &str) -> Draft {
    let how = match forney {
        Forney::AtRoot { root, factor, .. } => format!(
            r"At ${point}$ the root is $1/\X = {}$. There Forney’s formula divides $-\Om$ by the derivative of
              $\conn${}",
            scene.element(root),
            if factor == Element::ONE { String::new() } else { format!(", multiplies by ${}$", scene.element(factor)) }
        ),
        Forney::AtZero { .. } => format!(
            r"The point of ${point}$ is 0, which has no root. There one divides the highest coefficient of $\Om$ by that
              of $\conn$ and by the multiplier"
        ),
    };
    let powers = match scene.study.has_plain_powers() {
        true => r" Here the multiplier is $\v = \X^{b}$, for the first root $b$.",
        false => "",
    };
    Draft::new("Find the error values").say(format!("{how}, and gives {value}.")).why(
        "Where does that come from?",
        format!(
            r"As a power series, an error’s share of $\Syn(\x)$ is $\e\v/(1 - \X\x)$. So in $\Om = \conn\Syn$ it is
              $\e\v$ times the other factors of $\conn$. At $1/\X$ all other shares are 0, and the derivative of $\conn$
              is $-\X$ times those same factors. Hence $\e = -(\X/\v)\Om/\conn^{{'}}$.{powers}"
        ),
    )
}
