package org.rustlike.types.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Attribute;

/**
 * Holds warnings and deniable lints until the program is known to have no other error, and applies the {@code
 * #[allow]} and {@code #[deny]} attributes around each.
 */
public final class Lints {
    private record Setting(Span extent, String level, String lint) {}

    private static final Set<String> LEVELS = Set.of("allow", "expect", "warn", "deny", "forbid");

    private final Crate crate;
    private final List<Setting> settings = new ArrayList<>();
    private final List<Setting> forbidden = new ArrayList<>();
    private final List<Diagnostic> held = new ArrayList<>();

    public Lints(Crate crate) {
        this.crate = crate;
    }

    /** Notes the lint attributes that hold within {@code extent}. */
    public void configure(List<Attribute> attributes, Span extent) {
        for (Attribute attribute : attributes) {
            if (!LEVELS.contains(attribute.name()) || crate.skipsRules()) {
                continue;
            }
            for (Attribute lint : attribute.arguments()) {
                checkForm(lint, attribute, extent);
                settings.add(new Setting(extent, attribute.name(), lint.name()));
            }
        }
    }

    private void checkForm(Attribute lint, Attribute attribute, Span extent) {
        String name = lint.name();
        if (name.isEmpty() || (!lint.tokens().isEmpty() && !name.equals("reason"))) {
            crate.diagnostics()
                    .report(Diagnostic.error(
                            "E0452", "`" + attribute.name() + "` takes the names of lints", lint.span()));
        } else if (name.contains("::")
                && !name.matches("(clippy|rustdoc|rustfmt|rustc|diagnostic|miri|rust_analyzer)::.*")) {
            crate.diagnostics().report(Diagnostic.error("E0710", "no tool has the lint `" + name + "`", lint.span()));
        } else if (attribute.name().equals("forbid")) {
            forbidden.add(new Setting(extent, attribute.name(), name));
        } else if (attribute.name().matches("allow|warn|expect")
                && !name.equals("reason")
                && forbidden.stream().anyMatch(outer -> outer.lint.equals(name) && covers(outer.extent, lint.span()))) {
            crate.diagnostics()
                    .report(Diagnostic.error("E0453", "the lint `" + name + "` is forbidden around this", lint.span()));
        }
    }

    /** Holds a lint; one that is an error unless allowed comes already {@link Diagnostic#denied}. */
    public void add(Diagnostic lint) {
        if (!crate.skipsRules()) {
            held.add(lint);
        }
    }

    public int count() {
        return held.size();
    }

    /** Forgets the lints after the first {@code count}, for code that will be checked again. */
    public void truncate(int count) {
        held.subList(count, held.size()).clear();
    }

    /** Reports the lints that are not allowed. */
    public void report() {
        held.sort(Comparator.comparingInt(lint -> lint.span().userSpan().start()));
        for (Diagnostic lint : held) {
            Cancellation.check();
            Setting setting = innermost(lint);
            String level = setting == null ? "warn" : setting.level;
            if (level.equals("deny") || level.equals("forbid")) {
                crate.diagnostics().report(lint.denied());
            } else if (level.equals("warn")) {
                crate.diagnostics().report(setting == null ? lint : lint.onlyWarned());
            }
        }
        held.clear();
    }

    private @Nullable Setting innermost(Diagnostic lint) {
        Setting best = null;
        for (Setting setting : settings) {
            boolean group = !lint.isError()
                    && (setting.lint.equals("warnings")
                            || (setting.lint.equals("unused")
                                    && String.valueOf(lint.lint()).matches("unused_.*|unreachable_.*")));
            boolean covers = covers(setting.extent, lint.span())
                    || covers(setting.extent, lint.span().outermostCall());
            if ((group || setting.lint.equals(lint.lint()))
                    && covers
                    && (best == null || length(setting.extent) <= length(best.extent))) {
                best = setting;
            }
        }
        return best;
    }

    private boolean covers(Span extent, Span span) {
        return extent.equals(crate.root().span()) || extent.covers(span);
    }

    private int length(Span extent) {
        return extent.equals(crate.root().span()) ? Integer.MAX_VALUE : extent.end() - extent.start();
    }
}
