//! The steps of Welch–Berlekamp and list decoding.

use super::{Draft, agree};
use crate::algebra::Element;
use crate::decode::Outcome;
use crate::decode::list::{Condition, Repair};
use crate::notation::{capitalised, counted, listed};
use crate::study::{ListPhase, ListScene, Scene};

pub(super) fn narrate(scene: &Scene<'_>) -> Draft {
    let list = match scene.list() {
        Ok(list) => list,
        Err(refusal) => return refused(refusal.message()),
    };
    match (list.place.phase, list.repair()) {
        (ListPhase::Points, _) => points(scene, list),
        (ListPhase::Count, _) => count(list),
        (ListPhase::Test, Some(repair)) => test(scene, list, repair),
        (ListPhase::Repair, Some(repair)) => self::repair(scene, list, repair),
        (ListPhase::Curve, _) => curve(list),
        (ListPhase::Root, _) => root(scene, list),
        (ListPhase::List, _) => result(scene, list),
        _ => rows(list),
    }
}

fn refused(reason: &str) -> Draft {
    Draft::new("No list").say(format!("{}.", capitalised(reason))).why(
        "What limits the radius?",
        r"A larger radius needs a curve that passes more often through each point, and the work grows with the fifth
          power of that number $\mult$. Codes of a low rate gain most.",
    )
}

fn row(j: usize) -> String {
    format!(r"\Qxy_{{{j}}}")
}

fn times(count: usize) -> String {
    match count {
        1 => "once".to_owned(),
        2 => "twice".to_owned(),
        _ => format!("{count} times"),
    }
}

fn points(scene: &Scene<'_>, list: &ListScene) -> Draft {
    let (reach, is_scaled) = (list.run.reach, list.run.scales.iter().any(|&scale| scale != Element::ONE));
    let (n, k, unique) = (reach.shape.n, reach.shape.k, reach.shape.unique_radius());
    let scaled = if is_scaled { "With a factor on each symbol, a" } else { "A" };
    let erased = if scene.study.erasures().is_empty() { "" } else { ", without the erased ones" };
    let (title, how_many) = match reach.radius > unique {
        true => ("List decoding", format!("That is past the radius {unique}, so there may be several.")),
        false => ("Welch–Berlekamp", "Within half the distance there is at most one.".to_owned()),
    };
    let draft = Draft::new(title)
        .say(format!(
            r"{scaled} codeword is the graph of a polynomial $\h$ of degree below {k}. The received word is
              {}{erased}.",
            counted(n, "point")
        ))
        .say(format!(r"We seek every graph that misses at most $\tau = {}$ of them. {how_many}", reach.radius))
        .why(
            "How, without trying all?",
            r"Lay one curve $\Qxy(\x, y) = 0$ through all points, right or wrong. If $\Qxy$ is simple enough, a graph
              cannot share so many points with it without being a part of it. So the graphs are among its factors.",
        );
    if !is_scaled {
        return draft;
    }
    draft.why(
        "Which factor?",
        r"It is $\v_k\prod (\x_k - \x_l)$, over the other points. By Lagrange’s formula, the values of a polynomial of
          degree below $\n - 1$, each divided by that product, add up to 0. So the values of $\h$, divided by the
          factor, pass every check. Counting dimensions shows that no other words do.",
    )
}

fn count(list: &ListScene) -> Draft {
    let reach = list.run.reach;
    let (bound, hits, s) = (reach.weight_bound(), reach.shape.n - reach.radius, reach.multiplicity);
    let roots = match s {
        1 => counted(hits, "root"),
        _ => format!("{} of multiplicity {s}, which makes {bound}", counted(hits, "root")),
    };
    Draft::new("Enough unknowns")
        .say(format!(
            r"With $\h$ put for $y$, a monomial’s degree is at most its **weight**, in which $\x$ counts 1 and $y$
              counts {}.",
            reach.y_weight()
        ))
        .say(format!(
            r"Up to the power $\ydeg = {}$ of $y$, {} weigh less than {bound}. To pass {} ($\mult = {s}$) through each
              point takes only {}. So some curve $\Qxy = 0$ of them does it.",
            reach.y_degree,
            counted(reach.monomials(), "monomial"),
            times(s),
            counted(reach.conditions(), "linear condition")
        ))
        .why(
            format!("Why less than {bound}?"),
            format!(
                r"A graph that we seek meets {hits} of the points, or more. So $\Qxy(\x, \h(\x))$ has at least
                  {roots}. With a lower degree than that, it has to be 0."
            ),
        )
        .why(
            "How far does this go?",
            format!(
                r"Passing $\mult$ times through a point takes $\mult(\mult + 1)/2$ conditions. It allows $\mult$ times
                  the weight, and so about $\mult^2$ times the monomials. For a large $\mult$ they win if
                  $(n - \tau)^2 > n(k - 1)$, which for $n = {}$ and $k = {}$ is up to $\tau = {}$.",
                reach.shape.n,
                reach.shape.k,
                reach.shape.limit()
            ),
        )
}

fn rows(list: &ListScene) -> Draft {
    Draft::new("One row for each power of $y$")
        .say(
            r"The row $\Qxy_{j}$ is the lightest polynomial that meets the conditions so far, and has $y^{j}$ in its
              heaviest term. At first that is $y^{j}$ itself.",
        )
        .say("As in Berlekamp–Massey, each condition is a test and a repair.")
        .say(format!("The picture shows the zeros of ${}$.", row(list.focus)))
        .why(
            "Why not solve the linear system?",
            format!(
                r"That takes time cubic in the number of conditions. But if a polynomial meets them, so do its multiples
                  by powers of $\x$. So {} can stand for all solutions, and each condition costs one pass over them.",
                counted(list.rows.weights.len(), "row")
            ),
        )
}

fn test(scene: &Scene<'_>, list: &ListScene, repair: &Repair) -> Draft {
    let Condition { position, x, y, a, b } = repair.condition;
    let (name, point) = (scene.point_name(position), format!("({}, {})", scene.element(x), scene.element(y)));
    let asked = match a + b {
        0 => format!(r"Each row has to vanish at ${point}$. Its value there is its discrepancy $\mu$."),
        _ => format!(
            r"Move ${point}$ to the origin. To pass {} through it, a row has to lack the term ${}$ too. Its coefficient
              is the discrepancy $\mu$.",
            times(list.run.reach.multiplicity),
            scene.typist.monomial_in_x_and_y(a, b)
        ),
    };
    let draft = Draft::new(format!("Condition {}, at ${name}$", list.place.index + 1)).say(asked);
    let failing = repair.discrepancies.iter().filter(|mu| !mu.is_zero()).count();
    let found = match repair.pivot {
        None => "Every row meets it already.".to_owned(),
        Some(pivot) if failing == 1 => format!("Only ${}$ fails, so that is the **pivot**.", row(pivot)),
        Some(pivot) => format!(
            "Of the {failing} rows that fail, ${}$ is the lightest, with the weight {}. That is the **pivot**.",
            row(pivot),
            list.rows.weights[pivot]
        ),
    };
    draft.say(found).why(
        "Why the lightest?",
        "A lighter row can be subtracted from a heavier one without touching its heaviest term. Of two terms with the
         same weight, that with the lower power of $y$ counts as the lighter.",
    )
}

fn repair(scene: &Scene<'_>, list: &ListScene, repair: &Repair) -> Draft {
    let Some(pivot) = repair.pivot else {
        return Draft::new("Nothing to repair").say("Every discrepancy is 0, so the rows stay as they are.");
    };
    let Condition { x, a, b, .. } = repair.condition;
    let repaired: Vec<String> = repair.factors(scene.study.field()).map(|(j, _)| format!("${}$", row(j))).collect();
    let others = match repaired.len() {
        0 => String::new(),
        count => format!(
            "A multiple of ${}$ cancels the failure of {}, which {}.",
            row(pivot),
            if count > 3 { format!("each of {count} rows") } else { listed(&repaired) },
            agree(if count > 3 { 1 } else { count }, "keeps its weight", "keep their weights")
        ),
    };
    let factor = scene.typist.linear_factor(x);
    let why = match a {
        0 => format!(
            r"With the point moved to the origin, ${factor}$ is $\x$. So every term of the product has a factor $\x$,
              and the one that this condition forbids has none. The pivot’s zeros gain the whole vertical line."
        ),
        _ => format!(
            r"With the point moved to the origin, ${factor}$ is $\x$. So the product has at ${}$ what the row had at
              ${}$, and an earlier condition made that 0.",
            scene.typist.monomial_in_x_and_y(a, b),
            scene.typist.monomial_in_x_and_y(a - 1, b)
        ),
    };
    Draft::new(format!("The pivot ${}$ grows", row(pivot)))
        .say(others)
        .say(format!(
            "Nothing lighter can repair the pivot. It is multiplied by ${factor}$, which uses up one monomial, and now
             weighs {}.",
            list.rows.weights[pivot]
        ))
        .why("Why does that factor help?", why)
        .why(
            "Is no condition spoiled?",
            "The conditions are linear, so a sum of rows that meet them meets them too. And a further factor cannot
             bring back a term of low degree that a row has lost at a point.",
        )
}

fn curve(list: &ListScene) -> Draft {
    let (reach, lightest) = (list.run.reach, list.rows.lightest());
    let (weight, bound) = (list.rows.weights[lightest], reach.weight_bound());
    let draft = Draft::new("Take the lightest row")
        .say(format!(
            r"The {} could not use up all {} monomials. So a row has stayed light: $\Qxy = {}$ weighs {weight}.",
            counted(reach.conditions(), "condition"),
            reach.monomials(),
            row(lightest)
        ))
        .say(format!(
            r"For an $\h$ within the radius, $\Qxy(\x, \h(\x))$ has a degree of at most {weight}, and yet {}. So it is
              0, and $y - \h(\x)$ divides $\Qxy$.",
            counted(bound, "root")
        ));
    match reach.y_degree {
        1 => draft.why(
            "Where is the locator?",
            r"Here $\Qxy$ is linear in $y$, so with such an $\h$ it is $E(\x)(y - \h(\x))$. It vanishes at every point,
              and at an error the second factor does not. So $E$ is a locator: in the picture, the vertical lines.",
        ),
        most => draft.why(
            "How long can the list be?",
            format!(r"Each of its codewords is a factor that is linear in $y$, and $\Qxy$ has room for {most}."),
        ),
    }
}

fn root(scene: &Scene<'_>, list: &ListScene) -> Draft {
    let (index, level) = (list.place.index, &list.run.levels[list.place.index]);
    let method = match index {
        0 => r"We solve $\Qxy(\x, \h(\x)) = 0$ for $\h = \h_0 + \h_1\x + \cdots$, one term at a time. Cancel any
               factor $\x$ of $\Qxy$, and set $\x = 0$. What is left has the root $\h_0$."
            .to_owned(),
        _ => format!(
            r"Put the known terms of $\h$, plus ${}y$, in place of $y$. Cancel every factor $\x$, and set $\x = 0$. What
              is left has the root $\h_{{{index}}}$.",
            scene.typist.monomial(index as isize, 0)
        ),
    };
    let roots: Vec<String> =
        level.iter().flat_map(|one| &one.roots).map(|&c| format!("${}$", scene.element(c))).collect();
    let found = match (roots.len(), level.len()) {
        (0, _) => r"There is no root, and so no $\h$.".to_owned(),
        (1, 1) => format!("The only root is {}.", roots[0]),
        (_, 1) => format!("The roots are {}, and each opens a branch.", listed(&roots)),
        (count, branches) => {
            format!("The {branches} branches have {} in all: {}.", counted(count, "root"), listed(&roots))
        }
    };
    Draft::new(format!(r"The coefficient $\h_{{{index}}}$")).say(method).say(found).why(
        r"Why cancel the factors $\x$?",
        r"With one left, setting $\x = 0$ would say only $0 = 0$. And as $\x$ is not the zero polynomial, cancelling it
          loses no solution, so every factor $y - \h(\x)$ stays on one of the branches.",
    )
}

fn result(scene: &Scene<'_>, list: &ListScene) -> Draft {
    let (study, run) = (scene.study, &list.run);
    let (size, radius) = (run.list().count(), run.reach.radius);
    let subfield = match study.code().alphabet() {
        alphabet if alphabet < study.field().order() => format!(r", with all symbols in $\F_{{{alphabet}}}$"),
        _ => String::new(),
    };
    let kept = match run.candidates.len() {
        0 => format!("The search found no polynomial, so no codeword lies within {radius} of the word."),
        found => format!(
            "The search found {}. The list keeps what misses at most {radius} of the points{subfield}.",
            counted(found, "polynomial")
        ),
    };
    let sent = study.setup.truth.as_ref().zip(study.true_weight()).map(|(truth, weight)| {
        match run.list().position(|decoded| decoded.codeword == truth.sent) {
            Some(index) => format!("Codeword {} is the one that was sent.", index + 1),
            None => format!("The one that was sent is **not on it**, as there were {}.", counted(weight, "error")),
        }
    });
    let compared = match study.trace.outcome() {
        Outcome::Failed(_) => "Berlekamp–Massey fails on this word.",
        Outcome::Decoded(found) if run.list().next() != Some(found) => "",
        Outcome::Decoded(_) if size == 1 => "Berlekamp–Massey finds it too.",
        Outcome::Decoded(_) => "Berlekamp–Massey finds the first too.",
    };
    let draft = Draft::new(format!("The list has {}", counted(size, "codeword")))
        .say(kept)
        .say(sent.unwrap_or_default())
        .say(compared)
        .why(
            "Can one be missing?",
            r"No. Each codeword within the radius gives a factor of $\Qxy$, and the search follows every root. It may
              find more than those, which is why each is held against the word.",
        );
    match size {
        ..=1 => draft,
        _ => draft.why(
            "How does a receiver choose?",
            "The word cannot tell it. It may take the nearest, which is the likeliest, or use what else it knows, such
             as a checksum in the message.",
        ),
    }
}
