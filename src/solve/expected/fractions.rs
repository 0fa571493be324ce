//! The means that a window can have: fractions whose denominators are at most its length.

use dashu_base::DivRemEuclid;
use dashu_int::{IBig, UBig};

use crate::game::Number;

/// The greatest such fraction that is at most `number`, and the least that is above it.
pub fn neighbours(number: &Number, length: u32) -> (Number, Number) {
    let (whole, rest) = number.numerator().div_rem_euclid(IBig::from(number.denominator().clone()));
    // Down the Stern-Brocot tree, a run of equal turns at a time. Each end has its distance from
    // the number, times both their denominators.
    let mut ends = [(0u64, 1u64, rest.clone()), (1, 1, number.denominator() - rest)];
    let length = u64::from(length);
    while ends[0].1 + ends[1].1 <= length {
        let (moving, fixed) = if ends[0].2 >= ends[1].2 { (0, 1) } else { (1, 0) };
        let (numerator, denominator, distance) = ends[fixed].clone();
        let room = (length - ends[moving].1) / denominator;
        // The lower end may come to rest on the number, and the upper one may not.
        let slack = &ends[moving].2 - UBig::from(moving);
        let turns = if distance.is_zero() {
            room
        } else {
            u64::try_from(slack / &distance).map_or(room, |most| most.min(room))
        };
        let end = &mut ends[moving];
        *end = (end.0 + turns * numerator, end.1 + turns * denominator, &end.2 - distance * turns);
    }
    ends.map(|(numerator, denominator, _)| {
        Number::from_parts(&whole * denominator + numerator, denominator.into())
    })
    .into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::number::fraction;

    #[test]
    fn the_neighbours_are_those_in_the_list_of_all_fractions() {
        for length in 1..=9 {
            let all = || {
                (1..=length)
                    .flat_map(|b| (-3 * length..=3 * length).map(move |a| fraction(a, b as u64)))
            };
            for number in (-70..=70).flat_map(|a| [fraction(a, 36), fraction(a, 35)]) {
                let listed = (
                    all().filter(|x| *x <= number).max().unwrap(),
                    all().filter(|x| *x > number).min().unwrap(),
                );
                assert_eq!(neighbours(&number, length as u32), listed, "{number}, {length}");
            }
        }
        assert_eq!(neighbours(&Number::ZERO, 1_000_000), (Number::ZERO, fraction(1, 1_000_000)));
    }
}
