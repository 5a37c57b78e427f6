//! ours_footprint.rs without a scanner, to measure what one adds.

fn main() {
    harness::serve_footprint(0, str::len);
}
