package org.rustlike.types;

/** The identity of a loop or a labelled block, which {@code break} and {@code continue} point at. */
public final class Label {}
