package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.Test;
import org.rustlike.check.CheckResult;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.Edition;
import org.rustlike.source.Origin;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;

/** User crates and the standard library, checked as one graph. Each verdict is that of rustc with {@code --extern}. */
public class CrateGraphTest {
    private static final Checker CHECKER = new Checker(new Library());

    private static final CheckedCrate SHAPES = dependency("shapes", Edition.E2021, Map.of(), """
        pub trait Area { fn area(&self) -> u32; }
        pub trait Named { const NAME: &'static str; }
        impl<T: Area> Area for Box<T> { fn area(&self) -> u32 { (**self).area() } }

        #[derive(Debug, Clone)]
        pub struct Square { pub side: u32, cached: Option<u32> }
        impl Square {
            pub fn new(side: u32) -> Self { Square { side, cached: None } }
            pub(crate) fn reset(&mut self) { self.cached = None }
        }
        impl Area for Square { fn area(&self) -> u32 { self.side * self.side } }

        #[non_exhaustive] pub enum Kind { Round, #[non_exhaustive] Cornered { corners: u8 } }
        #[non_exhaustive] pub struct Options { pub scale: u32 }
        #[non_exhaustive] pub struct Id(pub u32);

        pub const SIDES: usize = 2 + 2;
        pub fn squares(n: u32) -> impl Iterator<Item = Square> { (0..n).map(Square::new) }
        pub(crate) fn internal() {}
        mod detail { pub fn helper() {} }

        #[macro_export]
        macro_rules! square { ($side:expr) => { $crate::Square::new($side) }; }

        #[cfg(feature = "round")] pub struct Circle;
        #[cfg(feature = "spiky")] pub struct Star;
        """);

    private static CrateData data(String name, Edition edition, String text) {
        return new CrateData(
                name,
                new SourceFile(name + ".rs", text, Origin.of(edition)),
                Dialect.RUST,
                Cfg.debug(false).with("feature=round"),
                ModuleFiles.NONE);
    }

    private static CheckedCrate dependency(
            String name, Edition edition, Map<String, CheckedCrate> dependencies, String text) {
        CheckedCrate crate = CHECKER.checkDependency(data(name, edition, text), dependencies);
        assertEquals(
                List.of(),
                crate.diagnostics().stream().filter(Diagnostic::isError).toList());
        return crate;
    }

    private static List<String> errors(Map<String, CheckedCrate> dependencies, String items, String main) {
        CheckResult result =
                CHECKER.checkProgram(data("app", Edition.E2021, items + " fn main() { " + main + " }"), dependencies);
        List<Diagnostic> errors =
                result.diagnostics().stream().filter(Diagnostic::isError).toList();
        if (errors.isEmpty()) {
            assertNotNull(result.program());
        }
        return errors.stream()
                .map(error -> Objects.requireNonNullElse(error.code(), error.message()))
                .toList();
    }

    private static void assertVerdict(String code, String items, String main) {
        assertEquals(
                items + main,
                code.isEmpty() ? List.of() : List.of(code),
                errors(Map.of("shapes", SHAPES), items, main));
    }

    @Test
    public void aCrateUsesTheItemsImplsAndMacrosOfItsDependency() {
        assertVerdict(
                "",
                "use shapes::{Area, Square};",
                "let all: Vec<Square> = shapes::squares(3).collect(); let a = [Box::new(all[0].clone()).area(); shapes::SIDES]; println!(\"{:?} {}\", shapes::square!(2), a[3]);");
        assertVerdict("", "#[macro_use] extern crate shapes as s;", "let _: s::Square = square!(1); shapes::Circle;");
        assertVerdict("E0425", "", "shapes::Star;");
    }

    @Test
    public void privacyEndsAtTheCrate() {
        assertVerdict("E0603", "", "shapes::internal();");
        assertVerdict("E0603", "", "shapes::detail::helper();");
        assertVerdict("E0616", "", "shapes::Square::new(1).cached;");
        assertVerdict("E0624", "", "shapes::Square::new(1).reset();");
        assertVerdict("E0451", "", "shapes::Square { side: 1, cached: None };");
    }

    @Test
    public void anImplNeedsATraitOrATypeOfItsOwnCrate() {
        assertVerdict(
                "",
                "struct Dot; impl shapes::Area for Dot { fn area(&self) -> u32 { 0 } } trait Mine {} impl Mine for shapes::Square {}",
                "");
        assertVerdict("E0117", "impl shapes::Named for shapes::Square { const NAME: &'static str = \"\"; }", "");
        assertVerdict("E0117", "impl Default for shapes::Square { fn default() -> Self { Self::new(0) } }", "");
        assertVerdict("E0210", "impl<T> shapes::Named for T { const NAME: &'static str = \"\"; }", "");
        assertVerdict("E0116", "impl shapes::Square { fn mine(&self) {} }", "");
    }

    @Test
    public void implsMayNotOverlapWithWhatADependencyHasOrMayAdd() {
        assertVerdict(
                "E0119",
                "struct Dot; impl shapes::Area for Dot { fn area(&self) -> u32 { 0 } } impl shapes::Area for Box<Dot> { fn area(&self) -> u32 { 0 } }",
                "");
        assertVerdict(
                "E0119", "trait Mine {} impl<T: shapes::Named> Mine for T {} impl Mine for shapes::Square {}", "");
        assertVerdict("", "trait Mine {} struct Dot; impl<T: shapes::Named> Mine for T {} impl Mine for Dot {}", "");
    }

    @Test
    public void nonExhaustiveHoldsOutsideItsCrate() {
        assertVerdict(
                "E0004",
                "fn f(k: shapes::Kind) { match k { shapes::Kind::Round | shapes::Kind::Cornered { .. } => {} } }",
                "");
        assertVerdict("E0638", "fn f(o: shapes::Options) { let shapes::Options { scale } = o; }", "");
        assertVerdict("E0639", "", "shapes::Kind::Cornered { corners: 3 };");
        assertVerdict("E0603", "", "shapes::Id(1);");
    }

    @Test
    public void aDependentLeavesNoImplInTheCrateThatItShares() {
        assertVerdict(
                "", "struct Dot; impl From<Dot> for shapes::Square { fn from(_: Dot) -> Self { Self::new(0) } }", "");
        // With that impl still in sight, this one would meet another crate's `Dot`.

        assertVerdict(
                "",
                "struct Dot; impl From<Dot> for shapes::Square { fn from(_: Dot) -> Self { Self::new(1) } }",
                "shapes::Square::from(Dot);");
    }

    @Test
    public void anIndirectDependencyGivesItsImplsButNotItsName() {
        CheckedCrate tiles = dependency(
                "tiles",
                Edition.E2021,
                Map.of("geometry", SHAPES),
                "pub use geometry::{Area, square}; pub fn tile() -> geometry::Square { square!(1) }");
        assertEquals(
                List.of(),
                errors(Map.of("tiles", tiles), "use tiles::Area;", "tiles::tile().area() + tiles::square!(2).side;"));
        assertEquals(List.of("E0433"), errors(Map.of("tiles", tiles), "", "shapes::Square::new(1);"));
    }

    @Test
    public void twoVersionsOfOneCrateHaveTypesOfTheirOwn() {
        CheckedCrate old = dependency("shapes", Edition.E2021, Map.of(), "pub struct Square;");
        assertEquals(
                List.of("E0308"),
                errors(Map.of("shapes", SHAPES, "old", old), "", "let _: shapes::Square = old::Square;"));
    }

    @Test
    public void aMacroKeepsTheEditionOfItsCrate() {
        CheckedCrate old = dependency(
                "old",
                Edition.E2015,
                Map.of(),
                "pub mod a { pub fn one() -> u8 { ::b::try() } } mod b { use a::one; pub fn try() -> u8 { 1 } } #[macro_export] macro_rules! two { () => {{ let async = 2; async }} }");
        assertEquals(List.of(), errors(Map.of("old", old), "", "old::a::one() + old::two!();"));
        assertEquals(
                List.of("expected a pattern, found keyword `async`"), errors(Map.of("old", old), "", "let async = 2;"));
    }

    @Test
    public void nothingMayDependOnACrateWithErrors() {
        CheckedCrate broken =
                CHECKER.checkDependency(data("broken", Edition.E2021, "pub fn f() -> u8 { true }"), Map.of());
        assertEquals("E0308", broken.diagnostics().getFirst().code());
        assertThrows(IllegalStateException.class, () -> errors(Map.of("broken", broken), "", ""));
    }
}
