import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the names of Rust's standard library, as the documentation that rustup installed shows them. Run it from the
 * checkout's root: {@code java config/StdNames.java "$(rustc --print sysroot)"}.
 *
 * <p>Each line is one fact, in three fields with tabs between them. Paths have no {@code std::}, and the root is {@code
 * std}. A primitive owner has the name of its page, such as {@code slice} or {@code u8}.
 *
 * <pre>
 * item      path             kind: mod, struct, enum, union, trait, type, fn, constant, static, macro, derive, attr, variant or primitive
 * members   type or trait    its stable inherent items and variants, or the trait's items
 * impls     type             the traits that it implements itself, without blanket impls
 * unstable  owner or module  the names that only nightly Rust has
 * </pre>
 *
 * The preludes have only their {@code item} lines. The documentation lists no impls that the compiler makes itself, such as
 * {@code Clone} for tuples.
 */
public final class StdNames {
    private static final Path OUTPUT = Path.of("language/src/main/resources/org/rustlike/std-names.txt");

    /** Its thousands of names are all for one processor or another. */
    private static final String MODULE_LEFT_CLOSED = "arch";

    /** Stable paths that the documentation hides. */
    private static final List<String> UNDOCUMENTED = List.of("item\tcollections::Bound\tenum");

    private static final Pattern ENTRY = Pattern.compile("<dt[ >].*?</dt>", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("<a class=\"([\\w-]+)\" href=\"([^\"#]*)[^>]*>(.*?)</a>");
    private static final Pattern REEXPORT = Pattern.compile("id=\"reexport\\.(\\w+)");
    private static final Pattern MEMBER = Pattern.compile(
            "<section id=\"(?:method|tymethod|variant|associatedconstant|associatedtype)\\.(\\w+)[^\"]*\" class=\"[^\"]*\">"
                    + ".*?</section>(<span class=\"item-info\">.*?</div></span>)?",
            Pattern.DOTALL);
    private static final Pattern IMPL_HEADER = Pattern.compile(
            "<h3 class=\"code-header\">(?:unsafe )?(impl.*?)(?:<div class=\"where\">|</h3>)", Pattern.DOTALL);
    private static final Pattern TRAIT_FOR_TYPE = Pattern.compile("^impl (?:const )?(\\w+) for (.*)", Pattern.DOTALL);
    private static final Pattern INNERMOST_ARGUMENTS = Pattern.compile("&lt;(?:(?!&lt;).)*?(?<!-)&gt;", Pattern.DOTALL);
    private static final Set<String> KINDS_WITH_MEMBERS = Set.of("struct", "enum", "union", "trait");
    private static final String UNSTABLE = "stab unstable";

    /** How a primitive's own impls write its type, where that is not its name. */
    private static final Map<String, String> PRIMITIVE_FORMS = Map.of(
            "array", "\\[.*; \\w+]",
            "slice", "\\[\\w+]",
            "tuple", "\\(.+\\)",
            "unit", "\\(\\)",
            "never", "!",
            "pointer", "\\*.*",
            "reference", "&amp;.*",
            "fn", "F|fn.*");

    private final Set<String> items = new TreeSet<>(UNDOCUMENTED);

    /** The names of each line, by its first two fields. */
    private final Map<String, Set<String>> lists = new TreeMap<>();

    public static void main(String[] arguments) throws IOException {
        StdNames names = new StdNames();
        names.module("", Path.of(arguments[0], "share/doc/rust/html/std/index.html"));
        Set<String> lines = new TreeSet<>(names.items);
        names.lists.forEach((key, list) -> lines.add(key + "\t" + String.join(" ", list)));
        Files.write(OUTPUT, lines);
    }

    private void module(String path, Path page) {
        for (MatchResult entry : ENTRY.matcher(read(page)).results().toList()) {
            List<MatchResult> links = LINK.matcher(entry.group()).results().toList();
            if (links.isEmpty()) {
                continue;
            }
            Matcher reexport = REEXPORT.matcher(entry.group());
            MatchResult link = links.get(0);
            Path target = page.resolveSibling(link.group(2)).normalize();
            if (entry.group().contains("::*;")) {
                module(path, target);
            } else {
                String name = reexport.find() ? reexport.group(1) : withoutTags(link.group(3));
                String kind = link.group().contains("#variant.") ? "variant" : link.group(1);
                item(path, name, kind, target, entry.group().contains(UNSTABLE));
            }
        }
    }

    private void item(String module, String name, String kind, Path page, boolean markedUnstable) {
        if (kind.equals("keyword")) {
            return;
        }
        String text = read(page);
        boolean isPrimitivePage = kind.equals("primitive") && module.isEmpty();
        // `!` cannot be named on stable Rust, but values have that type all the same.
        if ((markedUnstable || isUnstable(text)) && !(isPrimitivePage && name.equals("never"))) {
            add("unstable", module.isEmpty() ? "std" : module, name);
            return;
        }
        String path = module.isEmpty() ? name : module + "::" + name;
        if (!isPrimitivePage) {
            items.add("item\t" + path + "\t" + kind);
        }
        if (kind.equals("mod") && !path.equals(MODULE_LEFT_CLOSED)) {
            module(path, page);
        } else if (isPrimitivePage || (KINDS_WITH_MEMBERS.contains(kind) && !module.startsWith("prelude"))) {
            String declared = page.getFileName().toString().split("\\.")[1];
            members(path, text);
            impls(path, isPrimitivePage ? PRIMITIVE_FORMS.getOrDefault(name, name) : declared, text);
        }
    }

    private static boolean isUnstable(String page) {
        int declaration = page.indexOf("<section id=\"main-content\"");
        int description = page.indexOf("class=\"docblock\"", declaration);
        return declaration >= 0
                && page.substring(declaration, description < 0 ? page.length() : description)
                        .split("<h2 ", 2)[0]
                        .contains(UNSTABLE);
    }

    private void members(String owner, String page) {
        for (String section : sections(page, "variants|implementations|(required|provided)-[\\w-]+")) {
            for (MatchResult member : MEMBER.matcher(section).results().toList()) {
                boolean unstable = member.group(2) != null && member.group(2).contains(UNSTABLE);
                add(unstable ? "unstable" : "members", owner, member.group(1));
            }
        }
    }

    /** A page also shows the impls that only mention its type, so each header's own type is held against a pattern. */
    private void impls(String owner, String selfType, String page) {
        // Function pointers have their traits through impls for every `F` with an internal bound.
        String kinds = owner.equals("fn") ? "trait|synthetic|blanket" : "trait|synthetic";
        for (String section : sections(page, "(" + kinds + ")-implementations(-1)?")) {
            for (MatchResult header : IMPL_HEADER.matcher(section).results().toList()) {
                Matcher parts = TRAIT_FOR_TYPE.matcher(withoutArguments(withoutTags(header.group(1))));
                if (parts.matches() && parts.group(2).strip().matches(selfType)) {
                    add("impls", owner, parts.group(1));
                }
            }
        }
    }

    private static List<String> sections(String page, String ids) {
        List<String> found = new ArrayList<>();
        for (String section : page.split("<h2 id=\"(?=[^\"]*\" class=\"[^\"]*section-header)")) {
            if (section.substring(0, section.indexOf('"')).matches(ids)) {
                found.add(section);
            }
        }
        return found;
    }

    private static String withoutTags(String html) {
        return html.replaceAll("<[^>]*>", "");
    }

    private static String withoutArguments(String header) {
        String shorter = INNERMOST_ARGUMENTS.matcher(header).replaceAll("");
        return shorter.equals(header) ? header : withoutArguments(shorter);
    }

    private void add(String fact, String owner, String name) {
        lists.computeIfAbsent(fact + "\t" + owner, unused -> new TreeSet<>()).add(name);
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
