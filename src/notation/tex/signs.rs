//! The signs that authors can use besides ours: those for which pdflatex has a command with amsmath and amssymb.

use std::sync::LazyLock;

use crate::notation::symbols::{Kind, SIGNS, Sign};

/// Each is its glyph and then its command. `scripts/subset-fonts.sh` reads the glyphs from this file.
const TABLE: [(Kind, &str); 8] = [
    (
        Kind::Letter,
        r"γ\gamma δ\delta ϵ\epsilon ε\varepsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa ϰ\varkappa λ\lambda μ\mu
          ν\nu ξ\xi π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon ϕ\phi φ\varphi χ\chi ψ\psi ω\omega
          ı\imath ȷ\jmath ∂\partial",
    ),
    (
        Kind::Plain,
        r"Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ℵ\aleph ∇\nabla ℏ\hbar ℑ\Im
          ℜ\Re ℘\wp ⋱\ddots ⋮\vdots ✓\checkmark †\dagger ‡\ddagger ∠\angle □\square ■\blacksquare ⊤\top ⊥\bot
          △\triangle ▲\blacktriangle ◊\lozenge ★\bigstar ♭\flat ♮\natural ♯\sharp ∀\forall ∃\exists ∄\nexists ¬\neg
          ∁\complement ⌀\varnothing ‖\| \\backslash #\# %\% &\& _\_ !{!}",
    ),
    (
        Kind::Binary,
        r"±\pm ∓\mp ÷\div ∘\circ ∙\bullet ⋆\star ⋄\diamond ∩\cap ∪\cup ⊓\sqcap ⊔\sqcup ⊎\uplus ∖\setminus ∧\wedge ∨\vee
          ⊕\oplus ⊖\ominus ⊗\otimes ⊘\oslash ⊙\odot ⊞\boxplus ⊠\boxtimes ⋉\ltimes ⋊\rtimes ≀\wr ⨿\amalg ⊺\intercal
          ◃\triangleleft ▹\triangleright ⊲\lhd ⊳\rhd",
    ),
    (
        Kind::Relation,
        r"⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ⊊\subsetneq ⊋\supsetneq ⊑\sqsubseteq ⊒\sqsupseteq ∋\ni ∉\notin
          ∣\mid ∤\nmid ∥\parallel ∦\nparallel ⟂\perp ≈\approx ∼\sim ≁\nsim ≃\simeq ≅\cong ≆\ncong ≍\asymp ≐\doteq
          ≜\triangleq ≔\mathrel{:=} ≕\mathrel{=:} ∝\propto ≪\ll ≫\gg ⩽\leqslant ⩾\geqslant ≦\leqq ≧\geqq ≲\lesssim
          ≳\gtrsim ≮\nless ≯\ngtr ≰\nleq ≱\ngeq ≺\prec ≻\succ ⪯\preceq ⪰\succeq ≼\preccurlyeq ≽\succcurlyeq ⊀\nprec
          ⋠\npreceq ⊴\trianglelefteq ⊵\trianglerighteq ⊢\vdash ⊣\dashv ⊨\models ∴\therefore ∵\because
          ≢\not\equiv ⊄\not\subset ⊅\not\supset ⊈\nsubseteq ⊉\nsupseteq ∌\not\ni ≉\not\approx
          ↦\mapsto ⟼\longmapsto ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ⟶\longrightarrow
          ⟵\longleftarrow ⟷\longleftrightarrow ⟹\Longrightarrow ⟸\Longleftarrow ⟺\Longleftrightarrow ↛\nrightarrow
          ⇏\nRightarrow ↪\hookrightarrow ↩\hookleftarrow ↠\twoheadrightarrow ⇝\rightsquigarrow ⇄\rightleftarrows
          ↑\uparrow ↓\downarrow ↕\updownarrow ⇑\Uparrow ⇓\Downarrow ↗\nearrow ↘\searrow ↙\swarrow ↖\nwarrow
          ↾\upharpoonright",
    ),
    (Kind::Comma, r";{;}"),
    (Kind::Open, r"⟨\langle ⌈\lceil"),
    (Kind::Close, r"⟩\rangle ⌉\rceil"),
    (
        Kind::Large,
        r"∐\coprod ⋃\bigcup ⋂\bigcap ⨆\bigsqcup ⋁\bigvee ⋀\bigwedge ⨁\bigoplus ⨂\bigotimes ⨀\bigodot ∫\int ∬\iint
          ∮\oint",
    ),
];

/// Glyphs for which we have a look-alike.
const ALIKE: [(char, char); 5] = [('\u{b5}', 'μ'), ('⋅', '·'), ('*', '∗'), ('-', '−'), ('∎', '■')];

/// Each relation, and the same struck through.
const NEGATIONS: &str = "=≠ ∈∉ ∋∌ ≡≢ ⊂⊄ ⊃⊅ ⊆⊈ ⊇⊉ ∣∤ |∤ ∥∦ ∼≁ ≅≆ ≈≉ <≮ >≯ ≤≰ ≥≱ ≺⊀ ⪯⋠ →↛ ⇒⇏";

static FURTHER: LazyLock<Vec<Sign>> = LazyLock::new(|| {
    let sign = |kind: Kind, entry: &'static str| {
        let (glyph, source) = entry.split_at(entry.chars().next().map_or(0, char::len_utf8));
        Sign { source, glyph, kind }
    };
    TABLE.iter().flat_map(|&(kind, entries)| entries.split_whitespace().map(move |entry| sign(kind, entry))).collect()
});

pub(super) fn all() -> impl Iterator<Item = &'static Sign> {
    SIGNS.iter().chain(FURTHER.iter())
}

pub(in crate::notation) fn sign_for(glyph: char) -> Option<&'static Sign> {
    let glyph = ALIKE.iter().find(|(other, _)| *other == glyph).map_or(glyph, |&(_, ours)| ours);
    all().find(|sign| sign.glyph.chars().eq([glyph]))
}

pub(super) fn negated(sign: &Sign) -> Option<&'static Sign> {
    NEGATIONS.split(' ').find_map(|pair| pair.strip_prefix(sign.glyph)?.chars().next()).and_then(sign_for)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::Math;
    use crate::notation::tex::{Insets, Quantities};

    #[test]
    fn each_command_is_read_as_its_own_glyph() {
        for sign in FURTHER.iter().filter(|sign| !sign.source.starts_with(r"\mathrel")) {
            let read = Math::from_tex(sign.source, &Quantities::none(), &Insets::default(), false);
            assert_eq!(read, Ok(Math::Sign(sign)));
        }
    }
}
