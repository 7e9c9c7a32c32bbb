package org.rustlike.resolve;

/** The same name may stand for a type, a value and a macro at once. */
public enum Namespace {
    TYPE,
    VALUE,
    MACRO
}
