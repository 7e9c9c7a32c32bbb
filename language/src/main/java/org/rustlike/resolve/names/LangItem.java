package org.rustlike.resolve.names;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.TraitDef;

/** The one table of the library's items that the compiler itself refers to. Nothing else knows an item by its name. */
public enum LangItem {
    // Traits
    COPY("marker::Copy"),
    SIZED("marker::Sized"),
    SEND("marker::Send"),
    SYNC("marker::Sync"),
    UNPIN("marker::Unpin"),
    UNWIND_SAFE("panic::UnwindSafe"),
    REF_UNWIND_SAFE("panic::RefUnwindSafe"),
    FN_POINTER("marker::FnPointer"),
    CLONE("clone::Clone"),
    DROP("ops::Drop"),
    DEREF("ops::Deref"),
    DEREF_MUT("ops::DerefMut"),
    INDEX("ops::Index"),
    INDEX_MUT("ops::IndexMut"),
    FN("ops::Fn"),
    FN_MUT("ops::FnMut"),
    FN_ONCE("ops::FnOnce"),
    FROM("convert::From"),
    ITERATOR("iter::Iterator"),
    INTO_ITERATOR("iter::IntoIterator"),
    TERMINATION("process::Termination"),
    NUMBER("num::Number"),
    INTEGER("num::Integer"),
    FLOAT("num::Float"),
    EQ("cmp::Eq"),
    ORD("cmp::Ord"),
    HASH("hash::Hash"),
    DEFAULT("default::Default"),

    // Operators
    NEG("ops::Neg"),
    NOT("ops::Not"),
    PARTIAL_EQ("cmp::PartialEq"),
    PARTIAL_ORD("cmp::PartialOrd"),
    ADD("ops::Add"),
    SUB("ops::Sub"),
    MUL("ops::Mul"),
    DIV("ops::Div"),
    REM("ops::Rem"),
    BIT_AND("ops::BitAnd"),
    BIT_OR("ops::BitOr"),
    BIT_XOR("ops::BitXor"),
    SHL("ops::Shl"),
    SHR("ops::Shr"),
    ADD_ASSIGN("ops::AddAssign"),
    SUB_ASSIGN("ops::SubAssign"),
    MUL_ASSIGN("ops::MulAssign"),
    DIV_ASSIGN("ops::DivAssign"),
    REM_ASSIGN("ops::RemAssign"),
    BIT_AND_ASSIGN("ops::BitAndAssign"),
    BIT_OR_ASSIGN("ops::BitOrAssign"),
    BIT_XOR_ASSIGN("ops::BitXorAssign"),
    SHL_ASSIGN("ops::ShlAssign"),
    SHR_ASSIGN("ops::ShrAssign"),

    // Types
    PHANTOM_DATA("marker::PhantomData"),
    RANGE("ops::Range"),
    RANGE_FROM("ops::RangeFrom"),
    RANGE_TO("ops::RangeTo"),
    RANGE_INCLUSIVE("ops::RangeInclusive"),
    RANGE_TO_INCLUSIVE("ops::RangeToInclusive"),
    RANGE_FULL("ops::RangeFull"),
    CONTROL_FLOW("ops::ControlFlow"),
    OPTION("option::Option"),
    RESULT("result::Result"),
    BOX("boxed::Box"),
    STRING("string::String"),
    VEC("vec::Vec"),
    VEC_DEQUE("collections::vec_deque::VecDeque"),
    LINKED_LIST("collections::linked_list::LinkedList"),
    BINARY_HEAP("collections::binary_heap::BinaryHeap"),
    HASH_MAP("collections::hash_map::HashMap"),
    HASH_SET("collections::hash_set::HashSet"),
    B_TREE_MAP("collections::btree_map::BTreeMap"),
    B_TREE_SET("collections::btree_set::BTreeSet"),
    SLICE_ITER("slice::Iter"),
    SLICE_ITER_MUT("slice::IterMut"),
    NON_ZERO("num::NonZero"),
    CELL("cell::Cell"),
    REF_CELL("cell::RefCell"),
    MUTEX("sync::Mutex"),
    RW_LOCK("sync::RwLock"),
    RC("rc::Rc"),
    ARC("sync::Arc"),
    HOST_VALUE("polyglot::Value"),
    C_STR("ffi::CStr"),
    COMMAND("process::Command"),
    RC_BOX("rc::RcBox"),
    PIN("pin::Pin"),
    MANUALLY_DROP("mem::ManuallyDrop"),
    ARRAY_BUFFER("intrinsics::Array"),
    POINTER("intrinsics::Ptr"),
    INTERIOR("intrinsics::Interior"),
    UNDROPPED("intrinsics::Undropped"),

    // Raw pointers: `*const T` and `*mut T`, and what their dereferences, coercions and casts are made of
    CONST_POINTER("ptr::rt::ConstPointer"),
    MUT_POINTER("ptr::rt::MutPointer"),
    POINTER_OPERATIONS("ptr::rt"),
    POINTEE("ptr::rt::pointee"),
    POINTEE_MUT("ptr::rt::pointee_mut"),
    POINTER_FROM_REF("ptr::rt::from_ref"),
    POINTER_FROM_MUT("ptr::rt::from_mut"),
    POINTER_TO_CONST("ptr::rt::to_const"),
    POINTER_TO_MUT("ptr::rt::to_mut"),
    POINTER_CAST("ptr::rt::cast"),
    POINTER_TO_ADDRESS("ptr::rt::to_address"),
    POINTER_FROM_ADDRESS("ptr::rt::from_address"),
    POINTER_TO_FUNCTION("ptr::rt::to_function"),
    TRANSMUTE("mem::transmute"),
    NON_NULL("ptr::NonNull"),
    MAYBE_UNINIT("mem::MaybeUninit"),

    // What `format_args!` is made of
    DEBUG("fmt::Debug"),
    DISPLAY("fmt::Display"),
    FORMAT_PIECES("fmt::rt"),
    FORMAT_ARGUMENTS("fmt::rt::arguments"),
    FORMAT_TEXT("fmt::rt::text"),
    FORMAT_PAIR("fmt::rt::Pair"),
    FORMAT_WITH_SPEC("fmt::rt::with_spec"),
    FORMAT_DISPLAY("fmt::rt::display"),
    FORMAT_DEBUG("fmt::rt::debug"),
    FORMAT_LOWER_HEX("fmt::rt::lower_hex"),
    FORMAT_UPPER_HEX("fmt::rt::upper_hex"),
    FORMAT_OCTAL("fmt::rt::octal"),
    FORMAT_BINARY("fmt::rt::binary"),
    FORMAT_LOWER_EXP("fmt::rt::lower_exp"),
    FORMAT_UPPER_EXP("fmt::rt::upper_exp"),
    FORMAT_POINTER("fmt::rt::pointer"),

    // What runs `main` and tests, and the rules of scripts
    RUNTIME("rt"),
    FINISH_MAIN("rt::finish"),
    TEST_PASSED("rt::test_passed"),
    SHOW_TEXT("rt::show_text"),
    SHOW_VALUE("rt::show_value"),
    SHOW_OPAQUE("rt::show_opaque"),
    STRING_FROM_LITERAL("rt::string"),
    JOIN_TEXTS("rt::join"),
    TO_INDEX("rt::index"),
    FAIL_WITH_ERROR("rt::fail_with_error"),
    FAIL_WITH_NONE("rt::fail_with_none"),
    CHAR_AT("rt::char_at"),
    RANGE_AT("rt::range_at"),
    RANGE_INCLUSIVE_AT("rt::range_inclusive_at"),
    RANGE_FROM_AT("rt::range_from_at"),

    // What carries values to and from the host
    HOST_COLLECT("host::collect"),
    HOST_CONVERT("host::convert"),
    HOST_ITEMS("host::items"),
    HOST_MESSAGE("host::message"),
    HOST_NEXT("host::next"),

    // Modules: preludes, and the homes of the built-in types' impls
    MACROS("macros"),
    FORMATTING("fmt"),
    ITERATORS("iter"),
    POLYGLOT("polyglot"),
    PRIMITIVES("primitive"),
    PRELUDE_2018("prelude::rust_2018"),
    PRELUDE_2021("prelude::rust_2021"),
    PRELUDE_2024("prelude::rust_2024"),
    INTEGER_IMPLS("num::int"),
    FLOAT_IMPLS("num::float"),
    BOOL_IMPLS("bool"),
    CHAR_IMPLS("char"),
    STR_IMPLS("str"),
    SLICE_IMPLS("slice"),
    ARRAY_IMPLS("array"),
    TUPLE_IMPLS("tuple");

    private final String path;
    private final String lastSegment;

    LangItem(String path) {
        this.path = path;
        this.lastSegment = path.substring(path.lastIndexOf(':') + 1);
    }

    /** The item in the standard library that {@code user} depends on, whatever its privacy. It is read if need be. */
    public Def in(Crate user) {

        Crate library = user.standard();
        Def found = library.itemsByPath().get(path);
        if (found == null) {
            found = library.root();
            for (String name : path.split("::", -1)) {
                ModuleDef.Entry entry = Names.member(found, name, Namespace.TYPE);
                if (entry == null) {
                    entry = Names.member(found, name, Namespace.VALUE);
                }
                if (entry == null) {
                    throw new IllegalStateException("the library has no " + path);
                }
                found = entry.def();
            }
            library.itemsByPath().put(path, found);
        }
        return found;
    }

    /** Whether {@code def} is this item. Reads no module unless the name is the same. */
    public boolean is(@Nullable Def def) {
        if (def == null || !def.name().equals(lastSegment) || !def.isStandard()) {
            return false;
        }
        return def instanceof ModuleDef ? def.path().equals(path) : in(def.crate()) == def;
    }

    /** Whether {@code def} lies in this module, at any depth. */
    public boolean holds(Def def) {
        return is(def.parent()) || (def.parent() != null && holds(def.parent()));
    }

    /** Which item {@code def} is, or null if it is none. */
    public static @Nullable LangItem of(Def def) {
        return def.isStandard()
                ? Stream.of(values()).filter(item -> item.is(def)).findFirst().orElse(null)
                : null;
    }

    public static ModuleDef prelude(Crate user) {
        LangItem prelude =
                switch (user.origin().edition()) {
                    case E2015, E2018 -> PRELUDE_2018;
                    case E2021 -> PRELUDE_2021;
                    case E2024 -> PRELUDE_2024;
                };
        return (ModuleDef) prelude.in(user);
    }

    public static boolean isPrelude(ModuleDef module) {
        return PRELUDE_2018.is(module) || PRELUDE_2021.is(module) || PRELUDE_2024.is(module);
    }

    public static boolean isAutoTrait(TraitDef trait) {
        return SEND.is(trait)
                || SYNC.is(trait)
                || UNPIN.is(trait)
                || UNWIND_SAFE.is(trait)
                || REF_UNWIND_SAFE.is(trait);
    }

    public static boolean isDerivable(TraitDef trait) {
        return Stream.of(DEBUG, CLONE, COPY, PARTIAL_EQ, EQ, PARTIAL_ORD, ORD, HASH, DEFAULT)
                .anyMatch(item -> item.is(trait));
    }
}
