//! Tests of the `casement` command and of the public API, as their users meet them.

mod api;
mod commands;
mod dot;
mod exchange;
mod limits;
mod manual;
mod models;
mod ordinary;
mod payoffs;
mod reasons;
mod structure;
mod support;
mod verified;
