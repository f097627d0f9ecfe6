//! Writing the engine's values as formulas, the way the chapter's tables write them.

use super::label;
use super::prose::Prose;
use super::style::{ElementStyle, Style};
use crate::algebra::reading::expression::Expression;
use crate::algebra::{Element, Polynomial};
use crate::curves::{Curve, Differential, Function, Index, Order, Point, Term};
use crate::decode::list::Bivariate;

/// Makes the source of formulas about one curve.
#[derive(Clone, Copy)]
pub struct Typist<'a> {
    curve: &'a Curve,
    style: Style,
    most_terms: usize,
    /// The i and j that `_I` and `_J` stand for.
    pair: (usize, usize),
    /// Where syndromes are written as in textbooks, the number of the first.
    first_syndrome: Option<i64>,
}

impl<'a> Typist<'a> {
    pub fn new(curve: &'a Curve, style: Style) -> Self {
        Self { curve, style, most_terms: usize::MAX, pair: (0, 0), first_syndrome: None }.brief(40)
    }

    /// Cuts sums short after so many terms, unless the reader asked for all.
    pub fn brief(self, terms: usize) -> Self {
        Self { most_terms: if self.style.every_term { usize::MAX } else { terms }, ..self }
    }

    /// What `write` gives with as many terms as fit in this width, in units of the type's size.
    pub fn fitting(self, width: f32, write: impl Fn(Self) -> String) -> String {
        // No term is narrower than this.
        let mut terms = (width / 2.2) as usize;
        loop {
            let source = write(self.brief(terms.max(1)));
            let excess = label::width(&source) - width;
            if excess <= 0.0 || terms <= 1 || self.style.every_term {
                return source;
            }
            terms = terms.saturating_sub(1 + (excess / 5.0) as usize);
        }
    }

    /// A cell of a figure has no room for a long polynomial in α.
    pub fn for_cells(self) -> Self {
        let is_long = self.style.elements == ElementStyle::Polynomials && self.curve.field().degree() > 2;
        if is_long { self.with_elements(ElementStyle::Powers) } else { self }
    }

    pub fn numbering_syndromes_from(self, first_syndrome: Option<i64>) -> Self {
        Self { first_syndrome, ..self }
    }

    pub fn in_row(self, i: usize, j: usize) -> Self {
        Self { pair: (i, j), ..self }
    }

    pub fn with_elements(self, elements: ElementStyle) -> Self {
        Self { style: Style { elements, ..self.style }, ..self }
    }

    /// Whether evaluators are written with dx, as differentials.
    pub fn writes_dx(&self) -> bool {
        self.curve.dual_basis.is_none()
    }

    /// Puts a template into this curve's notation. `\x` is its x, `\dx` its dx where that is written, and `_I` and `_J`
    /// are the row's indices. The line has one row only, so there these and `_i` and `_j` go.
    pub fn fill(&self, template: &str) -> String {
        let (on_line, x) = (self.curve.kappa() == 1, self.x());
        let mut filled = String::with_capacity(template.len() + 16);
        let mut rest = template;
        while let Some(start) = rest.find(['_', '\\']) {
            filled.push_str(&rest[..start]);
            rest = &rest[start..];
            let (used, replacement) = match rest.as_bytes() {
                [b'_', b'I' | b'J' | b'i' | b'j', ..] if on_line => (2, " ".to_owned()),
                [b'_', b'I', ..] => (2, format!("_{{{}}}", self.pair.0)),
                [b'_', b'J', ..] => (2, format!("_{{{}}}", self.pair.1)),
                [b'\\', b'x', ..] => (2, format!(" {x}")),
                [b'\\', b'd', b'x', ..] => (3, if self.writes_dx() { format!(r"\,d{x}") } else { " ".to_owned() }),
                _ => (1, rest[..1].to_owned()),
            };
            filled.push_str(&replacement);
            rest = &rest[used..];
        }
        filled + rest
    }

    pub fn prose(&self, template: &str) -> Prose {
        Prose::parse(&self.fill(template))
    }

    pub fn math(&self, template: &str) -> Prose {
        Prose::math(&self.fill(template))
    }

    /// The key of a quantity of row i, as the MathML writer makes it.
    pub fn key(&self, name: &str, i: usize) -> String {
        if self.curve.kappa() == 1 { format!("{name}:") } else { format!("{name}:{i}") }
    }

    pub fn x(&self) -> String {
        variable(&self.curve.generators[0].name)
    }

    pub fn element(&self, element: Element) -> String {
        let field = self.curve.field();
        let source = match (self.style.elements, field.log(element)) {
            _ if element.index() < field.characteristic() => return element.index().to_string(),
            (ElementStyle::Powers, Some(exponent)) => power(r"\alpha", exponent as isize),
            (ElementStyle::Polynomials, _) => Self::over_prime_field(&field.digits(element), self.root()),
            _ => element.index().to_string(),
        };
        format!(r"\is{{el:{}}}{{{source}}}", element.index())
    }

    /// The letter for the modulus's root, which is α unless another primitive element was chosen.
    pub fn root(&self) -> &'static str {
        if self.curve.field().root() == self.curve.field().alpha() { r"\alpha" } else { r"\beta" }
    }

    pub fn over_prime_field(polynomial: &Polynomial, letter: &str) -> String {
        let term = |(degree, c): (usize, Element)| match (degree, c.index()) {
            (1.., 1) => power(letter, degree as isize),
            (_, c) => format!("{c} {}", power(letter, degree as isize)),
        };
        let terms: Vec<String> = polynomial.terms().rev().map(term).collect();
        if terms.is_empty() { "0".to_owned() } else { terms.join(" + ") }
    }

    /// An element as a factor of a product.
    pub fn factor(&self, element: Element) -> String {
        let source = self.element(element);
        if source.contains('+') { format!("({source})") } else { source }
    }

    /// c times a monomial, which may be empty.
    pub fn times(&self, c: Element, monomial: &str) -> String {
        match (c, monomial.trim().is_empty()) {
            (Element::ONE, false) => monomial.to_owned(),
            _ => format!("{} {monomial}", self.factor(c)),
        }
    }

    /// x^a·z_b; empty if that is 1.
    pub fn monomial(&self, a: isize, b: usize) -> String {
        let powers = self.curve.generators.iter().zip(&self.curve.basis[b]).skip(1);
        let z = powers.map(|(generator, &exponent)| power(&variable(&generator.name), exponent as isize));
        std::iter::once(power(&self.x(), a)).chain(z).collect()
    }

    /// x^a·z_b, with 1 written out.
    pub fn monomial_or_one(&self, a: isize, b: usize) -> String {
        self.times(Element::ONE, &self.monomial(a, b))
    }

    pub fn monomial_of_order(&self, order: Order) -> String {
        let (a, b) = self.curve.semigroup().split(order as Index);
        self.monomial_or_one(a, b)
    }

    /// The term x^(−a−1)·z*_b of this index, without dx; empty if that is 1.
    pub fn dual_monomial(&self, index: Index) -> String {
        let (a, b) = self.curve.semigroup().split(index);
        let dual = if self.curve.kappa() == 1 { String::new() } else { format!(r"\zs_{{{b}}}") };
        power(&self.x(), -a - 1) + &dual
    }

    /// The syndrome of this index: s_(a,b), s_a on the line, or a textbook's S_j.
    pub fn syndrome(&self, index: Index) -> String {
        format!(r"\{}_{{{}}}", self.syndrome_letter(), self.syndrome_index(index))
    }

    /// The key under which it lights up.
    pub fn syndrome_key(&self, index: Index) -> String {
        format!("{}:{}", self.syndrome_letter(), self.syndrome_index(index))
    }

    fn syndrome_letter(&self) -> &'static str {
        if self.first_syndrome.is_some() { "Syn" } else { "s" }
    }

    pub fn syndrome_index(&self, index: Index) -> String {
        let (a, b) = self.curve.semigroup().split(index);
        if self.curve.kappa() == 1 {
            (a as i64 + self.first_syndrome.unwrap_or(0)).to_string()
        } else {
            format!("{a},{b}")
        }
    }

    /// The sum of these terms, of which only those that are shown get written.
    pub fn sum<T>(&self, terms: impl Iterator<Item = T>, write: impl Fn(T) -> String) -> String {
        self.joined(terms, write, " + ").unwrap_or_else(|| "0".to_owned())
    }

    pub fn joined<T>(
        &self,
        mut items: impl Iterator<Item = T>,
        write: impl Fn(T) -> String,
        joint: &str,
    ) -> Option<String> {
        let mut shown: Vec<String> = items.by_ref().take(self.most_terms).map(&write).collect();
        if let Some(next) = items.next() {
            shown.push(match items.count() {
                0 => write(next),
                more => format!(r"\dim{{\cdots\,\text{{{} more}}}}", more + 1),
            });
        }
        (!shown.is_empty()).then(|| shown.join(joint))
    }

    pub fn set(&self, members: &[usize]) -> String {
        self.joined(members.iter(), usize::to_string, ", ")
            .map_or_else(|| r"\emptyset".to_owned(), |list| format!(r"\{{{list}\}}"))
    }

    pub fn function(&self, f: &Function) -> String {
        self.changed_function(f, f)
    }

    /// With the terms marked that `old` has not.
    pub fn changed_function(&self, f: &Function, old: &Function) -> String {
        let semigroup = self.curve.semigroup();
        self.sum(f.terms(semigroup), |Term { a, b, c }| {
            let term =
                if f.order() == Some(0) { self.element(c) } else { self.times(c, &self.monomial(a as isize, b)) };
            marked(term, old.0.coefficient(semigroup.order_of(a, b)) != c)
        })
    }

    pub fn differential(&self, omega: &Differential) -> String {
        self.changed_differential(omega, omega)
    }

    pub fn changed_differential(&self, omega: &Differential, old: &Differential) -> String {
        let semigroup = self.curve.semigroup();
        if let Some((new, old)) =
            self.curve.over_dx(omega).zip(self.curve.over_dx(old)).filter(|_| !self.style.dual_basis)
        {
            return self.changed_function(&new, &old);
        }
        let sum = self.sum(omega.indexed(semigroup), |(index, c)| {
            marked(self.times(c, &self.dual_monomial(index)), old.coefficient(semigroup, index) != c)
        });
        match omega.0.terms().count() {
            _ if !self.writes_dx() => sum,
            0 => sum,
            1 => format!(r"{sum}\,d{}", self.x()),
            _ => format!(r"({sum})\,d{}", self.x()),
        }
    }

    /// A polynomial in x.
    pub fn polynomial(&self, polynomial: &Polynomial) -> String {
        match polynomial.coefficients() {
            [constant] => self.element(*constant),
            _ => self.sum(polynomial.terms().rev(), |(degree, c)| self.times(c, &self.monomial(degree as isize, 0))),
        }
    }

    /// The same by rising degree, as textbooks write Λ.
    pub fn rising(&self, polynomial: &Polynomial) -> String {
        self.sum(polynomial.terms(), |(degree, c)| self.polynomial(&Polynomial::monomial(c, degree)))
    }

    /// x^i·y^j on the line, with 1 written out.
    pub fn monomial_in_x_and_y(&self, i: usize, j: usize) -> String {
        self.term_in_x_and_y(Element::ONE, i, j)
    }

    fn term_in_x_and_y(&self, c: Element, i: usize, j: usize) -> String {
        self.times(c, &(self.monomial(i as isize, 0) + &power("y", j as isize)))
    }

    /// A polynomial in y.
    pub fn in_y(&self, polynomial: &Polynomial) -> String {
        self.sum(polynomial.terms().rev(), |(j, c)| self.term_in_x_and_y(c, 0, j))
    }

    /// By falling weight, where y weighs so much.
    pub fn bivariate(&self, polynomial: &Bivariate, y_weight: usize) -> String {
        let mut terms: Vec<_> = polynomial.terms().collect();
        terms.sort_by_key(|&(i, j, _)| (i + j * y_weight, j));
        self.sum(terms.into_iter().rev(), |(i, j, c)| self.term_in_x_and_y(c, i, j))
    }

    /// The same by rising powers of x, each with its polynomial in y.
    pub fn by_powers_of_x(&self, polynomial: &Bivariate) -> String {
        let parts = (0..polynomial.width()).map(|i| (i, polynomial.at_power_of_x(i)));
        let part =
            |(i, in_y): (usize, Polynomial)| format!("({}){}", self.brief(4).in_y(&in_y), self.monomial(i as isize, 0));
        self.sum(parts.filter(|(_, in_y)| !in_y.is_zero()), part)
    }

    /// x less this root.
    pub fn linear_factor(&self, root: Element) -> String {
        if root.is_zero() { self.x() } else { format!("{} - {}", self.x(), self.factor(root)) }
    }

    pub fn matrix(&self, matrix: &[[Polynomial; 2]; 2]) -> String {
        let [[a, b], [c, d]] = matrix.each_ref().map(|row| row.each_ref().map(|entry| self.polynomial(entry)));
        format!(r"\matrix{{{a} & {b} ; {c} & {d}}}")
    }

    /// The coordinates, in brackets unless there is only one.
    pub fn point(&self, point: &Point) -> String {
        let coordinates: Vec<String> = point.coordinates().iter().map(|&c| self.element(c)).collect();
        if coordinates.len() == 1 { coordinates.concat() } else { format!("({})", coordinates.join(", ")) }
    }

    /// The name of the user's coordinate with this index.
    pub fn coordinate(&self, index: usize) -> String {
        variable(&self.curve.coordinates[index].name)
    }

    pub fn generator(&self, index: usize) -> String {
        variable(&self.curve.generators[index].name)
    }

    /// A typed expression, set as it stands, with `name` giving each variable.
    pub(crate) fn expression(expression: &Expression, name: &dyn Fn(usize) -> String) -> String {
        let plain = |inner: &Expression| Self::expression(inner, name);
        let grouped = |inner: &Expression| match inner {
            Expression::Sum(_) | Expression::Negative(_) => format!("({})", plain(inner)),
            _ => plain(inner),
        };
        match expression {
            Expression::Decimal(number) => number.to_string(),
            Expression::Hexadecimal(integer) => format!(r"\text{{0x{integer:X}}}"),
            Expression::Alpha => r"\alpha ".to_owned(),
            Expression::Root => "w".to_owned(),
            Expression::GeneratorOfDegree(degree) => format!("z_{{{degree}}}"),
            Expression::GeneratorOfOrder(order) => format!("Z({order})"),
            Expression::Variable(index) => name(*index),
            Expression::Negative(inner) => format!("-{}", grouped(inner)),
            Expression::Power(base, exponent) => match **base {
                Expression::Product(_) | Expression::Power(..) => format!("({})^{{{exponent}}}", plain(base)),
                _ => format!("{}^{{{exponent}}}", grouped(base)),
            },
            Expression::Product(factors) => factors.iter().map(grouped).fold(String::new(), |product, factor| {
                let dot = !product.is_empty() && factor.starts_with(|c: char| c.is_ascii_digit());
                format!("{product}{} {factor}", if dot { r"\cdot" } else { "" })
            }),
            Expression::Sum(terms) => terms.iter().map(plain).collect::<Vec<_>>().join(" + ").replace("+ -", "- "),
        }
    }
}

/// `z12` is set as z with the index 12.
fn variable(name: &str) -> String {
    match name.split_at(1) {
        (letter, "") => letter.to_owned(),
        (letter, index) if index.bytes().all(|c| c.is_ascii_digit()) => format!("{letter}_{{{index}}}"),
        _ => format!(r"\text{{{name}}}"),
    }
}

fn power(base: &str, exponent: isize) -> String {
    match exponent {
        0 => String::new(),
        1 => format!("{base} "),
        _ => format!("{base}^{{{exponent}}}"),
    }
}

fn marked(term: String, changed: bool) -> String {
    if changed { format!(r"\new{{{term}}}") } else { term }
}
