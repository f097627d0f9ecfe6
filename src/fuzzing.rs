//! Ways into the private readers. Each goes on to show what it has read, as the page would.

use crate::Scenario;
use crate::course::lesson::Lesson;
use crate::decode::simulation::{Results, Share};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{Block, Inline, Insets, Math, Prose, Quantities, Style, latex, text};
use crate::publish::address::{Address, scenario_part};
use crate::publish::standings::Standings;
use crate::scenario::word_list;
use crate::study::comparison::Comparison;
use crate::study::{Cursor, Place, Scene, Stage, Study};

/// Large codes would use up the fuzzer's time.
fn is_small(scenario: &Scenario) -> bool {
    scenario.setup().is_ok_and(|setup| setup.code().length() <= 64 && setup.code().check_bound() <= 64)
}

fn write_for_every_medium(blocks: &[Block]) {
    blocks.iter().for_each(|block| drop(block.to_node()));
    drop((text::write(blocks), latex::article(blocks)));
}

fn compare(comparison: &Comparison) -> Option<()> {
    comparison.codes.iter().all(is_small).then_some(())?;
    let lineup = comparison.lineup().ok().filter(|lineup| lineup.contest.message <= 256)?;
    let mut results = Results::default();
    Share { index: 0, of: 3 }.run(&lineup.contest).take(8).for_each(|trial| results.add(trial.unwrap()));
    let standings = Standings { lineup: &lineup, results: &results };
    assert!(!(standings.svg() + &standings.csv()).contains("NaN"));
    drop((standings.findings(), standings.losses()));
    Some(())
}

fn show(scenario: Scenario, cursor: Cursor, style: Style) -> Option<Study> {
    let study = Study::in_notation(Some(scenario).filter(is_small)?, style.notation).ok()?;
    let scene = Scene::at(&study, cursor, style);
    Panel::all().for_each(|panel| drop(panel.content(&scene)));
    Some(study)
}

pub fn scenario(bytes: &[u8]) {
    if let Ok((scenario, _)) = Scenario::from_file(bytes) {
        assert_eq!(Scenario::from_json(&scenario.to_json()).as_ref(), Ok(&scenario));
        show(scenario, Place::Stage(Stage::Result).into(), Style::default());
    }
}

pub fn link(text: &str) {
    if let Ok(Address { scenario, viewpoint, .. }) = Address::parse(text) {
        assert_eq!(
            Address::parse(&viewpoint.fragment(&scenario_part(&scenario))).map(|again| again.scenario).as_ref(),
            Ok(&scenario)
        );
        viewpoint.comparison.as_ref().and_then(compare);
        show(scenario, viewpoint.cursor, viewpoint.style);
    }
}

pub fn lesson(text: &str) {
    for page in Lesson::parse(text).into_iter().flat_map(|lesson| lesson.pages).take(2) {
        let style = page.styled(Style::default());
        if let Some(Ok(filled)) =
            show(page.scenario.clone(), page.cursor, style).map(|study| page.filled(&study, style))
        {
            write_for_every_medium(&filled.blocks);
        }
    }
}

pub fn formula(text: &str) {
    if let Ok(math) = Math::from_tex(text, &Quantities::none(), &Insets::default(), text.len().is_multiple_of(2)) {
        write_for_every_medium(&[Block::Paragraph(Prose(vec![Inline::Math(math)]))]);
    }
}

pub fn words(code: &crate::codes::Code, text: &str) {
    for line in word_list::lines(code, text).flatten() {
        if let word_list::Line::Word(received) = line {
            assert_eq!(received.check(code), Ok(()));
        }
    }
}
