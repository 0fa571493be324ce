//! Tests of the `casement` command and of the public API, as their users meet them.

mod api;
mod bounds;
mod commands;
mod costs;
mod dot;
mod exchange;
mod experiments;
mod limits;
mod manual;
mod model_steps;
mod models;
mod ordinary;
mod payoffs;
mod reasons;
mod seeded;
mod strategies;
mod structure;
mod support;
mod verified;
