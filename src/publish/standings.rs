//! The results of a comparison of codes: as a chart, as tables and as CSV.

use crate::decode::simulation::{Results, Tally};
use crate::explain::{figures, findings};
use crate::notation::{Block, Figure, Hooks, Prose, Room, Table, chance};
use crate::study::{Intent, Lineup, letter};

/// Of the chart in a file of its own.
const FILE_WIDTH: f32 = 720.0;

#[derive(Clone, Copy)]
pub struct Standings<'a> {
    pub lineup: &'a Lineup,
    pub results: &'a Results,
}

impl<'a> Standings<'a> {
    pub fn chart(self, width: f32) -> Figure {
        figures::losses(self.lineup, Some(self.results), Room { width, height: None })
    }

    pub fn svg(self) -> String {
        self.chart(FILE_WIDTH).to_svg("Lost messages")
    }

    pub fn findings(self) -> Option<Block> {
        let (fairness, leaders) = (findings::fairness(self.lineup), findings::leaders(self.lineup));
        let sentences = [fairness, leaders, findings::beyond_the_radius(self.lineup, self.results)];
        let text = sentences.into_iter().flatten().collect::<Vec<_>>().join(" ");
        (!text.is_empty()).then(|| Block::Paragraph(Prose::parse(&text)))
    }

    pub fn codes(self) -> Block {
        let item = |code: usize| Prose::parse(&format!("{}: {}", letter(code), self.lineup.description(code)));
        Block::List((0..self.lineup.scenarios.len()).map(item).collect())
    }

    /// Each channel and code that has a count, with that count.
    fn counts(self) -> impl Iterator<Item = (usize, usize, &'a Tally)> {
        let contest = &self.lineup.contest;
        let cases =
            (0..contest.channels.len()).flat_map(|channel| (0..contest.codes.len()).map(move |code| (channel, code)));
        cases
            .filter_map(move |(channel, code)| Some((channel, code, self.results.0.get(&contest.case(code, channel))?)))
    }

    pub fn losses(self) -> Block {
        let head = [
            self.lineup.axis.nouns()[0],
            "code",
            "lost",
            "unnoticed",
            "rate",
            "95% confidence",
            "exact, to the radius",
        ];
        let mut table = Table::new("", head.map(Prose::plain).into());
        for (channel, code, tally) in self.counts() {
            let ((lost, trials), [.., unnoticed]) = ((tally.lost(), tally.trials()), tally.verdicts);
            let (low, high) = lost.interval(trials);
            let row = table.push([
                Prose::plain(self.lineup.rates[channel].to_string()),
                Prose::plain(letter(code)),
                Prose::plain(format!("{} of {trials}", lost.times)),
                Prose::plain(unnoticed.times.to_string()),
                Prose::math(&chance(lost.rate(trials))),
                Prose::parse(&format!("${}$ to ${}$", chance(low), chance(high))),
                Prose::math(&chance(self.lineup.exact[code][channel])),
            ]);
            row.ruled = code == 0 && self.lineup.exact.len() > 1;
            if lost.times > 0 {
                let intent = Intent::Trial { case: self.lineup.contest.case(code, channel), number: lost.first };
                row.hooks = Hooks::default().acting(intent, "Open a lost word".to_owned());
            }
        }
        Block::Table(table)
    }

    /// One line for each channel and code. No cell holds a user's text.
    pub fn csv(self) -> String {
        let mut csv =
            "code,q,n,k,words,error_rate,erasure_rate,messages,lost,unnoticed,rate,low,high,exact\n".to_owned();
        let contest = &self.lineup.contest;
        for (channel, index, tally) in self.counts() {
            let (code, rates) = (&contest.codes[index], contest.channels[channel]);
            let ((lost, trials), [.., unnoticed]) = ((tally.lost(), tally.trials()), tally.verdicts);
            let (low, high) = lost.interval(trials);
            let sizes = [code.alphabet(), code.length(), code.parameters().k, contest.words(index)];
            let chances = [lost.rate(trials), low, high, self.lineup.exact[index][channel]];
            let cells = [
                vec![letter(index).to_string()],
                sizes.map(|size| size.to_string()).into(),
                [rates.errors, rates.erasures].map(|rate| rate.chance().to_string()).into(),
                [trials, lost.times, unnoticed.times].map(|count| count.to_string()).into(),
                chances.map(|chance| format!("{chance:.5e}")).into(),
            ];
            csv += &(cells.concat().join(",") + "\n");
        }
        csv
    }
}
