use keyeq::algebra::Field;
use proptest::prelude::*;

use crate::support::seeded;

fn modulus(order: u64) -> Vec<u16> {
    Field::new(order).unwrap().modulus().coefficients().iter().map(|c| c.integer()).collect()
}

/// From Frank Lübeck's tables, by rising degree.
#[test]
fn the_default_moduli_are_the_conway_polynomials() {
    let published: [(u64, &[u16]); 13] = [
        (4, &[1, 1, 1]),
        (8, &[1, 1, 0, 1]),
        (9, &[2, 2, 1]),
        (16, &[1, 1, 0, 0, 1]),
        (25, &[2, 4, 1]),
        (27, &[1, 2, 0, 1]),
        (49, &[3, 6, 1]),
        (64, &[1, 1, 0, 1, 1, 0, 1]),
        (81, &[2, 0, 0, 2, 1]),
        (256, &[1, 0, 1, 1, 1, 0, 0, 0, 1]),
        (729, &[2, 2, 1, 0, 2, 0, 1]),
        (1024, &[1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 1]),
        (65536, &[1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
    ];
    for (order, coefficients) in published {
        assert_eq!(modulus(order), coefficients, "F{order}");
    }
}

#[test]
fn a_prime_field_takes_its_least_primitive_root() {
    for (p, root) in [(2, 1), (7, 3), (13, 2), (23, 5), (41, 6), (65521, 17)] {
        assert_eq!(Field::new(p).unwrap().alpha().integer(), root);
    }
}

/// The product is the worked one of FIPS 197, whose modulus has a root that is not primitive.
#[test]
fn the_field_of_aes_multiplies_as_published() {
    let field = Field::custom(256, Some("x^8 + x^4 + x^3 + x + 1"), None).unwrap();
    assert_eq!(field.alpha().integer(), 3);
    assert_eq!(field.mul(field.parse("0x57").unwrap(), field.parse("0x83").unwrap()).integer(), 0xC1);
    assert_eq!(Field::custom(256, Some("x^8 + x^4 + x^3 + x + 1"), Some(5)).unwrap().alpha().integer(), 5);
}

/// Multiplies digit by digit, and reduces by the modulus.
fn schoolbook_product(field: &Field, a: u64, b: u64) -> u64 {
    let (p, n) = (field.characteristic() as u64, field.degree());
    let digit = |number: u64, place: usize| number / p.pow(place as u32) % p;
    let mut product = vec![0; 2 * n];
    (0..n).for_each(|i| (0..n).for_each(|j| product[i + j] += digit(a, i) * digit(b, j)));
    for top in (n..2 * n).rev() {
        let excess = product[top] % p;
        for (place, c) in field.modulus().coefficients()[..n].iter().enumerate() {
            product[top - n + place] += excess * (p - u64::from(c.integer()));
        }
    }
    product[..n].iter().rev().fold(0, |number, c| number * p + c % p)
}

#[test]
fn arithmetic_agrees_with_the_schoolbook() {
    for order in [2, 3, 9, 13, 16, 243, 256, 257, 625, 1024, 59049, 65521, 65536] {
        let field = Field::new(order).unwrap();
        let p = field.characteristic() as u64;
        proptest!(seeded(200), |(a in 0..order, b in 0..order)| {
            let (x, y) = (field.element(a).unwrap(), field.element(b).unwrap());
            let sum: u64 = (0..field.degree() as u32).map(|place| p.pow(place)).map(|unit| (a / unit + b / unit) % p * unit).sum();
            prop_assert_eq!(u64::from(field.add(x, y).integer()), sum);
            prop_assert_eq!(u64::from(field.mul(x, y).integer()), schoolbook_product(&field, a, b));
            prop_assert_eq!(field.sub(field.add(x, y), y), x);
            prop_assert_eq!(field.inverse(x).map(|inverse| field.mul(x, inverse).integer()), (a > 0).then_some(1));
        });
    }
}
