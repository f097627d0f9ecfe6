//! The time and the allocations of setting up a code and of decoding one word. See `docs/performance.md`.

use std::sync::Arc;

use divan::Bencher;
use keyeq::algebra::{Element, Field};
use keyeq::codes::{Code, Placement};
use keyeq::curves::Curve;
use keyeq::decode::{Decoder, Received, list};
use keyeq::{Random, Scenario};

#[global_allocator]
static ALLOCATOR: divan::AllocProfiler = divan::AllocProfiler::system();

fn main() {
    divan::main();
}

fn hermitian(order: u64, max_order: u64) -> Code {
    Code::one_point(Curve::hermitian(Field::new(order).unwrap()).unwrap(), max_order).unwrap()
}

fn reed_solomon(order: u64, n: u64, k: u64) -> Code {
    Code::reed_solomon(Field::new(order).unwrap(), n, k, 1, true).unwrap()
}

/// The Hermitian code over F256 on its first n points.
fn shortened_hermitian(n: usize, max_order: u64) -> Code {
    let whole = hermitian(256, 0);
    let points: Vec<_> = whole.points()[..n].iter().map(|point| point.coordinates().to_vec()).collect();
    Code::on_points(whole.curve().clone(), max_order, &points).unwrap()
}

/// A random codeword, and the same with so many errors.
fn damaged(code: &Code, weight: usize, random: &mut Random) -> (Vec<Element>, Received) {
    let sent = code.random_codeword(random);
    let mut received = Received::new(sent.clone());
    for error in code.random_errors(weight, Placement::Scattered, random).unwrap() {
        received.word[error.position.index()] = code.field().add(sent[error.position.index()], error.value);
    }
    (sent, received)
}

/// Decodes 64 different random words in turn, so that the processor cannot learn one by heart.
fn decode(bencher: Bencher<'_, '_>, code: Code, weight: usize) {
    let (code, mut random) = (Arc::new(code), Random::new(1));
    let mut decoder = Decoder::new(code.clone());
    let draw = |_| {
        let (sent, received) = damaged(&code, weight, &mut random);
        assert_eq!(decoder.decode(&received).unwrap().decoded().map(|decoded| &decoded.codeword), Some(&sent));
        received
    };
    let words: Vec<Received> = (0..64).map(draw).collect();
    let mut turns = words.iter().cycle();
    bencher.bench_local(|| decoder.decode(turns.next().unwrap()).unwrap().decoded().is_some());
}

#[divan::bench_group(min_time = 1)]
mod targets {
    use super::*;

    #[divan::bench]
    fn reed_solomon_255_223(bencher: Bencher<'_, '_>) {
        decode(bencher, reed_solomon(256, 255, 223), 16);
    }

    #[divan::bench]
    fn hermitian_27_14(bencher: Bencher<'_, '_>) {
        decode(bencher, hermitian(9, 15), 5);
    }

    #[divan::bench]
    fn hermitian_64_39(bencher: Bencher<'_, '_>) {
        decode(bencher, hermitian(16, 30), 9);
    }

    /// The argument is the number of errors, and the radius of the list.
    #[divan::bench(args = [6, 8, 9])]
    fn list_15_3(bencher: Bencher<'_, '_>, radius: usize) {
        let code = reed_solomon(16, 15, 3);
        let (sent, received) = damaged(&code, radius, &mut Random::new(1));
        let found = || list::decode(&code, &received, radius).unwrap();
        assert!(found().iter().any(|decoded| decoded.codeword == sent));
        bencher.bench_local(found);
    }

    #[divan::bench(args = [(9, 15), (16, 30), (256, 439)], max_time = 3)]
    fn setting_up_hermitian((order, max_order): (u64, u64)) -> Code {
        hermitian(order, max_order)
    }
}

/// The arguments are the length and the number of errors. The checks are as many as those errors need.
#[divan::bench_group(max_time = 3)]
mod growth {
    use super::*;

    const SIZES: [(u64, u64); 3] = [(400, 10), (4000, 10), (4000, 100)];

    #[divan::bench(args = SIZES)]
    fn reed_solomon_decoding(bencher: Bencher<'_, '_>, (n, t): (u64, u64)) {
        decode(bencher, reed_solomon(4096, n, n - 2 * t), t as usize);
    }

    #[divan::bench(args = SIZES)]
    fn reed_solomon_setting_up((n, t): (u64, u64)) -> Code {
        reed_solomon(4096, n, n - 2 * t)
    }

    #[divan::bench(args = SIZES)]
    fn hermitian_decoding(bencher: Bencher<'_, '_>, (n, t): (u64, u64)) {
        decode(bencher, shortened_hermitian(n as usize, 2 * t + 239), t as usize);
    }
}

/// The largest problems inside the limits, from their JSON to the whole trace.
#[divan::bench_group(max_time = 3)]
mod largest {
    use super::*;

    fn open(bencher: Bencher<'_, '_>, json: &str) {
        bencher.bench_local(|| Scenario::from_json(json).unwrap().setup().unwrap().trace());
    }

    /// A random codeword of the code, with as many errors as it corrects, as a received word.
    fn open_word(bencher: Bencher<'_, '_>, order: u64, code: &str) {
        let keys = format!(r#""field": {{"order": {order}}}, "code": {code}"#);
        let setup = Scenario::from_json(&format!("{{{keys}}}")).unwrap().setup().unwrap();
        let (_, received) = damaged(setup.code(), setup.code().parameters().radius, &mut Random::new(1));
        open(bencher, &format!(r#"{{{keys}, "received": {}}}"#, serde_json::json!(received.word)));
    }

    #[divan::bench(args = [2, 65521, 65536])]
    fn sequence(bencher: Bencher<'_, '_>, order: u64) {
        let code = Code::reed_solomon(Field::new(65536).unwrap(), 4096, 4096, 0, false).unwrap();
        let symbols = code.random_codeword(&mut Random::new(1));
        let terms: Vec<u64> = symbols.iter().map(|symbol| u64::from(symbol.integer()) % order).collect();
        open(bencher, &format!(r#"{{"field": {{"order": {order}}}, "sequence": {terms:?}}}"#));
    }

    #[divan::bench]
    fn bch(bencher: Bencher<'_, '_>) {
        open_word(bencher, 4096, r#"{"family": "bch", "n": 4095, "distance": 1025}"#);
    }

    #[divan::bench]
    fn goppa(bencher: Bencher<'_, '_>) {
        open_word(bencher, 4096, r#"{"family": "goppa", "polynomial": "x^85 + x^3 + a"}"#);
    }

    #[divan::bench]
    fn hermitian_evaluation(bencher: Bencher<'_, '_>) {
        open_word(bencher, 256, r#"{"family": "hermitian", "message_order": 3895}"#);
    }
}
