/** The recursive-descent parser. It never fails: it returns a tree, with error nodes where it reported an error. */
@NullMarked
package org.rustlike.syntax.parser;

import org.jspecify.annotations.NullMarked;
