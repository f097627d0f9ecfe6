//! What things are called. The line, a curve and textbooks have the same algorithm, and different words for its parts.

#[derive(Debug, PartialEq, Eq)]
pub struct Vocabulary {
    /// Where the points lie.
    pub home: &'static str,
    /// The title of their picture.
    pub picture: &'static str,
    pub function: &'static str,
    /// What measures a function, as a word and as a sign.
    pub order: &'static str,
    pub order_sign: &'static str,
    /// A position at which all candidates vanish.
    pub zero: &'static str,
    /// All candidates, as the subject of a sentence and with the verb "to have".
    pub candidates_have: &'static str,
    /// Any syndrome, and the series of them all.
    pub syndrome: &'static str,
    pub series: &'static str,
    /// The sign that sums over the rows, which one row does without.
    pub over_rows: &'static str,
    /// Which derivative a prime stands for, where x does not ramify.
    pub derivative: &'static str,
    /// What the designed distance is: the distance, or a bound on it.
    pub distance: &'static str,
    /// One pass of the loop: its word, its letter, and the number of the first.
    pub iteration: &'static str,
    pub counter: &'static str,
    pub first_iteration: usize,
    /// The letters of the candidate and of its discrepancy.
    pub candidate: &'static str,
    pub discrepancy: &'static str,
    /// What a new pivot does to its row.
    pub ruled_out: &'static str,
    /// The letter for the first column of a class that has no pivot.
    pub corner: &'static str,
    /// Which rows the footprint has.
    pub footprint: &'static str,
}

impl Vocabulary {
    pub const LINE: Self = Self {
        home: "line",
        picture: "Points",
        function: "polynomial",
        order: "degree",
        order_sign: r"\deg",
        zero: "root",
        candidates_have: r"$\f$ has",
        syndrome: r"\s_a",
        series: r"\sum_a \s_a \x^{-a-1}",
        over_rows: "",
        derivative: r"by $\x$",
        distance: "distance",
        ..Self::CURVE
    };

    pub const TEXTBOOK: Self = Self {
        candidates_have: r"$\conn$ has",
        syndrome: r"\Syn_{j}",
        iteration: "step",
        counter: r"\step",
        first_iteration: 1,
        candidate: r"\conn",
        discrepancy: r"\disc",
        ruled_out: "this length is ruled out",
        ..Self::LINE
    };

    pub const CURVE: Self = Self {
        home: "curve",
        picture: "Curve",
        function: "function",
        order: "order",
        order_sign: r"\rho",
        zero: "common zero",
        candidates_have: r"The $\f_i$ have",
        syndrome: r"\s_{a,b}",
        series: r"\sum_{a,b} \s_{a,b}\x^{-a-1}\zs_b",
        over_rows: r"\sum",
        derivative: r"by $\x$, along the curve",
        distance: "distance at least",
        iteration: "iteration",
        counter: r"\m",
        first_iteration: 0,
        candidate: r"\f_I",
        discrepancy: r"\mu_I",
        ruled_out: "its row joins the footprint",
        corner: r"\d",
        footprint: "the rows with a pivot",
    };

    pub const CURVE_WITH_ERASURES: Self =
        Self { corner: r"\c", footprint: "the erased rows and those with a pivot", ..Self::CURVE };
}
