use serde_json::{Value, json};

use super::*;
use crate::algebra::Element;
use crate::curves::Index;
use crate::decode::table_of_tests::Pivot;
use crate::notation::Style;
use crate::scenario::Syndromes;
use crate::study::{Phase, Scene};

#[test]
fn the_table_is_that_of_the_vectors() {
    let runs: Value = serde_json::from_str(include_str!("../../tests/vectors/tables.json")).unwrap();
    for run in runs.as_array().unwrap() {
        let study = study(&run["scenario"].to_string());
        assert_eq!(run["tables"].as_array().unwrap().len(), study.completed());
        for (m, expected) in run["tables"].as_array().unwrap().iter().enumerate() {
            let scene = Scene::at(&study, Place::Iteration(m, Phase::Discrepancy), Style::default());
            let orders = || study.semigroup().nongaps_below(m + 2);
            let cell = |(u, v)| Some(json!([u, v, scene.tests().cell(u, v as Index, scene.tested_orders())?]));
            let cells: Vec<Value> = orders().flat_map(|u| orders().map(move |v| (u, v))).filter_map(cell).collect();
            let mut pivots: Vec<_> = scene.tests().pivots().map(|pivot| [pivot.row, pivot.column]).collect();
            pivots.sort_unstable();
            assert_eq!(&json!({"m": m, "cells": cells, "pivots": pivots}), expected);
        }
    }
}

/// Gaussian elimination, without exchanges, on the sums Σ e·v·h(P)·h′(P) over the errors. On a curve, the values at the
/// erased points stand before them, so that a row which cannot be made to vanish there has its pivot among those.
fn plain_pivots(study: &Study) -> Vec<Pivot> {
    let (code, field, erased) = (study.code(), study.field(), study.trace.known_zeros());
    let (errors, multipliers) = (study.true_errors().unwrap(), &study.trace.reception.multipliers);
    let reach = errors.len() + erased.len() + 2 * study.semigroup().genus() + 1;
    let orders: Vec<usize> = study.semigroup().nongaps_below(reach).collect();
    let entry = |u, v| {
        field.sum(errors.iter().map(|error| {
            let at = error.position;
            let factors = [multipliers[at.index()], code.monomial_value(u, at), code.monomial_value(v, at)];
            factors.into_iter().fold(error.value, |product, factor| field.mul(product, factor))
        }))
    };
    let mut reduced: Vec<(usize, usize, Vec<Element>)> = Vec::new();
    for &u in &orders {
        let values = erased.iter().map(|&at| code.monomial_value(u, at));
        let mut row: Vec<Element> = values.chain(orders.iter().map(|&v| entry(u, v))).collect();
        for (_, first, above) in &reduced {
            let factor = field.neg(field.div(row[*first], above[*first]));
            field.add_scaled(&mut row, factor, above);
        }
        if let Some(first) = row.iter().position(|value| !value.is_zero()) {
            reduced.push((u, first, row));
        }
    }
    let pivot =
        |(row, first, _): (usize, usize, _)| Some(Pivot { row, column: orders[first.checked_sub(erased.len())?] });
    reduced.into_iter().filter_map(pivot).collect()
}

#[test]
fn the_pivots_are_those_of_plain_elimination() {
    for received in seeded::studies(6) {
        let mut scenario = received.scenario.clone();
        // With erasures, only a receiver within its radius has the true syndromes.
        match received.erasures().len() {
            0 => scenario.syndromes = Syndromes::All,
            erased if received.code().corrects(received.true_weight().unwrap(), erased) => {}
            _ => continue,
        }
        let study = Study::new(scenario).unwrap();
        let scene = Scene::at(&study, Place::Stage(Stage::Locate), Style::default());
        let mut pivots: Vec<Pivot> = scene.tests().pivots().collect();
        pivots.sort_unstable();
        assert_eq!(pivots, plain_pivots(&study), "{}", study.scenario.to_json());
    }
}

/// What the narration reads off the table is what the decoder used, after a wrong vote too.
#[test]
fn the_table_shows_mu_the_spare_p_the_evaluator_and_the_voters() {
    for study in seeded::studies(2) {
        let (kappa, field) = (study.kappa(), study.field());
        for iteration in study.trace.iterations() {
            let m = iteration.m;
            let scene = Scene::at(&study, Place::Iteration(m, Phase::Discrepancy), Style::default());
            let table = scene.tests();
            for step in &iteration.rows {
                let (column, rows) = (m as Index - step.d as Index, &scene.before.rows);
                assert_eq!(table.cell(step.d, column, m + 1), Some(step.mu));
                assert_eq!(table.spare_column(step.j) - column, step.p * kappa as isize);
                assert_eq!(table.pivot_in_column(column).is_some(), step.p >= 0 && step.r >= 0);
                let spare = table.spare(step.j).map(|Pivot { row, column }| {
                    assert_eq!(table.function(row).power, 0);
                    table.function(row).candidate.0.clone().over(field, table.cell(row, column as Index, m).unwrap())
                });
                assert_eq!(spare.unwrap_or_default(), rows[step.j].g.0);
                for earlier in -(step.d as Index)..column {
                    let of_phi = rows[step.i].phi.coefficient(study.semigroup(), earlier);
                    assert_eq!(table.cell(step.d, earlier, m), Some(of_phi));
                }
                let class = study.semigroup().nongaps_below(m + 1).filter(|row| row % kappa == step.i);
                assert_eq!(class.filter(|&row| table.is_free(row, m - row)).count() as isize, (-step.p).max(0));
            }
        }
    }
}
