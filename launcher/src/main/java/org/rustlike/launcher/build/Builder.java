package org.rustlike.launcher.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.CheckResult;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Checker;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.launcher.manifest.Dependency;
import org.rustlike.launcher.manifest.FeatureValue;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.Platform;
import org.rustlike.launcher.manifest.Profile;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.launcher.manifest.SourceId;
import org.rustlike.launcher.manifest.Target;
import org.rustlike.launcher.resolution.Features;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.lexer.SourceDecoder;
import org.rustlike.syntax.parser.Cfg;

/** Checks a project's crates for one profile and one choice of features, each library once. */
public final class Builder {
    /** What a crate is checked for. */
    public enum Purpose {
        /** To be run, or depended on. */
        USE,
        /** To run its {@code #[test]} functions. */
        TESTS,
        /** Only to find its documentation. */
        DOCUMENTATION
    }

    /** A checked library, with what it was made from. */
    record Unit(
            Manifest manifest,
            CrateData data,
            PackageFiles files,
            SortedMap<String, Unit> dependencies,
            CheckedCrate crate) {}

    /** The checked libraries, by all that decides their content. Builders that share it give the same crate for the same library. */
    public static final class Cache {
        private final Checker checker;
        private final Map<List<Object>, Unit> units = new HashMap<>();

        public Cache(Checker checker) {
            this.checker = checker;
        }
    }

    private final Project project;
    private final Profile profile;
    private final Features features;
    private final BuildHost host;
    private final Cache cache;
    private final boolean portable;
    private final Map<Features.Built, Unit> libraries = new HashMap<>();
    private final Map<Features.Built, BuildOutput> outputs = new HashMap<>();
    private @Nullable SourceFile loneFile;

    /** A {@code portable} build names its files and folders alike on every machine, as a bundle must. */
    public Builder(Project project, Profile profile, Features features, BuildHost host, Cache cache, boolean portable) {
        this.project = project;
        this.profile = profile;
        this.features = features;
        this.host = host;
        this.cache = cache;
        this.portable = portable;
    }

    /** Gives a lone file's text, which may have come from a pipe that cannot be read again. */
    public Builder withText(SourceFile text) {
        loneFile = text;
        return this;
    }

    /** Whether a member has a feature, or one of its dependencies the feature in {@code name/feature}. */
    public boolean hasFeature(Manifest member, String feature) {
        return FeatureValue.parse(feature) instanceof FeatureValue.Forwarded forwarded
                ? features.dependencies(root(member), Dependency.Kind.NORMAL).entrySet().stream()
                        .anyMatch(each -> each.getKey().name().equals(forwarded.dependency())
                                && features.of(each.getValue()).contains(forwarded.feature()))
                : features.of(root(member)).contains(feature);
    }

    private static Features.Built root(Manifest member) {
        return new Features.Built(member.id(), false);
    }

    Unit library(Manifest member) {
        return library(root(member));
    }

    /** Checks a member's library. */
    public void checkLibrary(Manifest member) {
        library(member);
    }

    /** The libraries that a member's code may name. */
    public Map<String, CheckedCrate> dependenciesOf(Manifest member) {
        return crates(dependencies(root(member), Dependency.Kind.NORMAL));
    }

    private Unit library(Features.Built built) {
        Unit known = libraries.get(built);
        if (known != null) {
            return known;
        }
        Manifest manifest = project.manifest(built.id());
        Target target = Objects.requireNonNull(manifest.only(Target.Kind.LIB));
        SortedMap<String, Unit> dependencies =
                target.proceduralMacro() ? new TreeMap<>() : dependencies(built, Dependency.Kind.NORMAL);
        List<Object> key = List.of(built, features.of(built), profile, crates(dependencies));
        Unit unit = cache.units.get(key);
        if (unit == null) {
            PackageFiles files = target.proceduralMacro()
                    ? new PackageFiles(manifest.folder(), Map.of(), Map.of())
                    : files(built, target);
            CrateData data = target.proceduralMacro()
                    ? proceduralMacros(built, target)
                    : data(built, target, Purpose.USE, files);
            host.status("Checking", built.id().toString());
            unit = new Unit(
                    manifest, data, files, dependencies, cache.checker.checkDependency(data, crates(dependencies)));
            require(unit.crate.diagnostics(), manifest, target);
            cache.units.put(key, unit);
        }
        libraries.put(built, unit);
        return unit;
    }

    private CrateData proceduralMacros(Features.Built built, Target target) {
        String note = "`" + built.id() + "` is a crate of procedural macros, which " + features.reasonFor(built)
                + " brings in";
        return new CrateData(
                target.crateName(),
                new SourceFile(target.name(), note, Origin.USER.with(Privilege.PUBLISHED)),
                Dialect.PROCEDURAL_MACROS,
                new Cfg(Set.of()),
                ModuleFiles.NONE);
    }

    private SortedMap<String, Unit> dependencies(Features.Built built, Dependency.Kind kind) {
        SortedMap<String, Unit> units = new TreeMap<>();
        features.dependencies(built, kind).forEach((dependency, target) -> {
            Target lib = project.manifest(target.id()).only(Target.Kind.LIB);
            if (lib != null) {
                units.put(
                        dependency.name().equals(dependency.packageName())
                                ? lib.crateName()
                                : dependency.name().replace('-', '_'),
                        library(target));
            }
        });
        return units;
    }

    static Map<String, CheckedCrate> crates(Map<String, Unit> units) {
        Map<String, CheckedCrate> crates = new TreeMap<>();
        units.forEach((name, unit) -> crates.put(name, unit.crate));
        return crates;
    }

    /** Checks one of a member's targets as a program, and reports what it finds. */
    public Executable program(Manifest member, Target target, Purpose purpose) {
        Features.Built built = root(member);
        if (target.proceduralMacro()) {
            throw new ProjectError(
                    "RustLike does not support procedural macros, and `" + member.id() + "` is a crate of them");
        }
        Map<String, CheckedCrate> dependencies = visibleTo(member, target, purpose);
        return check(built, target, data(built, target, purpose, files(built, target)), dependencies);
    }

    Map<String, CheckedCrate> visibleTo(Manifest member, Target target, Purpose purpose) {
        Features.Built built = root(member);
        SortedMap<String, Unit> units = dependencies(built, Dependency.Kind.NORMAL);
        Target lib = member.only(Target.Kind.LIB);
        if (purpose != Purpose.USE || target.kind() != Target.Kind.BIN) {
            units.putAll(dependencies(built, Dependency.Kind.DEVELOPMENT));
        }
        if (lib != null && (!target.equals(lib) || purpose == Purpose.DOCUMENTATION)) {
            units.put(lib.crateName(), library(built));
        }
        return crates(units);
    }

    private Executable check(
            Features.Built built, Target target, CrateData data, Map<String, CheckedCrate> dependencies) {
        Manifest manifest = project.manifest(built.id());
        CheckResult result = target.harness()
                ? cache.checker.checkProgram(data, dependencies)
                : cache.checker.checkWithoutHarness(data, dependencies);
        require(
                result.diagnostics().stream()
                        .filter(found -> found.isError() || built.id().isLocal())
                        .toList(),
                manifest,
                target);
        return new Executable(data, result, variables(built, target), manifest.folder());
    }

    /** The documentation tests of a member's library. */
    public DocTests docTests(Manifest member, Target lib) {
        Features.Built built = root(member);
        PackageFiles files = files(built, lib);
        CrateData data = data(built, lib, Purpose.DOCUMENTATION, files);
        Map<String, CheckedCrate> dependencies = visibleTo(member, lib, Purpose.DOCUMENTATION);
        return new DocTests(
                cache.checker,
                data,
                cache.checker.checkDependency(data, dependencies).documentation(),
                dependencies,
                variables(built, lib),
                member.folder());
    }

    private void require(List<Diagnostic> diagnostics, Manifest manifest, Target target) {
        host.report(diagnostics);
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            throw new BuildFailure("`" + manifest.id().name() + "` (" + target.kind().key
                    + (target.kind() == Target.Kind.LIB ? "" : " \"" + target.name() + "\"") + ")");
        }
    }

    private CrateData data(Features.Built built, Target target, Purpose purpose, PackageFiles files) {
        Manifest manifest = project.manifest(built.id());
        boolean script = target.kind() == Target.Kind.BUILD_SCRIPT;
        Set<String> cfg = Platform.options(profile);
        cfg.addAll(project.config().cfgOptions());
        features.of(built).forEach(feature -> cfg.add("feature=" + feature));
        cfg.addAll(script ? Set.of() : output(built).cfg());
        if (purpose != Purpose.USE) {
            cfg.addAll(purpose == Purpose.TESTS ? List.of("test") : List.of("doc", "doctest"));
        }
        Origin origin = Origin.of(target.edition()).with(Privilege.UNSAFE);
        if (script || features.servesBuildScripts(built)) {
            origin = origin.with(Privilege.PROCESSES);
        }
        if (purpose == Purpose.DOCUMENTATION || (!script && !built.id().isLocal())) {
            origin = origin.with(Privilege.PUBLISHED);
        }
        String name = fileName(manifest, target.file());
        Diagnostics problems = new Diagnostics();
        try {
            boolean lone = manifest.id().source().equals(new SourceId.Local(target.file()));
            byte[] bytes =
                    lone ? Objects.requireNonNull(loneFile).text().getBytes(StandardCharsets.UTF_8) : files.read(name);
            if (bytes == null) {
                throw new NoSuchFileException(name);
            }
            SourceFile root = SourceDecoder.decode(name, bytes, origin, problems);
            require(problems.all(), manifest, target);
            return new CrateData(
                    target.crateName(),
                    Frontmatter.without(Objects.requireNonNull(root)),
                    lone ? Dialect.ofFileName(name) : Dialect.RUST,
                    new Cfg(Set.copyOf(cfg)),
                    files);
        } catch (IOException failure) {
            throw ProjectError.of(
                    "read `" + target.file() + "`, the root of a target of `" + manifest.id() + "`", failure);
        }
    }

    static String alias(Manifest manifest) {
        return manifest.id().name() + "-" + manifest.id().version();
    }

    /** As Cargo does, names a file inside the workspace from its root. */
    private String fileName(Manifest manifest, Path file) {
        Path root = project.workspace().root().folder();
        return portable
                ? alias(manifest) + "/" + manifest.folder().relativize(file)
                : manifest.id().isLocal() && file.startsWith(root)
                        ? root.relativize(file).toString()
                        : file.toString();
    }

    private PackageFiles files(Features.Built built, Target target) {
        Manifest manifest = project.manifest(built.id());
        Map<String, String> variables = new HashMap<>(project.config().environment());
        variables.putAll(variables(built, target));
        variables.put("CARGO_CRATE_NAME", target.crateName());
        if (target.kind() == Target.Kind.BIN || target.kind() == Target.Kind.EXAMPLE) {
            variables.put("CARGO_BIN_NAME", target.name());
        }
        Map<String, Path> aliases = new HashMap<>();
        if (portable) {
            aliases.put(alias(manifest), manifest.folder());
            Map.of("CARGO_MANIFEST_DIR", "", "OUT_DIR", "-out").forEach((variable, suffix) -> {
                String folder = variables.get(variable);
                if (folder != null) {
                    aliases.put("/" + alias(manifest) + suffix, Path.of(folder));
                    variables.put(variable, "/" + alias(manifest) + suffix);
                }
            });
        }
        return new PackageFiles(project.workspace().root().folder(), aliases, variables);
    }

    private Map<String, String> variables(Features.Built built, Target target) {
        Map<String, String> variables = CargoVariables.configured(project.config());
        variables.putAll(CargoVariables.ofPackage(project.manifest(built.id())));
        BuildOutput output = target.kind() == Target.Kind.BUILD_SCRIPT ? BuildOutput.NONE : output(built);
        variables.putAll(output.variables());
        if (output.folder() != null) {
            variables.put("OUT_DIR", output.folder().toString());
        }
        return variables;
    }

    private BuildOutput output(Features.Built built) {
        Manifest manifest = project.manifest(built.id());
        Target script = manifest.only(Target.Kind.BUILD_SCRIPT);
        BuildOutput output = script == null ? BuildOutput.NONE : outputs.get(built);
        if (output == null && script != null) {
            Map<String, String> inherited = new TreeMap<>();
            for (Features.Built dependency :
                    features.dependencies(built, Dependency.Kind.NORMAL).values()) {
                String links = project.graph().summary(dependency.id()).links();
                if (links != null) {
                    output(dependency)
                            .metadata()
                            .forEach((key, value) -> inherited.put(CargoVariables.name("DEP_" + links, key), value));
                }
            }
            output = new BuildScripts(project, profile, cache.checker, host)
                    .run(
                            manifest,
                            features.of(built),
                            inherited,
                            () -> check(
                                    built,
                                    script,
                                    data(built, script, Purpose.USE, files(built, script)),
                                    crates(dependencies(built, Dependency.Kind.BUILD))));
            outputs.put(built, output);
        }
        return Objects.requireNonNull(output);
    }
}
