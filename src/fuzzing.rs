//! Ways into the private readers. Each goes on to show what it has read, as the page would.

use crate::Scenario;
use crate::course::lesson::Lesson;
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::Style;
use crate::publish::address::{Address, scenario_part};
use crate::scenario::word_list;
use crate::study::{Cursor, Place, Scene, Stage, Study};

fn show(scenario: Scenario, cursor: Cursor, style: Style) -> Option<Study> {
    // Large codes would use up the fuzzer's time.
    scenario.setup().ok().filter(|setup| setup.code().length() <= 64 && setup.code().check_bound() <= 64)?;
    let study = Study::new(scenario).ok()?;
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
        show(scenario, viewpoint.cursor, viewpoint.style);
    }
}

pub fn lesson(text: &str) {
    for page in Lesson::parse(text).into_iter().flat_map(|lesson| lesson.pages).take(2) {
        show(page.scenario.clone(), page.cursor, Style::default()).map(|study| page.filled(&study, Style::default()));
    }
}

pub fn words(code: &crate::codes::Code, text: &str) {
    for line in word_list::lines(code, text).flatten() {
        if let word_list::Line::Word(received) = line {
            assert_eq!(received.check(code), Ok(()));
        }
    }
}
