/**
 * Turns the typed tree into nodes, lazily: one tree for each function and list of type arguments. Each sub-package
 * uses only those before it: {@code source}, {@code tree}, {@code layout}, {@code place}, {@code body}, and then
 * {@code intrinsics} and {@code host}.
 */
package org.rustlike.lowering;
