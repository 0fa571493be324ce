//! Evaluates one reward structure in the states that are explored.
//!
//! A state or an action earns the sum of all its rewards whose guards hold.

use super::cache::TermCache;
use super::error::ModelResult;
use super::findings::FloatFindings;
use super::numbers::{NumberId, NumberTable};
use super::program::{CompiledReward, Program};
use super::states::BitField;

pub struct RewardEvaluator<'p> {
    of_states: Vec<CachedReward<'p>>,
    /// The rewards of each action.
    of_actions: Vec<Vec<CachedReward<'p>>>,
    findings: &'p FloatFindings,
}

struct CachedReward<'p> {
    reward: &'p CompiledReward,
    amounts: TermCache,
}

impl<'p> RewardEvaluator<'p> {
    pub fn new(
        program: &'p Program<'p>,
        rewards: &'p [CompiledReward],
        fields: &[BitField],
    ) -> Self {
        let mut of_states = Vec::new();
        let mut of_actions: Vec<_> = program.actions.iter().map(|_| Vec::new()).collect();
        for reward in rewards {
            let amounts = TermCache::new(std::slice::from_ref(&reward.amount), fields);
            let cached = CachedReward { reward, amounts };
            match reward.action {
                Some(action) => of_actions[action].push(cached),
                None => of_states.push(cached),
            }
        }
        Self { of_states, of_actions, findings: program.findings }
    }

    /// The state reward of the state with these `values`.
    #[inline]
    pub fn of_state(&mut self, values: &[i64], numbers: &mut NumberTable) -> ModelResult<NumberId> {
        total(&mut self.of_states, values, self.findings, numbers)
    }

    /// The reward for taking `action` in the state with these `values`.
    #[inline]
    pub fn of_action(
        &mut self,
        action: usize,
        values: &[i64],
        numbers: &mut NumberTable,
    ) -> ModelResult<NumberId> {
        total(&mut self.of_actions[action], values, self.findings, numbers)
    }
}

fn total(
    rewards: &mut [CachedReward<'_>],
    values: &[i64],
    findings: &FloatFindings,
    numbers: &mut NumberTable,
) -> ModelResult<NumberId> {
    let mut total = NumberId::ZERO;
    for CachedReward { reward, amounts } in rewards {
        if !reward.guard.holds(values, findings)? {
            continue;
        }
        let amount = amounts.get_or_compute(values, || {
            let amount = reward.amount.value(values, findings)?;
            Ok(vec![numbers.intern(amount)?])
        })?;
        total = numbers.sum(total, amount[0])?;
    }
    Ok(total)
}
