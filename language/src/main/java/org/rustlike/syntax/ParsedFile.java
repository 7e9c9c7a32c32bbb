package org.rustlike.syntax;

import java.util.List;

/** A file's inner attributes and its contents: a list of items, or a script's block. */
public record ParsedFile<T>(List<Attribute> attributes, T contents) {}
