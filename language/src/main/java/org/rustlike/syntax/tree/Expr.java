package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Literal;

/** An expression as written. */
@SuppressWarnings("JavaLangClash") // The cases have Rust's names, and are always written with this type's in front.
public sealed interface Expr {
    Span span();

    /** A literal. */
    record Lit(Literal value, Span span) implements Expr {}

    /** A variable, {@code self}, or any other path. */
    record Named(Path path) implements Expr {
        @Override
        public Span span() {
            return path.span();
        }
    }

    /** {@code (inner)}. */
    record Paren(Expr inner, Span span) implements Expr {}

    /** A tuple; {@code ()} has no elements. */
    record Tuple(List<Expr> elements, Span span) implements Expr {}

    /** {@code [a, b]}. */
    record Array(List<Expr> elements, Span span) implements Expr {}

    /** {@code [value; count]}. */
    record Repeat(Expr value, Expr count, Span span) implements Expr {}

    /** {@code Path { a, b: c, ..base }}. A bare {@code ..}, as an assignment's target has, is an {@link Underscore}. */
    record Struct(
            Path path, List<FieldInit> fields, @Nullable Expr base, Span span) implements Expr {}

    /** One field of a struct expression; a tuple field's name is its number. */
    record FieldInit(Ident name, Expr value, boolean shorthand, Span span) {}

    /** {@code -x}, {@code !x} or {@code *x}. */
    record Unary(UnaryOp op, Expr operand, Span span) implements Expr {}

    /** {@code &x} or {@code &mut x}. */
    record Ref(boolean mutable, Expr operand, Span span) implements Expr {}

    /** {@code &raw const x} or {@code &raw mut x}. */
    record RawRef(boolean mutable, Expr operand, Span span) implements Expr {}

    /** {@code left op right}. */
    record Binary(BinaryOp op, Expr left, Expr right, Span opSpan, Span span) implements Expr {}

    /** {@code target = value}. */
    record Assign(Expr target, Expr value, Span opSpan, Span span) implements Expr {}

    /** {@code target op= value}. */
    record CompoundAssign(BinaryOp op, Expr target, Expr value, Span opSpan, Span span) implements Expr {}

    /** {@code operand as type}. */
    record Cast(Expr operand, TypeExpr type, Span span) implements Expr {}

    /** {@code from..to} or {@code from..=to}. */
    record Range(@Nullable Expr from, @Nullable Expr to, boolean inclusive, Span span) implements Expr {}

    /** {@code callee(args)}. */
    record Call(Expr callee, List<Expr> args, Span span) implements Expr {}

    /** {@code receiver.method::<T>(args)}. */
    record MethodCall(Expr receiver, Path.Segment method, List<Expr> args, Span span) implements Expr {}

    /** {@code base.name}; a tuple field's name is its number. */
    record Field(Expr base, Ident name, Span span) implements Expr {}

    /** {@code base[index]}. */
    record Index(Expr base, Expr index, Span span) implements Expr {}

    /** {@code operand?}. */
    record Try(Expr operand, Span questionSpan, Span span) implements Expr {}

    /** A block, perhaps labelled. */
    record BlockExpr(@Nullable Ident label, Block block, Span span) implements Expr {}

    /** {@code unsafe { .. }}. */
    record UnsafeBlock(Block block, Span span) implements Expr {}

    /** {@code const { .. }}. */
    record ConstBlock(Block block, Span span) implements Expr {}

    /** {@code otherwise} is another {@code If} or a {@link BlockExpr}. */
    record If(Expr condition, Block then, @Nullable Expr otherwise, Span span) implements Expr {}

    /** {@code let pat = value}: the condition of an {@code if}, a {@code while} or a guard, or one of those that {@code &&} joins there. */
    record Let(Pat pat, Expr value, Span span) implements Expr {}

    /** {@code while condition { .. }}. */
    record While(@Nullable Ident label, Expr condition, Block body, Span span) implements Expr {}

    /** {@code loop { .. }}. */
    record Loop(@Nullable Ident label, Block body, Span span) implements Expr {}

    /** {@code for pat in iterable { .. }}. */
    record For(@Nullable Ident label, Pat pat, Expr iterable, Block body, Span span) implements Expr {}

    /** {@code match scrutinee { .. }}. */
    record Match(Expr scrutinee, List<Arm> arms, Span span) implements Expr {}

    /** {@code pat if guard => body}. */
    record Arm(
            List<Attribute> attributes, Pat pat, @Nullable Expr guard, Expr body, Span span) {}

    /** A closure; {@code headSpan} runs from its start to the second bar. */
    record Closure(
            boolean isMove,
            List<ClosureParam> params,
            @Nullable TypeExpr result,
            Expr body,
            Span headSpan,
            Span span) implements Expr {}

    /** One parameter of a closure. */
    record ClosureParam(Pat pat, @Nullable TypeExpr type) {}

    /** {@code break 'label value}. */
    record Break(@Nullable Ident label, @Nullable Expr value, Span span) implements Expr {}

    /** {@code continue 'label}. */
    record Continue(@Nullable Ident label, Span span) implements Expr {}

    /** {@code return value}. */
    record Return(@Nullable Expr value, Span span) implements Expr {}

    /** {@code _}, valid only in the target of an assignment. */
    record Underscore(Span span) implements Expr {}

    /** A macro in expression position. */
    record Macro(MacroCall call) implements Expr {
        @Override
        public Span span() {
            return call.span();
        }
    }

    /** Stands for an expression whose error has been reported. */
    record Error(Span span) implements Expr {}
}
