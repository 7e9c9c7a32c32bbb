package org.rustlike.syntax.parser;

import java.util.List;
import org.rustlike.syntax.tree.Attribute;

/** A file's inner attributes and its contents: a list of items, or a script's block. */
public record ParsedFile<T>(List<Attribute> attributes, T contents) {}
