//! The Rust programs among the cases in which two features meet.

use crate::outside::Project;

#[test]
fn each_prints_its_output() {
    let file: toml::Table = include_str!("../flex_compat/cases/mixtures.toml").parse().unwrap();
    let cases = file["case"].as_array().unwrap().iter().filter(|case| case.get("rust").is_some());
    let project = Project::on_packages("mixtures", 2024, r#"lex-posix = "0.1""#);
    let run = |case: &toml::Value| {
        let [name, main, output] =
            ["name", "rust", "output"].map(|key| case[key].as_str().unwrap());
        project.write(&format!("src/bin/{name}.rs"), main);
        assert_eq!(project.cargo("run").args(["--bin", name]).succeeds().text(), output, "{name}");
    };
    assert_eq!(cases.map(run).count(), 3);
}
