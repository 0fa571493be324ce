//! The page, used as a person would use it, in a browser of plain data.

mod address;
mod browser;
mod deck_vertices;
mod decks;
mod drawing;
mod folding;
mod gallery;
mod guessing;
mod hiding;
mod jobs;
mod keeping;
mod lessons;
mod losing_nothing;
mod models;
mod my_games;
mod notes;
mod payoffs;
mod phone;
mod player_names;
mod playing;
mod practice;
mod questions;
mod random_use;
mod reading;
mod reasons;
mod recovering;
