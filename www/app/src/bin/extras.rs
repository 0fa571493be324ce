//! The worker for the jobs that a first visit does not need.

fn main() {
    playground::start_extras();
}
