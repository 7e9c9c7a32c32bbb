package org.rustlike.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** Holds the rules of docs/architecture.md on which package may use which. */
public class StageRulesTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.rustlike");
    private static final List<String> FRONT_END =
            List.of("source", "diagnostics", "syntax", "resolve", "types", "ownership", "check", "analysis");

    @Test
    public void aFrontStageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < FRONT_END.size(); i++) {
            assertUsesOnly(FRONT_END.get(i), FRONT_END.subList(0, i + 1));
        }
    }

    @Test
    public void theFrontEndHasNoTruffleAndNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(FRONT_END))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.oracle.truffle..", "org.graalvm..", "java.nio.file..", "java.net..")
                .check(CLASSES);
    }

    @Test
    public void nodesUseOnlyTheRuntime() {
        assertUsesOnly("nodes", List.of("nodes", "runtime"));
    }

    @Test
    public void theRuntimeUsesNoStage() {
        noClasses()
                .that()
                .resideInAPackage("org.rustlike.runtime..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(Stream.concat(FRONT_END.stream(), Stream.of("lowering", "nodes"))
                        .toList()))
                .check(CLASSES);
    }

    @Test
    public void packagesHaveNoCycleAtAnyDepth() {
        for (String depth : List.of("(*)..", "(*).(*)..", "(**)")) {
            slices().matching("org.rustlike." + depth).should().beFreeOfCycles().check(CLASSES);
        }
    }

    @Test
    public void loweringDoesNotUseTheLanguage() {
        assertUsesOnly(
                "lowering",
                Stream.concat(FRONT_END.stream(), Stream.of("lowering", "nodes", "runtime"))
                        .toList());
    }

    @Test
    public void thereIsNoMutableStaticField() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    private static void assertUsesOnly(String stage, List<String> allowed) {
        noClasses()
                .that()
                .resideInAPackage("org.rustlike." + stage + "..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.rustlike..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(packages(allowed))))
                .check(CLASSES);
    }

    private static String[] packages(List<String> stages) {
        return stages.stream().map(stage -> "org.rustlike." + stage + "..").toArray(String[]::new);
    }
}
