//! From the descriptions of a field and a code to the field and the code.

use super::document::{CodeSpec, CurveSpec, FieldSpec, Symbol};
use crate::algebra::reading::polynomial_text::has_variable;
use crate::algebra::{Element, Field};
use crate::codes::{Code, Conventions, Standard};
use crate::curves::Curve;
use crate::error::{At, InputError, Result};
use crate::limits;

impl FieldSpec {
    /// On the Conway polynomial.
    pub fn of_order(order: u64) -> Self {
        Self { order, modulus: None, primitive: None }
    }

    pub fn build(&self) -> Result<Field> {
        Field::custom(self.order, self.modulus.as_deref(), self.primitive).at("field")
    }

    fn of_standard(&self, standard: Standard) -> Result<Field> {
        let field = standard.field(self.order).at("field")?;
        if self.modulus.is_some() && field.degree() > 1 && self.build()?.modulus() != field.modulus() {
            let own = format!("0x{:X}", standard.modulus(self.order).unwrap_or(0));
            return Err(standard.contradiction(&own).at("field.modulus"));
        }
        if self.primitive.is_some_and(|primitive| primitive != u64::from(field.alpha().integer())) {
            return Err(standard.contradiction(&field.alpha().integer()).at("field.primitive"));
        }
        Ok(field)
    }

    /// The field of α for a BCH code of length n: a prime field that is too small gives way to an extension.
    fn for_length(&self, n: u64) -> Result<Field> {
        let (p, most) = (self.order, limits::FIELD_ORDER.most as u64);
        if n < p || Self::of_order(p).build()?.degree() > 1 {
            return self.build();
        }
        let orders = || std::iter::successors(Some(p), |order| Some(order * p)).take_while(|&order| order <= most);
        let order = orders().find(|order| (order - 1) % n == 0).ok_or_else(|| {
            let cure = match orders().find(|&order| order > n) {
                Some(order) => format!("for a shortened code, give the field of α, such as that of order {order}"),
                None => "choose a shorter code".to_owned(),
            };
            InputError::new(format!("no extension of F{p} within the limits has an element of order {n}; {cure}"))
        });
        Self { order: order.at("code.n")?, ..self.clone() }.build()
    }
}

impl CodeSpec {
    /// The field of this code's points, which a standard or a BCH code's length has a say in.
    pub(super) fn field(&self, spec: &FieldSpec) -> Result<Field> {
        match *self {
            Self::ReedSolomon { standard: Some(standard), .. } => spec.of_standard(standard),
            Self::Bch { n, .. } => spec.for_length(n),
            _ => spec.build(),
        }
    }

    pub(super) fn build(&self, spec: &FieldSpec) -> Result<Code> {
        self.over(self.field(spec)?).at(if matches!(self, Self::Sequence { .. }) { "sequence" } else { "code" })
    }

    fn over(&self, field: Field) -> Result<Code> {
        let (prime, units) = (field.characteristic() as u64, field.order() as u64 - 1);
        match *self {
            Self::ReedSolomon { n, k, first_root, descending, root_step, standard } => {
                let conventions = Conventions { first_root, descending, root_step: root_step.unwrap_or(1) };
                Ok(Code::reed_solomon_by(field, n, k, conventions)?.of_standard(standard))
            }
            Self::Bch { n, size, first_root, descending, subfield, root_step } => {
                let root_step = root_step.unwrap_or(if units.is_multiple_of(n) { units / n } else { 1 });
                Code::bch(field, subfield.unwrap_or(prime), n, size, Conventions { first_root, descending, root_step })
            }
            Self::Grs { k, ref points, ref multipliers } => {
                let points = elements(&field, points).at("points")?;
                let multipliers =
                    multipliers.as_ref().map(|list| elements(&field, list)).transpose().at("multipliers")?;
                let multipliers = multipliers.unwrap_or_else(|| vec![Element::ONE; points.len()]);
                Code::generalised_reed_solomon(field, k, &points, &multipliers)
            }
            Self::Evaluation { k, ref points } => {
                let points = elements(&field, points).at("points")?;
                Code::evaluation_on_line(field, k, &points)
            }
            Self::Goppa { ref polynomial, subfield, ref points } => {
                let letter = if has_variable(polynomial, 'x') { "x" } else { "z" };
                let polynomial = field.parse_polynomial(polynomial, letter).at("polynomial")?;
                let points = points.as_ref().map(|list| elements(&field, list)).transpose().at("points")?;
                Code::goppa(field, subfield.unwrap_or(prime), polynomial, points)
            }
            Self::Sequence { ref terms } => {
                let count = terms.sequence(&field)?.len();
                Code::for_sequence(field, count)
            }
            Self::OnePoint { ref curve, size, ref points } => {
                let points = points.as_ref().map(|list| coordinates(&field, list)).transpose().at("points")?;
                Code::on_curve(curve.build(field)?, size, points.as_deref())
            }
        }
    }
}

impl CurveSpec {
    fn build(&self, field: Field) -> Result<Curve> {
        match self {
            Self::Hermitian => Curve::hermitian(field),
            Self::NormTrace { subfield } => Curve::norm_trace(field, *subfield).at("subfield"),
            Self::Plane { equation } => Curve::plane(field, equation).at("equation"),
            Self::Klein => Curve::klein(field),
            Self::Suzuki => Curve::suzuki(field),
            Self::Curve { generators, relations } => {
                let generators: Vec<_> = generators.iter().map(|spec| (spec.name.as_str(), spec.order)).collect();
                Curve::from_relations(field, &generators, &relations.iter().map(String::as_str).collect::<Vec<_>>())
            }
        }
    }
}

impl Symbol {
    pub fn value(&self, field: &Field) -> Result<Element> {
        match self {
            Self::Integer(integer) => field.element(*integer),
            Self::Text(text) => field.parse(text),
        }
    }
}

fn elements(field: &Field, symbols: &[Symbol]) -> Result<Vec<Element>> {
    limits::LENGTH.check(symbols.len() as u64)?;
    symbols.iter().enumerate().map(|(index, symbol)| symbol.value(field).at_index(index)).collect()
}

fn coordinates(field: &Field, points: &[Vec<Symbol>]) -> Result<Vec<Vec<Element>>> {
    limits::LENGTH.check(points.len() as u64)?;
    points.iter().enumerate().map(|(index, symbols)| elements(field, symbols).at_index(index)).collect()
}
