//! Running and timing other programs.

use std::process::{Command, Output};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

/// Runs a command to its end. Failure is an error that quotes its messages.
pub fn run(command: &mut Command) -> Result<Output> {
    let output = command.output().with_context(|| format!("cannot start {command:?}"))?;
    let messages = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} ended with {}\n{messages}", output.status);
    Ok(output)
}

pub fn seconds(command: &mut Command) -> Result<f64> {
    let start = Instant::now();
    run(command)?;
    Ok(start.elapsed().as_secs_f64())
}

/// Each subject's least time. They take turns, so that a noisy spell cannot single one out.
pub fn best_of<T>(
    rounds: usize,
    subjects: &[T],
    mut measure: impl FnMut(&T) -> Result<f64>,
) -> Result<Vec<f64>> {
    let mut times = vec![Vec::new(); subjects.len()];
    let most = if rounds > WITNESSES { rounds * 4 } else { rounds };
    for round in 0..most {
        if round >= rounds && times.iter().all(|times| is_confirmed(times)) {
            break;
        }
        for (subject, times) in subjects.iter().zip(&mut times) {
            times.push(measure(subject)?);
        }
    }
    Ok(times.iter().map(|times| least(times)).collect())
}

/// How many times must lie near the best. On a busy host, one subject alone can meet a quiet moment.
const WITNESSES: usize = 3;

fn is_confirmed(times: &[f64]) -> bool {
    let near = least(times) * 1.04;
    times.iter().filter(|&&time| time <= near).count() >= WITNESSES
}

fn least(times: &[f64]) -> f64 {
    times.iter().copied().fold(f64::INFINITY, f64::min)
}
