package org.rustlike.resolve.defs;

/** The same name may stand for a type, a value and a macro at once. */
public enum Namespace {
    TYPE,
    VALUE,
    MACRO
}
