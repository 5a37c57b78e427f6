//! Markdown tables, and the targets that the figures are held to.

use std::fmt::Display;

use crate::contender::{Kind, Standings};

pub struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(corner: &str, headings: impl IntoIterator<Item: Display>) -> Self {
        let mut table = Self { rows: Vec::new() };
        table.row(corner, headings);
        table
    }

    pub fn row(&mut self, label: impl Display, cells: impl IntoIterator<Item: Display>) {
        let cells = cells.into_iter().map(|cell| cell.to_string());
        self.rows.push([label.to_string()].into_iter().chain(cells).collect());
    }

    pub fn numbers(
        &mut self,
        label: impl Display,
        decimals: usize,
        values: impl IntoIterator<Item = f64>,
    ) {
        self.row(label, values.into_iter().map(|value| format!("{value:.decimals$}")));
    }

    /// A row of MB/s for each contender, with a column for each result.
    pub fn speeds(&mut self, results: &[Standings]) {
        for &(kind, _) in &results[0].times {
            let speeds = results.iter().filter_map(|result| result.speed(kind));
            self.numbers(format!("{kind}, MB/s"), 0, speeds);
        }
    }

    /// A row that compares two contenders, if both took part. Gives its figures.
    pub fn ratios(&mut self, results: &[Standings], one: Kind, other: Kind) -> Option<Vec<f64>> {
        let ratios = results.iter().map(|result| result.ratio(one, other));
        let ratios: Vec<_> = ratios.collect::<Option<_>>()?;
        self.numbers(format!("{one} against {other}"), 2, ratios.iter().copied());
        Some(ratios)
    }

    /// Prints the table padded, so that it can be read on a terminal too.
    pub fn print(&self) {
        let width =
            |column: usize| self.rows.iter().map(|row| row[column].len()).fold(3, usize::max);
        let widths: Vec<_> = (0..self.rows[0].len()).map(width).collect();
        let rule = widths.iter().map(|&width| "-".repeat(width)).collect();
        for row in [&self.rows[0], &rule].into_iter().chain(&self.rows[1..]) {
            let cells = row.iter().zip(&widths).map(|(cell, width)| format!("| {cell:width$} "));
            println!("{}|", cells.collect::<String>());
        }
        println!();
    }
}

pub struct Target {
    pub measure: String,
    pub goal: String,
    pub figure: String,
    pub met: bool,
}

/// What a speed ratio, measured on several inputs, has to reach.
#[derive(Clone, Copy)]
pub enum Goal {
    Mean(f64),
    Every(f64),
    MeanAndEvery(f64, f64),
}

impl Target {
    pub fn for_ratios(measure: impl Into<String>, goal: Goal, ratios: &[f64]) -> Self {
        let mean = geometric_mean(ratios);
        let least = ratios.iter().copied().fold(f64::INFINITY, f64::min);
        let (goal, met) = match goal {
            Goal::Mean(bar) => (format!("mean at least {bar}x"), mean >= bar),
            Goal::Every(bar) => (format!("at least {bar}x"), least >= bar),
            Goal::MeanAndEvery(bar, floor) => (
                format!("mean at least {bar}x, none under {floor}x"),
                mean >= bar && least >= floor,
            ),
        };
        let figure = match ratios {
            [only] => format!("{only:.2}x"),
            _ => format!("mean {mean:.2}x, least {least:.2}x"),
        };
        Self { measure: measure.into(), goal, figure, met }
    }

    pub fn at_most(measure: impl Into<String>, limit: f64, value: f64, unit: &str) -> Self {
        Self {
            measure: measure.into(),
            goal: format!("at most {limit}{unit}"),
            figure: format!("{value:.2}{unit}"),
            met: value <= limit,
        }
    }
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

pub fn print_targets(targets: &[Target]) {
    if targets.is_empty() {
        return;
    }
    println!(
        "## Targets\n\nMeans are geometric. A target with no mean has to hold on every input.\n"
    );
    let mut table = Table::new("Measure", ["Target", "Measured", "Result"]);
    for Target { measure, goal, figure, met } in targets {
        table.row(measure, [goal.as_str(), figure, if *met { "met" } else { "**missed**" }]);
    }
    table.print();
}
