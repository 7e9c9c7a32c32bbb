/** Lifetimes as numbered regions, and the constraints between them that a body's types give. */
@NullMarked
package org.rustlike.ownership.regions;

import org.jspecify.annotations.NullMarked;
