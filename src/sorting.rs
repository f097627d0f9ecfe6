//! One sort for every list. The standard library compiles its own anew for each type and each key, which would add a
//! twentieth to the page's download.

pub(crate) trait Arrange<T> {
    /// Sorts by rising key. Items with equal keys keep their order.
    fn arrange_by(&mut self, key: impl Fn(&T) -> usize);

    /// Sorts by falling key.
    fn arrange_down_by(&mut self, key: impl Fn(&T) -> usize) {
        self.arrange_by(|item| !key(item));
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, key: impl Fn(&T) -> usize) {
        for (place, other) in swaps(self.iter().map(key).zip(0..).collect()) {
            self.swap(place, other);
        }
    }
}

/// The swaps that sort a list, from each item's key and index.
#[inline(never)]
fn swaps(mut keyed: Vec<(usize, usize)>) -> Vec<(usize, usize)> {
    keyed.sort_unstable();
    for place in 0..keyed.len() {
        // An item from an earlier place has been swapped away from there.
        let mut source = keyed[place].1;
        while source < place {
            source = keyed[source].1;
        }
        keyed[place] = (place, source);
    }
    keyed
}

#[cfg(test)]
#[test]
fn it_agrees_with_the_standard_stable_sort() {
    let mut random = crate::Random::new(1);
    for length in 0..200 {
        let mut items: Vec<(usize, usize)> = (0..length).map(|index| (random.below(20), index)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        items.arrange_by(|item| item.0);
        assert_eq!(items, expected);
    }
}
