//! The files of `cases/`: small projects, each built and run by a few lines of shell.

use lex_tests::check_all;
use lex_tests::compiled::RustBuild;
use lex_tests::projects::Project;

fn check(file: &str) {
    let builds = [RustBuild::Debug, RustBuild::Release];
    check_all(Project::parse(file).unwrap(), |project| project.verify(&builds));
}

#[test]
fn real_projects_need_no_edit() {
    check(include_str!("cases/edges.toml"));
}

#[test]
fn flexs_variables_are_the_scanners_state() {
    check(include_str!("cases/variables.toml"));
}

#[test]
fn the_name_flex_brings_its_ways() {
    check(include_str!("cases/imitation.toml"));
}

#[test]
fn input_survives_failures() {
    check(include_str!("cases/input.toml"));
}

#[test]
fn the_output_file_is_written_safely() {
    check(include_str!("cases/output.toml"));
}

#[test]
fn nothing_is_lost_where_two_features_meet() {
    check(include_str!("cases/mixtures.toml"));
}

#[test]
fn input_can_be_pushed() {
    check(include_str!("cases/feed.toml"));
}

#[test]
fn the_class_works() {
    check(include_str!("cases/class.toml"));
}
