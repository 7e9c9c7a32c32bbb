/**
 * The questions that the parts of the types stage ask each other. They need each other in a circle (a type can hold a
 * constant, which is a body, which has types), so each part implements one interface here and knows only these.
 */
@NullMarked
package org.rustlike.types.query;

import org.jspecify.annotations.NullMarked;
