//! What lessons' authors write: ordinary TeX, mistakes, and text that has to stay text.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::course::lesson::{Lesson, LessonSource, Studies};
use crate::notation::latex::Area;
use crate::notation::{Block, Insets, Math, Notation, Quantities, Style, text};

fn tex(source: &str) -> crate::error::Result<Math> {
    Math::from_tex(source, &Quantities::all(), &Insets::default(), false)
}

fn blocks(head: &str, text: &str) -> Vec<Block> {
    let page = &Lesson::parse(&format!("# T\n{head}\n## P\n{text}")).unwrap().pages[0];
    page.filled(&Studies::default().of(page).unwrap(), Style::default()).unwrap().blocks
}

fn html(head: &str, text: &str) -> String {
    blocks(head, text).iter().map(|block| block.to_node().to_string()).collect()
}

#[test]
fn ordinary_tex_is_read_in_either_format() {
    let cases = [
        (r"A \cap B \neq \emptyset \Rightarrow a \mid b", "A ∩ B ≠ ∅ ⇒ a ∣ b"),
        (r"c_1, \ldots, c_n \in \mathbb{F}_q \subseteq \mathbb C", "c₁, …, c_n ∈ 𝔽_q ⊆ ℂ"),
        (r"\left\lceil \tfrac{n}{2} \right\rceil \not\equiv \sqrt[3]{x}", "⌈n/2⌉ ≢ √^(3)(x)"),
        (r"\dim \mathcal{L}(D) \leq \binom{n}{2}", "dim ℒ(D) ≤ (n over 2)"),
        (r"\begin{cases} 1 & \text{if } \m > 0 \text{, 5\%} \\ 0 \end{cases}", "{1, if m > 0, 5%; 0"),
        (r"\f'_i(\P) \leq \zs_\m", "f_i′(P) ≤ z_m*"),
        (r"\matrix{a & \pi ; c & d}", "[a, π; c, d]"),
    ];
    for (source, read) in cases {
        for head in ["", "@format markdown"] {
            assert_eq!(text::write(&blocks(head, &format!("${source}$"))).trim_end(), read);
        }
    }
    assert_eq!(text::write(&blocks("@format markdown", r"$\text{if $\m > 0$}$")), "if m > 0\n");
    for head in ["", "@format markdown"] {
        assert!(matches!(blocks(head, r"So $$\sum_i x_i$$ holds.")[..], [_, Block::Display(_), _]));
    }
}

#[test]
fn both_readers_agree_on_our_own_part_of_tex() {
    for source in
        [r"\s_{2,0} + \alpha^{12}\f_0 \ge \mo", r"\frac{\phi(\P_k)}{\f^{'}} \bmod 7", r"\zs_b, \dots, \Sbar \cdot 3"]
    {
        assert_eq!(tex(source), Ok(Math::parse(source)));
    }
}

#[test]
fn a_greek_letter_is_the_authors_own_unless_the_file_says_otherwise() {
    let defined = |head: &str| ["mu:", "Delta:", "f:"].map(|key| html(head, r"$\mu + \Delta + \f$").contains(key));
    assert_eq!(defined("@format markdown"), [false, false, true]);
    assert_eq!(defined("@format markdown\n@quantities Delta"), [false, true, true]);
    assert_eq!(defined("@format markdown\n@quantities all"), [true; 3]);
    assert_eq!(defined(""), [true; 3]);
    assert_eq!(defined("@quantities none"), [false, false, true]);
}

#[test]
fn every_mistake_is_listed_once_by_its_line() {
    let lines = [
        "# T",
        "@format markdown",
        "## One",
        "@panel rows",
        "Fine {{n",
        "}} and $x$, but",
        r"not $\foo + \baz$,",
        "nor {{f 7}}.",
        "@ask nothing | ?",
        "@hint A hint is no further mistake,",
        r"but $\frac{1}$ in it is.",
        "@minutes soon",
        "## Two",
        "@scenario nowhere",
        r"{{f 9}} follows from that, and $\def\x{}$ does not.",
        "## Three",
        r#"@scenario {"field": {"order": 6}, "code": {"family": "hermitian", "max_order": 3}}"#,
        "@choose Which?",
        "@wrong This",
    ];
    let text = lines.join("\r\n");
    let mistakes = Lesson::check(&text).1.mistakes;
    assert_eq!(mistakes.iter().map(|mistake| mistake.line).collect::<Vec<_>>(), [4, 7, 8, 9, 11, 12, 14, 15, 17, 18]);
    assert!(mistakes[1].cause.message().contains(r"“\foo”, “\baz”"));
    assert_eq!(Lesson::parse(&text).unwrap_err().to_string().lines().count(), mistakes.len());
}

#[test]
fn what_is_hardly_meant_gets_a_warning() {
    let warned = |text: &str| Lesson::check(text).1.doubts.iter().map(|doubt| doubt.line).collect::<Vec<_>>();
    assert_eq!(warned("# T\n## P\n1. a\n@at m=99"), [3, 4]);
    assert_eq!(warned("# T\n@format markdown\n## P\n\\$5\n\n$ x $\n\na <b>\n\n[a](data:x)"), [6, 8, 10]);
    for source in LessonSource::packaged() {
        assert_eq!(Lesson::check(source.text()).1, Default::default(), "{source:?}");
    }
}

#[test]
fn no_script_address_is_kept() {
    for link in [
        "[a](javascript:b)",
        "[a](JaVa&#9;Script:b)",
        "![a](data:text/html,b)",
        "<vbscript:b> a",
        "[a][1]\n\n[1]: javascript:b",
    ] {
        assert_eq!(html("@format markdown", link), "<p>a</p>", "{link}");
    }
}

#[test]
fn no_command_reaches_paper_as_it_was_typed() {
    for source in
        [r"\input{x}", r"\write18{x}", r"\csname input\endcsname", r"\def\a{b}", r"\char92", "^^5cinput", "a % b"]
    {
        assert!(tex(source).is_err(), "{source}");
    }
    for source in [r"\text{\input{x}}", r"\operatorname{\input x}", r"\text{^^5cinput x}", r"\mathop{\input x}"] {
        let latex = tex(source).unwrap().to_latex();
        assert!(!latex.contains(r"\input") && !latex.contains("^^"), "{latex}");
    }
}

#[test]
fn a_lecture_has_a_timing_notes_and_a_notation() {
    let text = "# T\n@notation textbook\n## A\n@minutes 1.5\n@notes Say {{n}}\naloud.\n\
                ## B\n## C\n@minutes 2\n@notation chapter";
    let lesson = Lesson::parse(text).unwrap();
    assert_eq!([0, 2, 3].map(|page| lesson.minutes_before(page)), [0.0, 1.5, 3.5].map(Some));
    let notations: Vec<_> = lesson.pages.iter().map(|page| page.styled(Style::default()).notation).collect();
    assert_eq!(notations, [Notation::Textbook, Notation::Textbook, Notation::Chapter]);
    let first = lesson.pages[0].filled(&Studies::default().of(&lesson.pages[0]).unwrap(), Style::default()).unwrap();
    assert_eq!((text::write(&first.notes).as_str(), first.blocks.len()), ("Say 27 aloud.\n", 0));
}

#[test]
fn deep_formulas_are_refused() {
    for source in [r"\sqrt".repeat(299) + " x", r"\sqrt".repeat(1999), "{".repeat(4000) + &"}".repeat(4000)] {
        assert!(tex(&source).is_err());
    }
}

const TOKENS: &str = r"{ } { } ^ _ & \\ ' x 1,2 α é $ $$ {{ }} {{n}} \ \f \mo \frac \sqrt [ ] \left( \right. \text \not
    \hat \matrix ; \begin{array}{c|c} \end{array} \begin{aligned} \end{aligned} \hline \mathbb \sum \limits
    \operatorname \color{red} \, ~ ** `";

proptest! {
    #![proptest_config(Config {
        cases: 2000, rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..Config::default()
    })]

    #[test]
    fn no_formula_makes_a_reader_or_a_writer_panic(
        tokens in prop::collection::vec(prop::sample::select(TOKENS.split(' ').collect::<Vec<_>>()), 0..9),
    ) {
        let source = tokens.concat();
        if let Ok(math) = tex(&source) {
            let latex = math.to_latex().replace(r"\\", "").replace(r"\{", "").replace(r"\}", "");
            prop_assert_eq!(latex.matches('{').count(), latex.matches('}').count());
        }
        for head in ["", "@format markdown"] {
            let text = format!("# T\n{head}\n## P\n@scenario ?\n${source}$\n@do {source}");
            let (lesson, mut findings) = Lesson::check(&text);
            let blocks = lesson.pages[0].fill(None, Style::default(), &mut findings).blocks;
            blocks.iter().for_each(|block| drop(block.to_node()));
            Area::SLIDE.with_width(60.0).with_height(30.0).write(&blocks);
        }
    }
}

#[test]
fn a_later_page_gets_the_panels_of_its_step_and_no_second_copy_of_the_scenario() {
    let study = super::example("voting");
    let scene = crate::study::Scene::at(&study, crate::study::Place::end_of(3), Default::default());
    let set = |text: &str| crate::course::lesson::set_to_scene(text, 5, &scene);
    let first = "# T\n## A\n@scenario voting\n@panels words\n## B\n";
    assert_eq!(set(first), format!("{first}@at m=3\n@panels tests\n"));
    assert_eq!(set(&format!("{first}@panels curve")), format!("{first}@at m=3\n@panels curve\n"));
    assert!(set(&first.replace("voting", "klein")).contains("## B\n@scenario voting\n"));
}
