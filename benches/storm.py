"""Storm on the same questions. The fixed window objective has to be put to it on the unfolded state space."""

import importlib
import time
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

from families import Edge, Vertex

# A vertex, then the sum and age of the oldest open window. An age of OVERRUN marks the step after an overrun.
State = tuple[int, int, int]
OVERRUN = -1

# A probability for each next state.
Choice = dict[int, float]


@dataclass(frozen=True)
class Checked:
    values: list[float]
    states: int
    # For the check alone, without unfolding and building the model.
    seconds: float


def unfold(game: list[Vertex], window: int) -> tuple[list[State], list[list[Choice]]]:
    """The reachable states, the game's own vertices first, and each state's choices."""
    states: list[State] = [(vertex, 0, 0) for vertex in range(len(game))]
    numbers = {state: number for number, state in enumerate(states)}

    def follow(state: State, edge: Edge) -> int:
        total, age = state[1] + edge.payoff, max(state[2], 0) + 1
        if total >= 0:
            after = (edge.to, 0, 0)
        else:
            after = (edge.to, total, age) if age < window else (edge.to, 0, OVERRUN)
        if after not in numbers:
            numbers[after] = len(states)
            states.append(after)
        return numbers[after]

    choices: list[list[Choice]] = []
    while len(choices) < len(states):
        state = states[len(choices)]
        vertex = game[state[0]]
        if vertex.owner == "random":
            choice: Choice = defaultdict(float)
            for edge in vertex.edges:
                choice[follow(state, edge)] += edge.weight / vertex.total_weight
            choices.append([choice])
        else:
            choices.append([{follow(state, edge): 1.0} for edge in vertex.edges])
    return states, choices


def timed_check(model: Any, formula: str, runs: int) -> tuple[Any, float]:
    """The result, and the shortest time that checking took."""
    question, times = stormpy().parse_property(formula), []
    for _ in range(runs):
        start = time.perf_counter()
        result = stormpy().model_checking(model, question)
        times.append(time.perf_counter() - start)
    return result, min(times)


def stormpy() -> Any:
    """It has no type stubs, and only some rows need it."""
    return importlib.import_module("stormpy")


def components(number: Any, choices: list[list[dict[int, Any]]], labelled: dict[str, list[int]], **rest: Any) -> Any:
    """What Storm builds a model from, over a type of number."""
    matrix = stormpy().datastructures.SparseMatrixBuilder[number](force_dimensions=False, has_custom_row_grouping=True)
    row = 0
    for group in choices:
        matrix.new_row_group(row)
        for choice in group:
            for column, probability in sorted(choice.items()):
                matrix.add_next_value(row, column, probability)
            row += 1

    labels = stormpy().models.StateLabeling(len(choices))
    for label, members in labelled.items():
        labels.add_label(label)
        for member in members:
            labels.add_label_to_state(label, member)
    parts = stormpy().models.SparseModelComponents[number]
    return parts(transition_matrix=matrix.build(), state_labeling=labels, **rest)


def check(game: list[Vertex], window: int, runs: int) -> Checked:
    """The greatest probability of finitely many overruns, with Storm's default settings."""
    states, choices = unfold(game, window)
    overruns = [number for number, (_, _, age) in enumerate(states) if age == OVERRUN]
    parts = components(float, choices, {"init": list(range(len(game))), "overrun": overruns})
    result, seconds = timed_check(stormpy().models.SparseMdp[float](parts), 'Pmax=? [F G !"overrun"]', runs)
    return Checked([result.get_value(vertex) for vertex in range(len(game))], len(states), seconds)


def long_run_average(game: list[Vertex], runs: int) -> tuple[list[Fraction], float]:
    """The greatest expected mean payoff from each vertex in Storm's exact mode, and the time that checking took."""
    exact = stormpy().Rational
    choices: list[list[dict[int, Any]]] = []
    rewards = []
    # Negative rewards can make Storm's answer too high: it is for one room of `mdp 10000`. So all are raised.
    least = min(edge.payoff for vertex in game for edge in vertex.edges)
    for vertex in game:
        groups = [vertex.edges] if vertex.owner == "random" else [[edge] for edge in vertex.edges]
        choices.append([])
        for edges in groups:
            total = sum(edge.weight for edge in edges)
            choices[-1].append({edge.to: exact(edge.weight) / exact(total) for edge in edges})
            rewards.append(exact(sum(edge.weight * (edge.payoff - least) for edge in edges)) / exact(total))
    payoffs = stormpy().models.SparseRewardModel[exact](optional_state_action_reward_vector=rewards)
    parts = components(exact, choices, {"init": list(range(len(game)))}, reward_models={"payoff": payoffs})
    result, seconds = timed_check(stormpy().models.SparseMdp[exact](parts), "Rmax=? [ LRA ]", runs)
    return [Fraction(str(result.get_value(vertex))) + least for vertex in range(len(game))], seconds


def check_model(model: Path, constants: str, question: str, number: Any, runs: int) -> tuple[Any, float]:
    """A property's value at the initial state, and the shortest time to parse, build and check.

    Storm is in its exact mode if the type of number is its `Rational`, and in its sound mode if that is `float`.
    """
    # Its warnings would land in the table.
    stormpy().developer.set_log_level(stormpy().developer.LogLevel.ERR)
    environment = stormpy().environments.sound() if number is float else stormpy().environments.exact()
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        program = stormpy().parse_prism_program(model)
        properties = stormpy().parse_properties(question, program)
        if constants:
            program, properties = stormpy().instantiate_constants(program, constants, properties)
        built = stormpy().build_model[number](program, properties)
        result = stormpy().model_checking(built, properties[0], only_initial_states=True, environment=environment)
        value = result.get_value(built.initial_states[0])
        times.append(time.perf_counter() - start)
    return value, min(times)


def check_exactly(model: Path, constants: str, question: str, runs: int) -> tuple[Fraction, float]:
    value, seconds = check_model(model, constants, question, stormpy().Rational, runs)
    return Fraction(str(value)), seconds


def check_induced(drn: Path, question: str) -> tuple[Fraction, int]:
    """A property's exact value at the start of the model that a strategy leaves, and that model's number of states."""
    stormpy().developer.set_log_level(stormpy().developer.LogLevel.ERR)
    model = stormpy().build_model_from_drn[stormpy().Rational](drn)
    result = stormpy().model_checking(model, stormpy().parse_property(question))
    return Fraction(str(result.get_value(model.initial_states[0]))), model.nr_states
