//! The trace as JSON, written while it is made.

use std::io::{self, Write};

use serde::Serialize;

use super::decoder::{Decoder, Source};
use super::outcome::{Failure, Outcome};
use super::vote::Vote;
use crate::algebra::Element;
use crate::curves::{Order, Term};

type Terms = Vec<(usize, usize, Element)>;

#[derive(Serialize)]
struct IterationJson {
    m: Order,
    footprint: Vec<Order>,
    rows: Vec<RowJson>,
}

#[derive(Serialize)]
struct RowJson {
    i: usize,
    j: usize,
    r: isize,
    p: isize,
    mu: Element,
    f_tilde: Terms,
    f: Terms,
    phi: Terms,
    g: Terms,
    psi: Terms,
}

#[derive(Serialize)]
struct BallotJson {
    m: Order,
    votes: Vec<VoteJson>,
    winner: Option<Element>,
}

#[derive(Serialize)]
struct VoteJson {
    i: usize,
    value: Element,
    weight: usize,
}

fn sorted(terms: impl Iterator<Item = Term>) -> Terms {
    let mut terms: Terms = terms.map(|Term { a, b, c }| (a, b, c)).collect();
    terms.sort_unstable();
    terms
}

fn ballot(decoder: &Decoder, winner: Option<Element>) -> BallotJson {
    let votes = decoder.iteration.votes.iter().map(|&Vote { i, value, weight }| VoteJson { i, value, weight });
    BallotJson { m: decoder.iteration.m, votes: votes.collect(), winner }
}

/// Runs a decoder that was just started, and writes `{"iterations": […], "ballots": […]}`.
pub(crate) fn write_trace(decoder: &mut Decoder, out: &mut dyn Write) -> io::Result<()> {
    let code = decoder.code.clone();
    let semigroup = code.semigroup();
    let mut ballots = Vec::new();
    out.write_all(b"{\"iterations\":[")?;
    let mut before = decoder.state().clone();
    while decoder.step().is_some() {
        let (iteration, after) = (&decoder.iteration, decoder.state());
        let rows = iteration.rows.iter().zip(&after.rows).map(|(step, row)| RowJson {
            i: step.i,
            j: step.j,
            r: step.r,
            p: step.p,
            mu: step.mu,
            f_tilde: sorted(step.f_tilde(code.curve(), &before).terms(semigroup)),
            f: sorted(row.f.terms(semigroup)),
            phi: sorted(row.phi.terms(semigroup)),
            g: sorted(row.g.terms(semigroup)),
            psi: sorted(row.psi.terms(semigroup)),
        });
        let json =
            IterationJson { m: iteration.m, footprint: after.footprint().orders(semigroup), rows: rows.collect() };
        out.write_all(if iteration.m == 0 { b"\n" } else { b",\n" })?;
        serde_json::to_writer(&mut *out, &json)?;
        if iteration.source == Source::Voted {
            ballots.push(ballot(decoder, decoder.syndromes.by_order().last().copied()));
        }
        before.clone_from(after);
    }
    if matches!(decoder.outcome(), Some(Outcome::Failed(Failure::Tie | Failure::NoVoter))) {
        ballots.push(ballot(decoder, None));
    }
    out.write_all(b"\n],\"ballots\":")?;
    serde_json::to_writer(&mut *out, &ballots)?;
    out.write_all(b"}\n")
}
