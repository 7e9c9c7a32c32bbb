package org.rustlike.types;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;

/**
 * A checked program, as the back end sees it. Types passed in must come from {@link #instantiate}. Library code is
 * checked on first use; all methods may be called from any thread.
 */
public interface Program {
    /**
     * What running does.
     *
     * @param body the top-level statements, giving the script's value; or a call of {@code main}
     * @param exitStatus whether the body's value is {@code main}'s exit status, an {@code i32}, and not the script's
     * @param functions the top-level variables of the body that hold capturing {@code fn}s
     */
    record Entry(Body body, boolean exitStatus, List<Local> functions) {}

    /** A {@code #[test]} function, named with its module path. Its body calls it and gives whether it passed. */
    record Test(
            String name,
            Body body,
            boolean ignored,
            boolean shouldPanic,
            @Nullable String expectedMessage) {}

    /** A constant with a body, and the arguments for that body. */
    record ConstInstance(ConstDef def, List<Ty> args) {}

    /** An expression for a debugger, as a body that takes a {@code &} to each variable; or else its errors. */
    record Snippet(@Nullable Body body, List<Diagnostic> errors) {}

    /** A published crate's item has errors, and is reached only through the library or a {@code dyn}, where the check did not look. */
    final class LateRefusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public LateRefusal(List<Diagnostic> errors) {
            super(new TextRenderer(false).render(errors), null, false, false);
        }
    }

    Entry entry();

    /** What the user's code does with pointers. */
    Set<PointerUse> pointerUses();

    /** Whether integer overflow panics; if not, it wraps. */
    boolean checksOverflow();

    /** Checks an expression that may look at {@code variables}, whose types must be instantiated. */
    Snippet snippet(SourceFile expression, List<Local> variables);

    /** Empty unless the program was checked for testing. */
    List<Test> tests();

    /** The top-level functions without type parameters. */
    List<FnDef> exports();

    /** The functions and statics of {@code extern "host"} blocks. */
    List<Def> hostImports();

    /** The code of a function, constant or static; null for an intrinsic or a host import. */
    @Nullable
    Body body(Def def);

    /** Substitutes the arguments of the enclosing item, works out associated and opaque types, erases regions. */
    Ty instantiate(Ty ty, List<Ty> args);

    Instance resolve(Ty.FnItem function);

    ConstInstance resolveConst(ConstDef def, List<Ty> args);

    /** The instantiated signature of a function item, closure or {@code fn} pointer. */
    Ty.FnPtr signature(Ty callable);

    /** Whether a parameter is a reference whose lifetime nothing else mentions, so that the function cannot keep it. */
    boolean onlyBorrows(FnDef function, int parameter);

    Ty staticType(StaticDef def);

    /** The instantiated fields of a struct or enum variant, a tuple, or a closure; {@code variant} is else 0. */
    List<Ty> fieldTypes(Ty ty, int variant);

    BigInteger discriminant(VariantDef variant);

    boolean isCopy(Ty ty);

    /** Whether a function of the user's is marked {@code #[track_caller]}, or implements a method that is. */
    boolean tracksCaller(FnDef function);

    /** The type's own {@code Drop::drop}, to be called before its fields are dropped. */
    Instance.@Nullable Function destructor(Ty ty);

    /** The library's item, read if need be. */
    Def item(LangItem item);

    /** Whether the type implements this trait of the library, which must have no parameters. */
    boolean implementsTrait(Ty ty, LangItem trait);

    /** The type's inherent methods, and those of the user's traits, that take {@code self} and no type parameters. */
    Map<String, Ty.FnItem> methods(Ty ty);

    /** A {@code fn(&T)} that prints a script's value and ends the line. */
    Instance printer(Ty ty);

    /** The type as source text, or with full paths as {@code type_name} gives it. */
    String typeName(Ty ty, boolean qualified);

    /** Whether this arithmetic is on an integer type that a script left to the default. */
    boolean isDefaultedInteger(Span operation);
}
