package org.rustlike.types;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Lazy;

/**
 * The typed tree: explicit and small. Methods and overloaded operators are calls; borrows, moves, coercions and
 * temporaries are nodes. Operands are evaluated in the order of their components unless a node says otherwise.
 *
 * <p>In a finished tree a {@link Place} stands only where a component is declared as one, and {@link Deferred} is gone.
 */
public sealed interface TExpr
        permits Place,
                TExpr.IntLiteral,
                TExpr.FloatLiteral,
                TExpr.StrLiteral,
                TExpr.BytesLiteral,
                TExpr.FnRef,
                TExpr.ConstRef,
                TExpr.ConstParam,
                TExpr.Read,
                TExpr.Borrow,
                TExpr.Assign,
                TExpr.CompoundAssign,
                TExpr.Binary,
                TExpr.Logical,
                TExpr.Negate,
                TExpr.Not,
                TExpr.Convert,
                TExpr.Call,
                TExpr.Construct,
                TExpr.Aggregate,
                TExpr.Repeat,
                TExpr.Block,
                TExpr.Let,
                TExpr.If,
                TExpr.Match,
                TExpr.Loop,
                TExpr.For,
                TExpr.Labelled,
                TExpr.Break,
                TExpr.Continue,
                TExpr.Return,
                TExpr.Deferred,
                TExpr.Invalid {
    Ty ty();

    Span span();

    static TExpr unit(Span span) {
        return new Aggregate(Ty.UNIT, span, List.of());
    }

    /** An integer, a {@code char}, or a {@code bool} as 0 or 1. A minus sign in front is part of it. */
    record IntLiteral(Ty ty, Span span, BigInteger value) implements TExpr {}

    /** Kept as text that Java can parse, so that an {@code f32} is rounded once. */
    record FloatLiteral(Ty ty, Span span, String text) implements TExpr {}

    record StrLiteral(Ty ty, Span span, String value) implements TExpr {}

    /** A {@code &[u8; N]}; each char of {@code latin1} is one byte. */
    record BytesLiteral(Ty ty, Span span, String latin1) implements TExpr {}

    /** A function or a tuple constructor by name. */
    record FnRef(Ty.FnItem ty, Span span) implements TExpr {}

    /** A fresh value of a constant; see {@link Program#resolveConst}. */
    record ConstRef(Ty ty, Span span, ConstDef def, List<Ty> args) implements TExpr {}

    /** The value of a const parameter: {@code param} instantiates to a {@link Ty.Const}. */
    record ConstParam(Ty ty, Span span, Ty param) implements TExpr {}

    /** Moves out of a place, or copies it. */
    record Read(Ty ty, Span span, Place place, boolean move) implements TExpr {}

    /** {@code &} or {@code &mut}, as {@code ty} says. A two-phase borrow starts as shared, until its call. */
    record Borrow(Ty.Ref ty, Span span, Place place, boolean twoPhase) implements TExpr {}

    /** Evaluates the value, then the place; drops what the place still holds; stores. */
    record Assign(Ty ty, Span span, Place place, TExpr value) implements TExpr {}

    /** {@code +=} and its like on primitives. The value is evaluated before the place. */
    record CompoundAssign(Ty ty, Span span, Operator operator, Place place, TExpr value) implements TExpr {}

    /** An operator on two numbers, {@code bool}s or {@code char}s of one type; a shift takes any integer. */
    record Binary(Ty ty, Span span, Operator operator, TExpr left, TExpr right) implements TExpr {}

    /** {@code &&}, or else {@code ||}. */
    record Logical(Ty ty, Span span, boolean and, TExpr left, TExpr right) implements TExpr {}

    record Negate(Ty ty, Span span, TExpr operand) implements TExpr {}

    record Not(Ty ty, Span span, TExpr operand) implements TExpr {}

    /** A cast or a coercion from {@code operand.ty()} to {@code ty}. */
    record Convert(Ty ty, Span span, Conversion conversion, TExpr operand) implements TExpr {}

    enum Conversion {
        /** {@code as} from a number, {@code bool}, {@code char} or enum without fields to a number or {@code char}. */
        NUMERIC,
        /**
         * Between two pointers of one kind ({@code &}, {@code &mut}, or a {@code #[coerce_unsized]} struct) whose
         * target, or its last field, goes from array to slice, from a type to {@code dyn}, or from {@code dyn} to
         * {@code dyn} of a supertrait or with fewer auto traits.
         */
        UNSIZE,
        /**
         * A function or closure becomes a {@code fn} pointer. A script's capturing {@code fn} arrives as a closure with
         * captures, which the context then owns and drops at its end, or as a {@code &} to one, when it names itself.
         */
        FN_POINTER,
        /** The operand never yields a value. */
        NEVER,
        /** Does nothing at run time: the types differ in lifetimes alone, or one is the other's {@code impl Trait}. */
        SUBTYPE,
        /** Does nothing at run time: the operand is the content of a {@code const} block. */
        CONSTANT;

        public boolean changesNothing() {
            return this == SUBTYPE || this == CONSTANT;
        }
    }

    /**
     * The callee is a {@link Ty.FnItem} or a {@link Ty.FnPtr}. Other things are called through the {@code Fn} traits,
     * with the arguments in an {@link Aggregate}. {@code place} is what a panic inside the library names.
     */
    record Call(Ty ty, Span span, TExpr callee, List<TExpr> args, Span place) implements TExpr {}

    /** A struct or a variant, with every field once, in the order of evaluation. */
    record Construct(Ty ty, Span span, VariantDef variant, List<FieldValue> fields) implements TExpr {}

    record FieldValue(int index, TExpr value) {}

    /** A tuple, an array, or a closure from its captures, as {@code ty} says. */
    record Aggregate(Ty ty, Span span, List<TExpr> elements) implements TExpr {}

    /** {@code [element; N]}. The element is {@code Copy}, or else a constant to evaluate for each. */
    record Repeat(Ty ty, Span span, TExpr element) implements TExpr {}

    /**
     * A scope: a block of the source, or the extent of some temporaries. Statements leave nothing to drop. On every
     * way out, what {@code locals} still hold is dropped, last first, at {@code end}.
     */
    record Block(Ty ty, Span span, List<Local> locals, List<TExpr> statements, TExpr value, Span end)
            implements TExpr {}

    /**
     * Binds locals of an enclosing block; without {@code value} they are declared empty. The value is a {@link Place}
     * to match against, or, if the pattern is a plain by-value binding, any other expression. {@code temporaries} are
     * dropped after binding, and before {@code orElse} runs.
     */
    record Let(
            Ty ty,
            Span span,
            Pattern pattern,
            @Nullable TExpr value,
            List<Local> temporaries,
            @Nullable TExpr orElse,
            @Nullable Ty annotation)
            implements TExpr {}

    record If(Ty ty, Span span, TExpr condition, TExpr then, TExpr otherwise) implements TExpr {}

    /** Exhaustive. Also stands for {@code if let}, {@code while let} and {@code ?}. */
    record Match(Ty ty, Span span, Place scrutinee, List<Arm> arms) implements TExpr {
        /** Whether it was written as {@code if let} or {@code while let}, whose second pattern spans the whole. */
        public boolean isConditional() {
            return arms.size() == 2 && arms.getLast().pattern().span().equals(span);
        }
    }

    /**
     * The guard sees the bindings, but they move out of the scrutinee only once it holds. {@code locals} are the
     * bindings, dropped last first after the body.
     */
    record Arm(
            Pattern pattern, List<Local> locals, @Nullable TExpr guard, TExpr body) {}

    /** {@code while}, or without a condition {@code loop}. */
    record Loop(Ty ty, Span span, Label label, @Nullable TExpr condition, TExpr body) implements TExpr {}

    /**
     * Stores {@code start} (an {@code into_iter} call) in {@code iterator}; while {@code next} (which is {@code
     * Iterator::next(&mut iterator)}) gives {@code Some}, stores its content in {@code item} and runs the arm on that,
     * then drops what is left of {@code item}; at last drops {@code iterator}. Neither local is in any block's list.
     */
    record For(Ty ty, Span span, Label label, Local iterator, TExpr start, TExpr next, Local item, Arm arm)
            implements TExpr {}

    record Labelled(Ty ty, Span span, Label label, TExpr body) implements TExpr {}

    record Break(Ty ty, Span span, Label label, TExpr value) implements TExpr {}

    record Continue(Ty ty, Span span, Label label) implements TExpr {}

    record Return(Ty ty, Span span, TExpr value) implements TExpr {}

    /** An expression whose form depends on types that inference has yet to find. */
    record Deferred(Ty ty, Span span, Supplier<TExpr> form) implements TExpr {
        public Deferred {
            // Finding the form can report errors and make temporaries, so it happens once.
            form = Lazy.deferred(form)::get;
        }
    }

    /** Stands where an error was reported. A program with one never runs. */
    record Invalid(Ty ty, Span span) implements TExpr {}
}
