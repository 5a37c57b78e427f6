//! Generated C under driver.c.

use super::{Delivery, Engine, Expectation, verify};
use crate::{Compiler, Outcome, SANITIZERS, Scratch};

const DRIVER: &str = include_str!("../../drivers/driver.c");

/// What turns the spec into C.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Generator {
    Ours(Engine),
    Flex,
}

/// One way to generate and compile a spec.
#[derive(Clone, Debug)]
pub struct CBuild {
    pub generator: Generator,
    pub lex_flags: Vec<&'static str>,
    pub compiler: Compiler,
    /// These include the macros that driver.c lists.
    pub c_flags: Vec<&'static str>,
    /// Each scan gets a process of its own, so that static variables start afresh.
    pub isolated: bool,
}

impl CBuild {
    /// A build with no flags, whose scans are isolated.
    pub fn plain(generator: Generator, compiler: Compiler) -> CBuild {
        CBuild { generator, lex_flags: Vec::new(), compiler, c_flags: Vec::new(), isolated: true }
    }

    /// Our scanner under AddressSanitizer and UBSan, with `yylex_destroy` between scans.
    pub fn sanitized(engine: Engine) -> CBuild {
        let plain = CBuild::plain(Generator::Ours(engine), Compiler::Gcc);
        CBuild { c_flags: SANITIZERS.to_vec(), isolated: false, ..plain }
    }

    /// flex's scanner.
    pub fn flex() -> CBuild {
        CBuild::plain(Generator::Flex, Compiler::Tcc)
    }

    /// Builds `spec`, and checks that it meets every expectation.
    pub fn verify(&self, spec: &str, expectations: &[Expectation]) -> Result<(), String> {
        self.build_and_run(spec, expectations).map_err(|why| format!("{self:?}\n{spec}{why}"))
    }

    fn build_and_run(&self, spec: &str, expectations: &[Expectation]) -> Result<(), String> {
        let succeeded = |outcome: Outcome| {
            outcome.status.success().then_some(()).ok_or_else(|| outcome.to_string())
        };
        let scratch = Scratch::new();
        scratch.write("scan.l", spec);
        scratch.write("driver.c", DRIVER);
        let generator = match self.generator {
            Generator::Ours(engine) => scratch.lex(&[&format!("--engine={engine}")]),
            Generator::Flex => scratch.command("flex"),
        };
        succeeded(generator.args(&self.lex_flags).arg("scan.l").run())?;
        succeeded(
            scratch.cc(self.compiler, &["driver.c", "-o", "driver"]).args(&self.c_flags).run(),
        )?;
        let driver = || match self.compiler {
            Compiler::GccForAarch64 => scratch.command("qemu-aarch64").arg("driver"),
            _ => scratch.command(scratch.path("driver")),
        };
        let deliveries = match self.generator {
            Generator::Ours(_) => [Delivery::pulled(), vec![Delivery::ReadIntoCharacters]].concat(),
            Generator::Flex => vec![Delivery::Read(1 << 20)],
        };
        if !self.isolated {
            return verify(driver(), &deliveries, expectations);
        }
        expectations.chunks(1).try_for_each(|expectation| {
            deliveries.chunks(1).try_for_each(|delivery| verify(driver(), delivery, expectation))
        })
    }
}
