//! How the modifiers of a fact change the game and question that it is about.

use casement::internal::format::number;
use casement::internal::game::{
    Game, Objective, Question, measure_for_keyword, objective_for_keyword,
};

use super::scenario::{Scenario, Trouble, unknown};
use super::{query, sets};

impl Scenario {
    /// Splits `WORDS, MODIFIER, …` into its words and the scenario that they speak of.
    pub fn of<'a>(
        game: &Game,
        question: &Question,
        query: &'a str,
    ) -> Result<(Self, Vec<&'a str>), Trouble> {
        let mut parts = query::parts(query, |c| c == ',').into_iter().map(query::words);
        let words = parts.next().unwrap_or_default();
        let scenario = Self { game: game.clone(), question: question.clone() };
        Ok((parts.try_fold(scenario, |scenario, modifier| scenario.modified(&modifier))?, words))
    }

    fn modified(mut self, modifier: &[&str]) -> Result<Self, Trouble> {
        match *modifier {
            ["objective", keyword] => {
                self.question.objective =
                    objective_for_keyword(keyword).ok_or_else(|| unknown(modifier))?
            }
            ["measure", keyword] => {
                self.question.measure =
                    measure_for_keyword(keyword).ok_or_else(|| unknown(modifier))?
            }
            ["threshold", mean] => {
                self.question.threshold = number::parse(mean).map_err(|_| unknown(modifier))?
            }
            ["window", length] => {
                self.question.window =
                    number::parse_window(length).map_err(|_| unknown(modifier))?
            }
            ["adversarial"] => self.game = self.game.adversarial(),
            ["coins"] => self.game = self.with_coins(),
            ["without", ref names @ ..] => return self.without(&self.vertices(names)?),
            [kind @ ("reaching" | "staying"), ref set @ ..] => {
                self.question.target =
                    sets::members(&self, set)?.into_iter().map(|member| member.vertex).collect();
                self.question.objective =
                    if kind == "reaching" { Objective::Reach } else { Objective::Safety };
            }
            _ => return Err(unknown(modifier)),
        }
        Ok(self)
    }
}
