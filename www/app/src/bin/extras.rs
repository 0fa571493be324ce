//! The worker for the jobs that a first visit does without.

fn main() {
    playground::start_extras();
}
