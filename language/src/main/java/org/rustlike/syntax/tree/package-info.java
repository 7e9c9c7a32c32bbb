/** The syntax tree: items, types, patterns and expressions as they are written. */
@NullMarked
package org.rustlike.syntax.tree;

import org.jspecify.annotations.NullMarked;
